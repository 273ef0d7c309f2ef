import type { Block } from '../../core/block.js';
import type { Parser } from '../../core/parser.js';
import type { Assembler, RecordCallback } from '../../core/convert/assembler.js';
import { report } from '../../errors.js';

/** A block's data, and the way to make an item of each of its rows. */
export interface Converted<T> {
  readonly data: unknown;
  readonly assembler: Assembler<never, T>;
}

export function converted<Data, T>(data: Data, assembler: Assembler<Data, T>): Converted<T> {
  return { data, assembler };
}

/** The items of some rows of one block. */
export class Run<T> {
  constructor(
    private readonly block: Block,
    private readonly items: Converted<T>,
    readonly from: number,
    readonly to: number,
  ) {}

  at(row: number): T {
    return this.items.assembler.at(this.items.data as never, row);
  }

  /** Hands the items from row `from` on to `fn`, and gives the row after the last. */
  deliver(from: number, fn: RecordCallback<T>, stopsAt?: (result: unknown) => boolean): number {
    const { block, items, to } = this;
    const lines = block.workspace.rowLines;
    const delivery = { from, to, firstLine: block.firstLine, lines, fn, stopsAt };
    return items.assembler.deliver(items.data as never, delivery);
  }
}

/** A parser, and what becomes of its blocks. */
export interface Reading<T> {
  readonly parser: Parser;
  runsOf(block: Block): Iterable<Run<T>>;
}

/** The ranges of good rows. Each bad row is reported when the rows before it have been used. */
export function* goodRanges(
  block: Block,
  { dialect, options }: Parser,
): Generator<readonly [from: number, to: number]> {
  const empty = block.takeEmptyRows(options.skipEmptyRows);
  const gaps =
    block.problems.size > 0 ? [...empty, ...block.badRows()].sort((a, b) => a - b) : empty;
  let from = 0;
  for (const row of gaps) {
    if (row > from) yield [from, row];
    dialect.signal?.throwIfAborted();
    if (block.isBad(row)) report(block.problemOf(row), dialect);
    from = row + 1;
  }
  if (block.rows > from) yield [from, block.rows];
}

// It is not a closure, as each new generator function brings a prototype that is costly to make and collect.
function* runsOf<T>(block: Block, items: Converted<T>, parser: Parser): Generator<Run<T>> {
  for (const [from, to] of goodRanges(block, parser)) yield new Run(block, items, from, to);
}

/** A reading with an item for each good row. `convert` may find more bad ones. */
export function byRow<T>(parser: Parser, convert: (block: Block) => Converted<T>): Reading<T> {
  return { parser, runsOf: (block) => runsOf(block, convert(block), parser) };
}

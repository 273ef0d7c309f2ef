import { throwIfAborted } from '@bytestring/line-io/extend';
import type { Block } from '../scan/block.js';
import type { Parser } from '../scan/parser.js';
import type { Assembler, RecordCallback } from './assembler.js';
import { report } from '../errors.js';

/** A block's converted data, and the assembler that builds an item from each row of that data. */
export interface Converted<T> {
  readonly data: unknown;
  readonly assembler: Assembler<never, T>;
}

export function converted<Data, T>(data: Data, assembler: Assembler<Data, T>): Converted<T> {
  return { data, assembler };
}

/** The items of consecutive good rows in one block. */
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

  /** Calls `fn` with each item from row `from` on, and returns the index after the last row delivered. */
  deliver(from: number, fn: RecordCallback<T>, stopsAt?: (result: unknown) => boolean): number {
    const { block, items, to } = this;
    const lines = block.workspace.rowLines;
    const delivery = { from, to, firstLine: block.firstLine, lines, fn, stopsAt };
    return items.assembler.deliver(items.data as never, delivery);
  }
}

/** A parser, and the function that turns each of its blocks into runs of items. */
export interface Pipeline<T> {
  readonly parser: Parser;
  runsOf(block: Block): Iterable<Run<T>>;
}

/** Yields the ranges of good rows. Each bad row is reported after the rows before it have been consumed. */
export function* goodRanges(
  block: Block,
  { dialect, options }: Parser,
  onBadRow = (row: number): void => report(block.problemOf(row), dialect),
): Generator<readonly [from: number, to: number]> {
  const empty = block.takeEmptyRows(options.skipEmptyRows);
  const gaps =
    block.problems.size > 0 ? [...empty, ...block.badRows()].sort((a, b) => a - b) : empty;
  let from = 0;
  for (const row of gaps) {
    if (row > from) yield [from, row];
    throwIfAborted(dialect.signal);
    if (block.isBad(row)) onBadRow(row);
    from = row + 1;
  }
  if (block.rows > from) yield [from, block.rows];
}

// This is not a closure, because each new generator function has its own prototype, which is costly to
// create and to collect.
function* runsOf<T>(block: Block, items: Converted<T>, parser: Parser): Generator<Run<T>> {
  for (const [from, to] of goodRanges(block, parser)) yield new Run(block, items, from, to);
}

/** Returns a pipeline with one item for each good row. `convert` may mark more rows as bad. */
export function byRow<T>(parser: Parser, convert: (block: Block) => Converted<T>): Pipeline<T> {
  return { parser, runsOf: (block) => runsOf(block, convert(block), parser) };
}

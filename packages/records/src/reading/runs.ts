import type { Block } from '../blocks/block.js';
import type { Parser } from '../blocks/parser.js';
import { report } from '../errors.js';

/** Some items of one block, numbered from `from` up to `to`. */
export interface Run<T> {
  readonly block: Block;
  readonly from: number;
  readonly to: number;
  readonly itemAt: (row: number) => T;
}

/** A parser, and what becomes of its blocks. */
export interface Reading<T> {
  readonly parser: Parser;
  runsOf(block: Block): Iterable<Run<T>>;
}

/** The ranges of good rows. Each bad row is reported when the rows before it have been used. */
export function* goodRanges(
  block: Block,
  { dialect }: Parser,
): Generator<readonly [from: number, to: number]> {
  let from = 0;
  for (const [row, fault] of block.sortedFaults()) {
    if (row > from) yield [from, row];
    dialect.signal?.throwIfAborted();
    report(fault, dialect);
    from = row + 1;
  }
  if (block.rows > from) yield [from, block.rows];
}

/** A reading with an item for each good row. `convert` may find more bad ones. */
export function byRow<T>(
  parser: Parser,
  convert: (block: Block) => (row: number) => T,
): Reading<T> {
  return {
    parser,
    *runsOf(block) {
      const itemAt = convert(block);
      for (const [from, to] of goodRanges(block, parser)) yield { block, from, to, itemAt };
    },
  };
}

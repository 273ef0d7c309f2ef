// The rules for how numbers and dates are written. They look at blocks, so they work for every format.
import * as B from '@bytestring/bytes-core';
import type { ByteString } from '@bytestring/bytes-core';
import { amountReader } from '../columns/amounts.js';
import { markShownBy } from '../columns/decimal-mark.js';
import { unpadded } from '../columns/missing.js';
import { orderShownBy } from '../columns/time/standard-times.js';
import type { Dialect } from '../dialect.js';
import { COMMA, POINT } from '../scan/ascii.js';
import type { Block } from '../scan/block.js';
import type { Format } from '../scan/format.js';
import { LITERAL, NONE } from '../scan/kernel/memory-map.js';
import type { WantedColumn } from '../scan/layout.js';
import { type Options, optionsOf } from '../scan/options.js';
import { type Backend, Parser } from '../scan/parser.js';
import { withWantedCells } from '../scan/ragged.js';
import type { Sample } from './sample.js';

/** The parser's window stays in the kernel's memory if no piece of input is longer than this. */
export const MAX_PIECE_SIZE = 131_072;

export interface ValueRule {
  readonly option: 'decimal' | 'dateOrder';
  readonly reads: NonNullable<WantedColumn['reads']>;
  /** Returns whether a value with this byte could show anything. */
  isMark(byte: number): boolean;
  /** Returns the setting that a value shows, `'ambiguous'`, or `undefined` if the setting makes no difference. */
  shownBy(field: ByteString, options: Options): string | undefined;
}

const amountOf = /* @__PURE__ */ amountReader();

export const VALUE_RULES: readonly ValueRule[] = [
  {
    option: 'decimal',
    reads: 'number',
    isMark: (byte) => byte === POINT || byte === COMMA,
    shownBy(field, options) {
      const { numeral = field, unit } = amountOf(field) ?? {};
      return markShownBy(numeral, unit, options);
    },
  },
  {
    option: 'dateOrder',
    reads: 'date',
    isMark: (byte) => byte === 0x2f || byte === 0x2d,
    // The first mark of such a date is its second or third byte.
    shownBy: (field) =>
      field.at(1)! < 0x30 || field.at(2)! < 0x30 ? orderShownBy(B.toStringLossy(field)) : undefined,
  },
];

function shownByCell(
  rule: ValueRule,
  block: Block,
  cell: number,
  options: Options,
): string | undefined {
  const { data, workspace } = block;
  const { cells, kinds } = workspace;
  let at = cells[2 * cell]!;
  const end = cells[2 * cell + 1]!;
  while (at < end && !rule.isMark(data[at]!)) at++;
  return at === end || kinds[cell] === LITERAL
    ? undefined
    : rule.shownBy(unpadded(block.bytesOf(cell)), options);
}

/** Returns what the first value that bears on `rule` shows, among the wanted columns with these indices. */
export function firstShown(
  rule: ValueRule,
  whole: Block,
  indices: readonly number[],
  options: Options,
): string | undefined {
  const present = indices.filter((index) => whole.layout.slots[index] !== NONE);
  if (present.length === 0) return undefined;
  return withWantedCells(whole, (block) => {
    for (let row = 0; row < block.rows; row++) {
      for (const index of present) {
        const shown = shownByCell(rule, block, block.cellOf(row, index), options);
        if (shown) return shown;
      }
    }
    return undefined;
  });
}

/** A reading of the sample that leaves no trace: it calls none of the dialect's callbacks. */
export interface Probe {
  readonly backend: Backend;
  readonly format: Format;
  readonly dialect: Dialect;
  readonly sample: Sample;
}

/** Yields the blocks of the sample, with the columns `wanted` or else with every column. */
export function* blocksOf(
  { backend, format, dialect, sample: { bytes, state } }: Probe,
  wanted?: readonly WantedColumn[],
): Generator<Block> {
  const plain = {
    ...dialect,
    mapHeader: undefined,
    onHeader: undefined,
    onProgress: undefined,
    requireEnd: false,
    encoding: undefined,
  };
  const parser = new Parser(backend, format, plain, { wanted, dictionaries: 0 });
  try {
    for (let at = 0; at < bytes.length; at += MAX_PIECE_SIZE) {
      const isLast = state === 'whole' && at + MAX_PIECE_SIZE >= bytes.length;
      yield* parser.push(bytes.slice(at, at + MAX_PIECE_SIZE), isLast);
    }
  } finally {
    parser.close();
  }
}

/** Returns every setting that a value of the sample proves, in the columns `wanted` or else in any column. */
export function allShown(
  rule: ValueRule,
  probe: Probe,
  wanted?: readonly WantedColumn[],
): string[] {
  const options = optionsOf(probe.dialect);
  const shown = new Set<string | undefined>();
  for (const block of blocksOf(probe, wanted))
    for (let cell = 0; cell < block.cells; cell++)
      shown.add(shownByCell(rule, block, cell, options));
  return [...shown].filter((each): each is string => each !== undefined && each !== 'ambiguous');
}

/**
 * Returns the setting for the columns `wanted`, whose first value was not enough. Their own values come first.
 * The other columns count only if they agree.
 */
export function settle(
  rule: ValueRule,
  probe: Probe,
  wanted: readonly WantedColumn[],
): string | undefined {
  const own = allShown(rule, probe, wanted);
  if (own.includes('.') && probe.dialect.delimiter === ',') return '.';
  if (own.length > 0) return own[0];
  const others = allShown(rule, probe);
  return others.length === 1 ? others[0] : undefined;
}

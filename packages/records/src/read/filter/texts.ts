// Compares a column as text.
import * as B from '@bytestring/bytes-core';
import type { ByteString } from '@bytestring/bytes-core';
import { latin1String } from '@bytestring/bytes-core/extend';
import { missingTestFor } from '../../columns/missing.js';
import { rejectInvalidText } from '../../columns/text.js';
import { MAX_NEEDLE, NEEDLE } from '../../scan/kernel/memory-map.js';
import { type Comparison, EQUAL, type Tested } from './comparison.js';

/** Marks the rows whose field passes `test`. */
const findWhere =
  ({ index }: Tested, test: (field: ByteString) => boolean): Comparison =>
  (block, outcomes) => {
    for (let row = 0; row < block.rows; row++)
      if (test(block.bytesOf(block.cellOf(row, index)))) outcomes[row] = EQUAL;
  };

/** Text in another encoding would silently match nothing, unless only ASCII is looked for. */
const withValidText =
  ({ index, column }: Tested, compare: Comparison): Comparison =>
  (block, outcomes) => {
    rejectInvalidText(block, index, column);
    compare(block, outcomes);
  };

/** This sets the outcome of every row, so it must run before any other comparison of its condition. */
function findOne(tested: Tested, wanted: ByteString): Comparison {
  const plain = findWhere(tested, (field) => field.equals(wanted));
  const needle = wanted.toUint8Array();
  return (block, outcomes) => {
    const { kernel, rows, stride, workspace } = block;
    if (!kernel || needle.length > MAX_NEEDLE) return plain(block, outcomes);
    workspace.bytes.set(needle, NEEDLE);
    kernel.flagEqual(block.cellOf(0, tested.index), stride, rows, needle.length);
    outcomes.set(workspace.rowFlags.subarray(0, rows));
  };
}

export function findTexts(tested: Tested, texts: readonly string[]): Comparison {
  const needles = texts.map((text) => B.utf8(text));
  const set = new Set(needles.map((needle) => latin1String(needle)));
  const find =
    set.size === 1
      ? findOne(tested, needles[0]!)
      : findWhere(tested, (field) => set.has(latin1String(field)));
  return needles.every((needle) => B.isAscii(needle)) ? find : withValidText(tested, find);
}

export function findSubstring(tested: Tested, text: string): Comparison {
  const needle = B.utf8(text);
  const find = findWhere(tested, (field) => B.includes(field, needle));
  return B.isAscii(needle) ? find : withValidText(tested, find);
}

export const findPattern = (tested: Tested, pattern: RegExp): Comparison =>
  withValidText(
    tested,
    findWhere(tested, (field) => pattern.test(B.toStringLossy(field))),
  );

export const findMissing =
  ({ index, column, options }: Tested): Comparison =>
  (block, outcomes) => {
    const isMissing = missingTestFor(column, block, options);
    for (let row = 0; row < block.rows; row++)
      if (isMissing(block.cellOf(row, index))) outcomes[row] = EQUAL;
  };

import * as B from '@bytestring/bytes-core';
import type { ByteString } from '@bytestring/bytes-core';
import type { Block } from '../block.js';
import { BARE, NULL, QUOTED } from '../kernel/memory-map.js';
import type { Options } from '../options.js';

export const DEFAULT_MISSING_MARKERS = /* @__PURE__ */ (() =>
  'NA N/A #N/A NULL NaN ? - ***'.split(' ').map((marker) => B.utf8(marker)))();

function isAmong(field: ByteString, markers: readonly ByteString[]): boolean {
  for (const marker of markers)
    if (marker.length === field.length && marker.equals(field)) return true;
  return false;
}

export function isMissingNumber(
  field: ByteString,
  { missing = DEFAULT_MISSING_MARKERS }: Options,
): boolean {
  return field.length === 0 || isAmong(field, missing);
}

/**
 * Returns whether a cell is a missing value in a text column. A marker in quotes is text, as in R and
 * PostgreSQL.
 */
export function isMissingText(block: Block, cell: number, options: Options): boolean {
  const { kinds, cells } = block.workspace;
  const kind = kinds[cell]!;
  if (cells[2 * cell] === cells[2 * cell + 1])
    return kind === BARE || kind >= NULL || block.layout.emptyNeedsQuotes === true;
  return (
    kind !== QUOTED &&
    options.missing !== undefined &&
    isAmong(block.bytesOf(cell), options.missing)
  );
}

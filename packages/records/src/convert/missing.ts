import * as B from '@bytestring/bytes-core';
import type { ByteString } from '@bytestring/bytes-core';
import type { Block } from '../blocks/block.js';
import { emptyNeedsQuotes, type Syntax } from '../syntax/syntax.js';

const USUAL_MARKERS = /* @__PURE__ */ (() =>
  'NA N/A #N/A NULL NaN ? - ***'.split(' ').map((marker) => B.ascii(marker)))();

function isAmong(field: ByteString, markers: readonly ByteString[]): boolean {
  for (const marker of markers) if (marker.equals(field)) return true;
  return false;
}

export function isMissingNumber(field: ByteString, { missing = USUAL_MARKERS }: Syntax): boolean {
  return field.length === 0 || isAmong(field, missing);
}

/** Quotes mark text as text, as they do for R and PostgreSQL. */
export function isMissingText(block: Block, cell: number, syntax: Syntax): boolean {
  const { quoted, cells } = block.workspace;
  if (cells[2 * cell] === cells[2 * cell + 1])
    return !quoted[cell] || emptyNeedsQuotes(syntax, block.layout.width);
  return (
    !quoted[cell] && syntax.missing !== undefined && isAmong(block.bytesOf(cell), syntax.missing)
  );
}

import * as B from '@bytestring/bytes-core';
import type { ByteString } from '@bytestring/bytes-core';
import { latin1String } from '@bytestring/bytes-core/extend';
import type { Field } from '../column.js';
import type { Block } from '../scan/block.js';
import { isBlank, isDigit } from '../scan/bytes.js';
import { BARE, NULL, QUOTED } from '../scan/kernel/memory-map.js';
import type { Options } from '../scan/options.js';

/** The usual ways to write that a value is missing, in any case. */
const USUAL_MARKERS = /^(#?n\/a|na|null|nan|\?|-|\*\*\*)$/i;
const MAX_MARKER_LENGTH = 4;

export function unpadded(field: ByteString): ByteString {
  if (!isBlank(field.at(0)) && !isBlank(field.at(-1))) return field;
  return B.dropWhileEnd(B.dropWhile(field, isBlank), isBlank);
}

function isAmong(field: ByteString, markers: readonly ByteString[]): boolean {
  for (const marker of markers)
    if (marker.length === field.length && marker.equals(field)) return true;
  return false;
}

/** Returns whether a field is a missing value in a column of numbers, times or booleans. */
export function isMissingNumber(whole: ByteString, { missing, allowsPadding }: Options): boolean {
  const field = allowsPadding ? unpadded(whole) : whole;
  if (field.length === 0) return true;
  if (missing) return isAmong(field, missing);
  return (
    field.length <= MAX_MARKER_LENGTH &&
    !isDigit(field.at(-1)!) &&
    USUAL_MARKERS.test(latin1String(field))
  );
}

/**
 * Returns whether a cell starts a row such as `"",,`. A writer adds those quotes only to show that the row is
 * a record.
 */
function marksEmptyRow(block: Block, cell: number, { infer, skipEmptyRows }: Options): boolean {
  const row = Math.floor(cell / block.stride);
  if (!infer || skipEmptyRows !== undefined || !block.isEmptyRow(row)) return false;
  const { rowStarts, cells } = block.workspace;
  const line = latin1String(block.firstLineOf(row));
  const quote = line.slice(0, cells[2 * cell]! - rowStarts[row]!);
  return line.lastIndexOf(quote) === quote.length;
}

/**
 * Returns whether a cell is a missing value in a text column. A marker in quotes is text, as in R and
 * PostgreSQL.
 */
export function isMissingText(block: Block, cell: number, options: Options): boolean {
  const { kinds, cells } = block.workspace;
  const kind = kinds[cell]!;
  if (cells[2 * cell] === cells[2 * cell + 1])
    return (
      kind === BARE ||
      kind >= NULL ||
      block.layout.emptyNeedsQuotes === true ||
      marksEmptyRow(block, cell, options)
    );
  return (
    kind !== QUOTED &&
    options.missing !== undefined &&
    isAmong(block.bytesOf(cell), options.missing)
  );
}

/**
 * Returns a test for the missing values among a block's cells of an untyped column. An empty field always is
 * one. `NA` is one among numbers or times, but among text it is Namibia.
 */
export function missingTestFor(
  field: Field,
  block: Block,
  options: Options,
): (cell: number) => boolean {
  const {
    data,
    workspace: { cells },
  } = block;
  const isText = !options.nonText?.has(field);
  const markerLength = options.missing ? Infinity : isText ? 0 : MAX_MARKER_LENGTH;
  return (cell) => {
    const start = cells[2 * cell]!;
    const end = cells[2 * cell + 1]!;
    if (end - start > markerLength && !isBlank(data[start]) && !isBlank(data[end - 1]))
      return false;
    const bytes = block.bytesOf(cell);
    if (!isText) return isMissingNumber(bytes, options);
    return (
      (options.allowsPadding ? unpadded(bytes) : bytes).length === 0 ||
      isMissingText(block, cell, options)
    );
  };
}

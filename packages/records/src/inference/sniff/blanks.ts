// Whether blanks divide the fields. Text is full of them, so they need more evidence than a delimiter.
import * as B from '@bytestring/bytes-core';
import { hasRunOfSpaces, runOfSpaces } from '../misreads.js';
import { isQuantity } from '../../core/convert/amounts.js';
import { errorOf } from '../../errors.js';
import type { CheckedQuery } from '../../consumers/summary/query.js';
import {
  COMMA,
  holdsCommas,
  namesIn,
  type Reading,
  REGULAR_ENOUGH,
  regularRows,
  splitRows,
} from './delimiter.js';
import type { Explain } from './reasons.js';
import type { Row } from './sample.js';

const isRegular = (reading: Reading): boolean => regularRows(reading) === reading.rows.length;

/** Whether it has commas, and all of them stand in numbers. */
const hasDecimalCommas = (reading: Reading): boolean =>
  holdsCommas(reading) &&
  reading.rows.every(({ fields }) =>
    fields.every((field) => !B.includes(field, COMMA) || isQuantity(field)),
  );

function fitsBetter(blanks: Reading, usual: Reading, query: CheckedQuery): boolean {
  const { rows, numeric, keys, named } = blanks;
  if (namesIn(query).length > 0)
    return named !== undefined && !usual.named && splitRows(usual) < rows.length;
  // The last column may be free text, if a value is asked for before it. One row may be a title.
  const fitting =
    query.value === undefined ? regularRows(blanks) : Math.max(regularRows(blanks), numeric.length);
  if (fitting < Math.max(REGULAR_ENOUGH * (rows.length - 1), 1)) return false;
  if (2 * numeric.length < rows.length)
    return splitRows(usual) === 0 && keys.some((key) => key > 0);
  const isExplained = usual.delimiter === ',' && hasDecimalCommas(blanks);
  if (2 * splitRows(usual) >= rows.length && !isExplained) return false;
  if (usual.numeric.length === 0) return true;
  return isRegular(blanks) && !isRegular(usual) && numeric.length >= usual.numeric.length;
}

/** `usual` is the best reading under a delimiter of one character. */
export function weighBlanks(
  usual: Reading,
  blanks: Reading,
  query: CheckedQuery,
  explain: Explain,
): Reading {
  if (fitsBetter(blanks, usual, query)) {
    const doubtful = splitRows(usual) > 0 || (query.value === undefined && !blanks.named);
    explain('delimiter', 'Runs of blanks are taken for the delimiter.', doubtful);
    return blanks;
  }
  // `a 1,5` may have a decimal comma, but `Room 1,5` has a key and a value.
  const [first] = blanks.numeric;
  if (first && usual.delimiter === ',' && blanks.numeric.length === usual.rows.length) {
    const message = `Line ${first.place.line} is ambiguous: ${first.place.text} is split at the comma, which could be a decimal mark.`;
    if (hasDecimalCommas(blanks)) explain('delimiter', message, true);
  }
  return usual;
}

/** With one space as the delimiter, padding moves the columns. It throws if the widths show that. */
export function checkSpaces(spaces: Reading, blanks: Reading, explain: Explain): void {
  const { rows, keys, value } = spaces;
  const reach = keys.length > 0 ? Math.max(value, ...keys) + 1 : Infinity;
  const isPadded = ({ fields, text }: Row): boolean =>
    (text.at(0) === 0x20 || B.includes(text, B.ascii('  '))) &&
    hasRunOfSpaces(fields.map(B.length), reach);
  const padded = rows.find(isPadded);
  if (!padded) return;
  if (isRegular(blanks) && !isRegular(spaces))
    throw errorOf({ ...padded.place, ...runOfSpaces(padded.text) });
  explain('delimiter', `Line ${padded.place.line} has an empty field between two spaces.`, true);
}

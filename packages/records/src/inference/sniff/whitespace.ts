// Decides whether runs of spaces and tabs separate the fields. Ordinary text is full of spaces, so this
// needs more evidence than another delimiter does.
import * as B from '@bytestring/bytes-core';
import { hasRunOfSpaces, paddingProblem } from '../wrong-dialect.js';
import { isQuantity } from '../../core/convert/amounts.js';
import { errorOf } from '../../errors.js';
import type { CheckedQuery } from '../../consumers/summary/query.js';
import {
  COMMA,
  hasCommaInValues,
  namesIn,
  type Candidate,
  MIN_MATCHING_SHARE,
  countRegularRows,
  countSplitRows,
} from './delimiter.js';
import type { Explain } from './reasons.js';
import type { Row } from './sample.js';

const isRegular = (candidate: Candidate): boolean =>
  countRegularRows(candidate) === candidate.rows.length;

/** Returns whether the values have commas, and every comma in the rows is part of a number. */
const hasDecimalCommas = (candidate: Candidate): boolean =>
  hasCommaInValues(candidate) &&
  candidate.rows.every(({ fields }) =>
    fields.every((field) => !B.includes(field, COMMA) || isQuantity(field)),
  );

function fitsBetter(whitespace: Candidate, usual: Candidate, query: CheckedQuery): boolean {
  const { rows, numeric, keys, named } = whitespace;
  if (namesIn(query).length > 0)
    return named !== undefined && !usual.named && countSplitRows(usual) < rows.length;
  // The last column may be free text, if the query's value comes before it. One row may be a title.
  const fitting =
    query.value === undefined
      ? countRegularRows(whitespace)
      : Math.max(countRegularRows(whitespace), numeric.length);
  if (fitting < Math.max(MIN_MATCHING_SHARE * (rows.length - 1), 1)) return false;
  if (2 * numeric.length < rows.length)
    return countSplitRows(usual) === 0 && keys.some((key) => key > 0);
  const isExplained = usual.delimiter === ',' && hasDecimalCommas(whitespace);
  if (2 * countSplitRows(usual) >= rows.length && !isExplained) return false;
  if (usual.numeric.length === 0) return true;
  return isRegular(whitespace) && !isRegular(usual) && numeric.length >= usual.numeric.length;
}

/** Returns the better of two candidates. `usual` is the best candidate with a one-character delimiter. */
export function considerWhitespace(
  usual: Candidate,
  whitespace: Candidate,
  query: CheckedQuery,
  explain: Explain,
): Candidate {
  if (fitsBetter(whitespace, usual, query)) {
    const doubtful = countSplitRows(usual) > 0 || (query.value === undefined && !whitespace.named);
    explain('delimiter', 'Runs of spaces and tabs are treated as the delimiter.', doubtful);
    return whitespace;
  }
  // `a 1,5` may have a decimal comma, but `Room 1,5` has a key and a value.
  const [first] = whitespace.numeric;
  if (first && usual.delimiter === ',' && whitespace.numeric.length === usual.rows.length) {
    const message = `Line ${first.place.line} is ambiguous: ${first.place.text} is split at the comma, which could be a decimal mark.`;
    if (hasDecimalCommas(whitespace)) explain('delimiter', message, true);
  }
  return usual;
}

/**
 * With one space as the delimiter, padding shifts the columns. Throws if the rows' widths show that this
 * has happened, and otherwise adds a doubtful reason for the first padded row.
 */
export function checkSpaces(spaces: Candidate, whitespace: Candidate, explain: Explain): void {
  const { rows, keys, value } = spaces;
  const reach = keys.length > 0 ? Math.max(value, ...keys) + 1 : Infinity;
  const isPadded = ({ fields, text }: Row): boolean =>
    (text.at(0) === 0x20 || B.includes(text, B.ascii('  '))) &&
    hasRunOfSpaces(fields.map(B.length), reach);
  const padded = rows.find(isPadded);
  if (!padded) return;
  if (isRegular(whitespace) && !isRegular(spaces))
    throw errorOf({ ...padded.place, ...paddingProblem(padded.text) });
  explain('delimiter', `Line ${padded.place.line} has an empty field between two spaces.`, true);
}

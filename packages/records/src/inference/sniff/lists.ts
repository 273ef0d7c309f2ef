// Decides whether a sample is a single column of numbers, whose commas are not delimiters.
import * as B from '@bytestring/bytes-core';
import { isQuantity } from '../../core/convert/amounts.js';
import { decodeLenient } from '../../core/convert/numerals.js';
import { COMMA, type Candidate, countSplitRows } from './delimiter.js';
import type { Explain } from './reasons.js';
import type { Row } from './sample.js';

const isGroupedAmount = ({ text }: Row): boolean =>
  /^-?\p{Sc}\s?\d+,\d{3}\b/u.test(decodeLenient(text));

/**
 * A sample of numbers is a single column if some row has no comma, or looks like `$1,200`. If all rows
 * look like `12,50`, they are split at the comma, and a reason reports the ambiguity.
 */
export function isListOfNumbers(commas: Candidate, explain: Explain): boolean {
  const { rows, delimiter } = commas;
  const numbers = rows.filter(
    ({ text }, i) => i > 0 || B.includes(text, COMMA) || isQuantity(text),
  );
  const split = numbers.find(({ fields }) => fields.length > 1);
  if (delimiter !== ',' || !split || !numbers.every(({ text }) => isQuantity(text))) return false;
  const isList = countSplitRows(commas) < rows.length || rows.some(isGroupedAmount);
  const { line, text } = split.place;
  const message = isList
    ? `${text} on line ${line} is treated as one number.`
    : `Line ${line} is ambiguous: ${text} is split at the comma, but could be one number.`;
  explain('delimiter', message, true);
  return isList;
}

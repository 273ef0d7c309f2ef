// Whether a sample is one column of numbers, in which a comma is no delimiter.
import * as B from '@bytestring/bytes-core';
import { isQuantity } from '../../core/convert/amounts.js';
import { looseText } from '../../core/convert/numerals.js';
import { COMMA, type Reading, splitRows } from './delimiter.js';
import type { Explain } from './reasons.js';
import type { Row } from './sample.js';

const isGroupedSum = ({ text }: Row): boolean => /^-?\p{Sc}\s?\d+,\d{3}\b/u.test(looseText(text));

/** It is one if a row has no comma, or is like `$1,200`. Rows such as `12,50` leave a doubt. */
export function isListOfNumbers(commas: Reading, explain: Explain): boolean {
  const { rows, delimiter } = commas;
  const numbers = rows.filter(
    ({ text }, i) => i > 0 || B.includes(text, COMMA) || isQuantity(text),
  );
  const split = numbers.find(({ fields }) => fields.length > 1);
  if (delimiter !== ',' || !split || !numbers.every(({ text }) => isQuantity(text))) return false;
  const isList = splitRows(commas) < rows.length || rows.some(isGroupedSum);
  const { line, text } = split.place;
  const message = isList
    ? `${text} on line ${line} is taken for one number.`
    : `Line ${line} is ambiguous: ${text} is split at the comma, but could be one number.`;
  explain('delimiter', message, true);
  return isList;
}

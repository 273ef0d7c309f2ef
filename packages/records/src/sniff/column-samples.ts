import * as B from '@bytestring/bytes-core';
import { isQuantity } from '../convert/amounts.js';
import { isMissingNumber } from '../convert/missing.js';
import { looseText } from '../convert/numerals.js';
import type { Syntax } from '../syntax/syntax.js';
import type { Row } from './sample.js';

/** What the first rows show of a column. */
export interface ColumnSample {
  /** `undefined` without a header. */
  readonly name: string | undefined;
  /** Its first value that is not missing, or else its first. */
  readonly sample: string;
  /** Whether at least half of its first values are numbers, with or without a currency sign or `%`. */
  readonly isNumeric: boolean;
}

const JUDGED_VALUES = 10;

export function columnSamples(
  rows: readonly Row[],
  names: readonly string[] | undefined,
  width: number,
  syntax: Syntax,
): ColumnSample[] {
  return Array.from({ length: width }, (_, position) => {
    const fields = rows.map((row) => row.fields[position] ?? B.empty);
    const values = fields
      .filter((field) => !isMissingNumber(field, syntax))
      .slice(0, JUDGED_VALUES);
    return {
      name: names?.[position],
      sample: looseText(values[0] ?? fields[0] ?? B.empty),
      isNumeric: values.length > 0 && 2 * values.filter(isQuantity).length >= values.length,
    };
  });
}

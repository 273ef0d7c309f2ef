import * as B from '@bytestring/bytes-core';
import { isQuantity } from '../../core/convert/amounts.js';
import { isMissingNumber } from '../../core/convert/missing.js';
import { looseText } from '../../core/convert/numerals.js';
import type { Options } from '../../core/options.js';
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

export const JUDGED_VALUES = 10;

export function columnSamples(
  rows: readonly Pick<Row, 'fields'>[],
  names: readonly string[] | undefined,
  width: number,
  options: Options,
): ColumnSample[] {
  return Array.from({ length: width }, (_, position) => {
    const values = [];
    for (const { fields } of rows) {
      const field = fields[position] ?? B.empty;
      if (!isMissingNumber(field, options) && values.push(field) === JUDGED_VALUES) break;
    }
    return {
      name: names?.[position],
      sample: looseText(values[0] ?? rows[0]?.fields[position] ?? B.empty),
      isNumeric: values.length > 0 && 2 * values.filter(isQuantity).length >= values.length,
    };
  });
}

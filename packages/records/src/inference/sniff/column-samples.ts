import * as B from '@bytestring/bytes-core';
import { isQuantity } from '../../core/convert/amounts.js';
import { isMissingNumber } from '../../core/convert/missing.js';
import { decodeLenient } from '../../core/convert/numerals.js';
import type { Options } from '../../core/options.js';
import type { Row } from './sample.js';

/** What the first rows show about a column. */
export interface ColumnSample {
  /** The column's name, or `undefined` without a header. */
  readonly name: string | undefined;
  /** The column's first value that is not missing. If all are missing, its first field. */
  readonly sample: string;
  /** Whether at least half of its first values are numbers, with or without a currency sign or `%`. */
  readonly isNumeric: boolean;
}

export const MAX_INSPECTED_VALUES = 10;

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
      if (!isMissingNumber(field, options) && values.push(field) === MAX_INSPECTED_VALUES) break;
    }
    return {
      name: names?.[position],
      sample: decodeLenient(values[0] ?? rows[0]?.fields[position] ?? B.empty),
      isNumeric: values.length > 0 && 2 * values.filter(isQuantity).length >= values.length,
    };
  });
}

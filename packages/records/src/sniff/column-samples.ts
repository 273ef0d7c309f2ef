import * as B from '@bytestring/bytes-core';
import { isMissingNumber } from '../columns/missing.js';
import { isNumber } from '../detect/table.js';
import type { Options } from '../scan/options.js';
import { type FirstRows, MAX_INSPECTED_VALUES } from './log-sample.js';

/** What the first rows show about a column. */
export interface ColumnSample {
  /** The column's name, or `undefined` without a header. */
  readonly name: string | undefined;
  /** The column's first value that is not missing. If all are missing, its first field. */
  readonly sample: string;
  /** Whether at least half of its first values are numbers, with or without a currency sign or `%`. */
  readonly isNumeric: boolean;
}

export function columnSamples({ rows, names, width }: FirstRows, options: Options): ColumnSample[] {
  return Array.from({ length: width }, (_, position) => {
    const values = [];
    for (const fields of rows) {
      const field = fields[position] ?? '';
      if (!isMissingNumber(B.utf8(field), options) && values.push(field) === MAX_INSPECTED_VALUES)
        break;
    }
    return {
      name: names?.[position],
      sample: values[0] ?? rows[0]?.[position] ?? '',
      isNumeric: values.length > 0 && 2 * values.filter(isNumber).length >= values.length,
    };
  });
}

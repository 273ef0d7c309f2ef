// Converts the --where conditions and the time flags to the library's options.
import { isByteStringError } from '@bytestring/bytes-core';
import { type Condition, parseCsv, timestamp } from '@bytestring/records';
import { UsageError } from '../errors.js';
import { fieldOf, type Layout, resolveColumn } from './columns.js';
import type { ReadingOptions } from './options.js';

/** `first` is the file whose header gives the numbers of columns their meaning. */
export function conditionsOf(
  { where = [], timeFormat, zone }: ReadingOptions,
  first?: Layout,
): Condition[] {
  return where.map(({ column, ...test }) => ({
    ...test,
    column: fieldOf(first ? resolveColumn(first, column) : column),
    // `--time-format` is for all columns, so it must not turn a number into a time.
    ...([test.value].flat().some((text) => Number.isNaN(Number(text))) && {
      format: timeFormat,
      zone,
    }),
  }));
}

/** Throws for the mistakes in --where, --time-format and --zone that can be found without reading a file. */
export function checkConditions(options: ReadingOptions): void {
  try {
    timestamp({ format: options.timeFormat, zone: options.zone });
    if (options.where) parseCsv('', { where: conditionsOf(options) });
  } catch (error) {
    throw isByteStringError(error) ? new UsageError(error.message) : error;
  }
}

// The tests of --where, and the way that a column writes its times, in the library's terms.
import { isByteStringError } from '@bytestring/bytes-core';
import {
  type Condition,
  parseCsv,
  type Sniffed,
  type TimeOptions,
  timestamp,
} from '@bytestring/records';
import { BadUsage } from '../errors.js';
import { columnIn, sampleOf } from './columns.js';
import { type Column, fieldOf, type ReadingOptions } from './options.js';

const NUMBER = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;

/** `yyyyMMddHHmm`, with or without seconds, has as many digits as Unix milliseconds. */
const COMPACT_TIME = /^(19|20)\d\d(0[1-9]|1[0-2])[0-3]\d[0-2]\d[0-5]\d([0-5]\d)?$/;

/** From 1973 to 5138, a count of seconds has 9 to 11 digits, and one of milliseconds 12 to 14. */
function formatBySize(sample = ''): string | undefined {
  if (/^\d{9,11}(\.\d*)?$/.test(sample)) return 'unix';
  return /^\d{12,14}(\.\d*)?$/.test(sample) && !COMPACT_TIME.test(sample) ? 'unix-ms' : undefined;
}

export function timeOptionsOf(
  sniffed: Sniffed<unknown> | undefined,
  column: Column,
  { timeFormat, zone }: ReadingOptions,
): TimeOptions {
  return { format: timeFormat ?? formatBySize(sniffed && sampleOf(sniffed, column)?.sample), zone };
}

/** Before the file is `sniffed`, they serve only to find its header. */
export function conditionsOf(options: ReadingOptions, sniffed?: Sniffed<unknown>): Condition[] {
  return (options.where ?? []).map(({ column, op, value }) => {
    const isAboutTime = /[<>]/.test(op) && !NUMBER.test(value);
    const field = fieldOf(sniffed ? columnIn(sniffed, column) : column);
    return {
      column: field,
      op,
      value,
      ...(isAboutTime && timeOptionsOf(sniffed, column, options)),
    };
  });
}

/** Finds the mistakes that need no file to be seen. */
export function checkConditions(options: ReadingOptions): void {
  try {
    timestamp({ format: options.timeFormat, zone: options.zone });
    if (options.where) parseCsv('', { where: conditionsOf(options) });
  } catch (error) {
    throw isByteStringError(error) ? new BadUsage(error.message) : error;
  }
}

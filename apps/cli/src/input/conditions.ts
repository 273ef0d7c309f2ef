// Converts the --where conditions and the time flags to the library's options.
import { isByteStringError } from '@bytestring/bytes-core';
import {
  type Condition,
  parseCsv,
  type Sniffed,
  type TimeOptions,
  timestamp,
} from '@bytestring/records';
import { UsageError } from '../errors.js';
import { resolveColumn, sampleOf } from './columns.js';
import { type Column, fieldOf, type ReadingOptions } from './options.js';

const NUMBER = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;

/** `yyyyMMddHHmm`, with or without seconds, has as many digits as Unix milliseconds. */
const COMPACT_TIME = /^(19|20)\d\d(0[1-9]|1[0-2])[0-3]\d[0-2]\d[0-5]\d([0-5]\d)?$/;

/**
 * Guesses a Unix time format. From 1973 to 5138, a time has 9 to 11 digits in seconds, and 12 to 14 in
 * milliseconds.
 */
function guessUnixFormat(sample = ''): string | undefined {
  if (/^\d{9,11}(\.\d*)?$/.test(sample)) return 'unix';
  return /^\d{12,14}(\.\d*)?$/.test(sample) && !COMPACT_TIME.test(sample) ? 'unix-ms' : undefined;
}

export function timeOptionsOf(
  sniffed: Sniffed<unknown> | undefined,
  column: Column,
  { timeFormat, zone }: ReadingOptions,
): TimeOptions {
  return {
    format: timeFormat ?? guessUnixFormat(sniffed && sampleOf(sniffed, column)?.sample),
    zone,
  };
}

/**
 * Without `sniffed`, the conditions are not resolved against a file, and only help `sniff` to find its
 * header.
 */
export function conditionsOf(options: ReadingOptions, sniffed?: Sniffed<unknown>): Condition[] {
  return (options.where ?? []).map(({ column, op, value }) => {
    const comparesTimes = /[<>]/.test(op) && !NUMBER.test(value);
    const field = fieldOf(sniffed ? resolveColumn(sniffed, column) : column);
    return {
      column: field,
      op,
      value,
      ...(comparesTimes && timeOptionsOf(sniffed, column, options)),
    };
  });
}

/**
 * Throws for the mistakes in --where, --time-format and --zone that can be found without reading a file.
 */
export function checkConditions(options: ReadingOptions): void {
  try {
    timestamp({ format: options.timeFormat, zone: options.zone });
    if (options.where) parseCsv('', { where: conditionsOf(options) });
  } catch (error) {
    throw isByteStringError(error) ? new UsageError(error.message) : error;
  }
}

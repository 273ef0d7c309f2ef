// Maps between record formats and the names that the flags and the output use for them.
import { isByteStringError } from '@bytestring/bytes-core';
import {
  accessLog,
  type Dialect,
  extendedLog,
  jsonLines,
  logfmt,
  logFormat,
} from '@bytestring/records';
import { UsageError } from '../errors.js';
import type { DialectName } from '../flags.js';

const DIALECTS: Readonly<Record<DialectName, Dialect>> = {
  'access-log': accessLog,
  'extended-log': extendedLog,
  'json-lines': jsonLines,
  logfmt,
};

export interface FormatOptions {
  readonly dialect?: DialectName;
  readonly logFormat?: string;
}

export function givenFormat({ dialect, logFormat: pattern }: FormatOptions): Dialect['format'] {
  try {
    return pattern === undefined ? dialect && DIALECTS[dialect].format : logFormat(pattern).format;
  } catch (error) {
    throw isByteStringError(error) ? new UsageError(error.message) : error;
  }
}

/** Returns `undefined` for delimited text. */
export const formatName = ({ format }: Dialect): string | undefined =>
  format === accessLog.format ? 'access-log' : format?.name;

/** Returns whether each record has its own keys, so that the columns have no fixed order. */
export const isKeyed = ({ format }: Dialect): boolean =>
  format === jsonLines.format || format === logfmt.format;

// Maps between record formats and the names that the flags and the output use for them.
import { isByteStringError } from '@bytestring/bytes-core';
import {
  accessLog,
  type Dialect,
  extendedLog,
  jsonArray,
  jsonLines,
  logfmt,
  logFormat,
  syslog,
} from '@bytestring/records';
import { UsageError } from '../errors.js';
import type { DialectName } from '../flags.js';

const DIALECTS: Readonly<Record<DialectName, Dialect>> = {
  'access-log': accessLog,
  'extended-log': extendedLog,
  'json-array': jsonArray(),
  'json-lines': jsonLines,
  logfmt,
  syslog,
};

export interface FormatOptions {
  readonly dialect?: DialectName;
  readonly logFormat?: string;
  readonly root?: string;
}

export function givenFormat({
  dialect,
  logFormat: pattern,
  root,
}: FormatOptions): Dialect['format'] {
  if (root !== undefined && (dialect ?? 'json-array') !== 'json-array')
    throw new UsageError(`--root is for a JSON array. Remove --dialect ${dialect!}.`);
  if (root && !root.startsWith('/'))
    throw new UsageError(`--root takes a JSON Pointer, which starts with a slash, such as /data.`);
  try {
    if (root !== undefined) return jsonArray(root).format;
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
  ['json-array', 'json-lines', 'logfmt'].includes(format?.name ?? '');

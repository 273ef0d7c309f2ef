// Finds the format that a dialect names. Only the formats that a program can use without importing them are
// imported here, so that a bundle includes any other format only if the program uses it.
import { invalidArgument } from '@bytestring/bytes-core/extend';
import type { NamedColumn } from '../columns.js';
import type { Encoder } from '../core/encoder.js';
import type { Format } from '../core/format.js';
import { optionsOf } from '../core/options.js';
import type { Dialect } from '../dialect.js';
import type { WriterDialect } from '../writer-dialect.js';
import { DelimitedEncoder } from './delimited/encoder.js';
import { delimited } from './delimited/splitter.js';
import { syntaxOf } from './delimited/syntax.js';
import { accessLogFormat } from './log-pattern/access-log.js';

export function formatOf(dialect: Dialect): Format {
  const { format } = Object(dialect) as Dialect;
  if (format === undefined) return delimited;
  if (format === 'access-log') return accessLogFormat();
  if (typeof (format as Partial<Format> | null)?.open === 'function') return format as Format;
  const expected = '"access-log", or the format of a dialect such as jsonLines or logFormat(…)';
  throw invalidArgument('format', expected, format);
}

/** Throws if an option is invalid. */
export function checkDialect(dialect: Dialect): void {
  const options = optionsOf(dialect);
  if (formatOf(dialect) === delimited) syntaxOf(dialect, options);
}

export function encoderOf(columns: readonly NamedColumn[], dialect: WriterDialect): Encoder {
  optionsOf(dialect);
  if (columns.length === 0) throw invalidArgument('columns', 'at least one column', columns.length);
  if (dialect.format === undefined) return new DelimitedEncoder(columns, dialect);
  const { format } = dialect;
  const encoder = (format as Partial<Format> | null)?.encoder?.(columns, dialect);
  if (encoder) return encoder;
  const name = (format as Partial<Format> | null)?.name ?? format;
  throw invalidArgument(
    'format',
    'a format that can be written: delimited text or JSON Lines',
    name,
  );
}

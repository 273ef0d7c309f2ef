// Finds the format of a dialect. Only delimited text is imported here, so that a bundle includes any other
// format only if the program uses it.
import { invalidArgument } from '@bytestring/bytes-core/extend';
import type { Format } from '../scan/format.js';
import { optionsOf } from '../scan/options.js';
import type { Dialect } from '../dialect.js';
import { delimited } from './delimited/splitter.js';
import { syntaxOf } from './delimited/syntax.js';

export function formatOf(dialect: Dialect): Format {
  const { format } = Object(dialect) as Dialect;
  if (format === undefined) return delimited;
  if (typeof (format as Partial<Format> | null)?.open === 'function') return format as Format;
  throw invalidArgument('format', 'the format of a dialect such as accessLog or jsonLines', format);
}

/** Throws if an option is invalid. */
export function checkDialect(dialect: Dialect): void {
  const options = optionsOf(dialect);
  if (formatOf(dialect) === delimited) syntaxOf(dialect, options);
}

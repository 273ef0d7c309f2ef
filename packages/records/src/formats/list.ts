// Lists every format that a dialect holds as an object, so that such a dialect can be sent to another
// thread.
import type { Format } from '../scan/format.js';
import type { Dialect } from '../dialect.js';
import { extendedLogFormat } from './extended-log/index.js';
import { jsonArrayFormat } from './json-array/index.js';
import { jsonLinesFormat } from './json-lines/index.js';
import type { LogPattern } from './log-pattern/pattern.js';
import { patternFormat } from './log-pattern/splitter.js';
import { logfmtFormat } from './logfmt/index.js';
import { syslogFormat } from './syslog/index.js';

const FORMATS: Readonly<Record<string, (definition: unknown) => Format>> = {
  'extended-log': () => extendedLogFormat,
  'json-array': (pointer) => jsonArrayFormat(pointer as string),
  'json-lines': () => jsonLinesFormat,
  'log-pattern': (definition) => patternFormat(definition as LogPattern),
  logfmt: () => logfmtFormat,
  syslog: () => syslogFormat,
};

/** Returns the dialect with its format as plain data. */
export function withFormatAsData(dialect: Dialect): Dialect {
  if (typeof dialect.format !== 'object') return dialect;
  const { name, definition } = dialect.format as Format;
  const format = { name, definition };
  return { ...dialect, format };
}

/** The reverse of `withFormatAsData`. */
export function withFormatRestored(dialect: Dialect): Dialect {
  if (typeof dialect.format !== 'object') return dialect;
  const { name, definition } = dialect.format as Format;
  return { ...dialect, format: FORMATS[name]?.(definition) ?? dialect.format };
}

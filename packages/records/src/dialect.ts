import type { ByteStringError } from '@bytestring/bytes-core';
import type { Encoding } from '@bytestring/text-convert';
import type { TimeOptions } from './core/time/time-options.js';

/**
 * How a file is written, and how to read it. The default is CSV with a header. LF, CRLF and CR all
 * end a record, and blank lines are skipped.
 */
export interface Dialect {
  /** What stands between fields: any string, or `'whitespace'` for runs of spaces and tabs. The default is `','`. */
  readonly delimiter?: string | undefined;
  /** The character that may enclose a field, or `false` for none. The default is `'"'`. */
  readonly quote?: string | false | undefined;
  /**
   * A character that makes the next quote or escape in a quoted field plain text, as doubling does.
   * With `quote: false`, it does that for a delimiter, a line end or an escape.
   */
  readonly escape?: string | undefined;
  /** Whether the first record has the columns' names, as by default; or the names, for a file without them. */
  readonly header?: boolean | readonly string[] | undefined;
  /** Renames each name of the header before columns are looked up, as for aliases. */
  readonly mapHeader?: ((name: string) => string) | undefined;
  /** What a line starts with if it is to be skipped. By default, and with `false`, there are no comments. */
  readonly comment?: string | false | undefined;
  /** How many lines to pass over first, such as a title. */
  readonly skipLines?: number | undefined;
  /**
   * What becomes of a row such as `,,,`. By default it is skipped if it would be a bad row. `true` always
   * skips it. `false` never does, and also keeps the empty lines of a file with one column.
   */
  readonly skipEmptyRows?: boolean | undefined;
  /**
   * Only the rows that pass all of these are read. The others are dropped before their fields are
   * converted, so those cannot make a bad row.
   */
  readonly where?: readonly Condition[] | undefined;
  /** Whether spaces and tabs around a field are dropped. Text in quotes keeps them. */
  readonly trim?: boolean | undefined;
  /**
   * What an `optional` column takes for no value, besides an empty field. By default that is `NA`,
   * `N/A`, `#N/A`, `NULL`, `NaN`, `?`, `-` and `***` for a number, and nothing for text. A list given
   * here also applies to text that is not in quotes.
   */
  readonly missing?: readonly string[] | undefined;
  /** The decimal mark. The default is `'.'`. */
  readonly decimal?: '.' | ',' | undefined;
  /** Whether digits may be grouped by the other mark, a space or an apostrophe, as in `1,234.5`. */
  readonly grouping?: boolean | undefined;
  /** The default is UTF-8. A byte order mark overrides it. */
  readonly encoding?: Encoding | undefined;
  /**
   * Whether a row may have more or fewer fields than the first. `'short'` allows fewer, and more only
   * if those are empty. A row still needs every wanted column that is not `optional`.
   */
  readonly ragged?: boolean | 'short' | undefined;
  /**
   * A syntax other than delimited text. It replaces `delimiter`, `quote`, `escape`, `header` and
   * `trim`. The dialects `jsonLines`, `logfmt`, `accessLog`, `extendedLog` and `logFormat(…)` set it.
   */
  readonly format?: 'access-log' | RecordFormat | undefined;
  /** The most bytes in a record. More throws `LIMIT_EXCEEDED`. The default is 64 MiB, and the most is 500. */
  readonly maxRecordLength?: number | undefined;
  /** Takes each bad row, after the rows before it. Reading then goes on. Without it, a bad row throws. */
  readonly onInvalid?: ((error: RecordError) => void) | undefined;
  /**
   * Takes the columns' names, before the first row. It is called again if they change, as they can at a
   * later `#Fields:` line, or when `rows` meets a new key in JSON Lines or logfmt.
   */
  readonly onHeader?: ((names: readonly string[]) => void) | undefined;
  /** Called after each chunk of at most 128 KiB. */
  readonly onProgress?: ((progress: RecordProgress) => void) | undefined;
  /** Stops the reading with the signal's reason. */
  readonly signal?: AbortSignal | undefined;
}

/** The `format` of a dialect such as `jsonLines`. Only this package makes one. */
export interface RecordFormat {
  /** `'json-lines'`, `'logfmt'`, `'log-pattern'` or `'extended-log'`. A later release may add others. */
  readonly name: string;
}

/** What is wrong with a row or a header. `offset` is where its record starts, in bytes of UTF-8. */
export interface RecordError extends ByteStringError {
  /** Where the record starts, or where a quote opens that is never closed. */
  readonly line: number;
  /** Where a record ends that could not be split into fields. All of its lines go unread. */
  readonly lastLine?: number;
  /** The name or position that was asked for, if one column is at fault. */
  readonly column?: string | number;
  /** The field or the record: in quotes, escaped and shortened. */
  readonly text: string;
  /** What was found, without the place or the advice, for a message of your own. */
  readonly problem: string;
  /** The option that would help, if there is one. */
  readonly option?: keyof Dialect;
  /** One for each column at fault, or one without a column if the row as a whole is. */
  readonly issues: readonly RecordIssue[];
  /** The row as strings. A line of JSON Lines or logfmt, and one that cannot be split, is one string. */
  readonly fields: readonly string[];
}

/**
 * A test of one column. A missing value fails every test but `!=`. `format` and `zone` say how the column
 * writes its times.
 */
export interface Condition extends TimeOptions {
  /** A name, a path, or a position from 0. It is an error if no row has it. */
  readonly column: string | number;
  /** `~` means that the field contains the value. */
  readonly op: '=' | '!=' | '<' | '<=' | '>' | '>=' | '~';
  /**
   * A number is compared with numbers, and a `Date` with times. A string is exact text, except in the
   * four tests of order, where it must spell a number or a time.
   */
  readonly value: string | number | Date;
}

/** One thing that is wrong with a row or a header. */
export interface RecordIssue {
  /** The name or position that was asked for. */
  readonly column?: string | number;
  /** What was found, without the place or the advice. */
  readonly problem: string;
}

/** How far the reading has come. */
export interface RecordProgress {
  /** The bytes read from the source. */
  readonly bytes: number;
  /** The lines found in them. */
  readonly lines: number;
}

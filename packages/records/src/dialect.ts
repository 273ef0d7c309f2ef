import type { ByteStringError } from '@bytestring/bytes-core';
import type { Encoding } from '@bytestring/text-convert';
import type { TimeOptions } from './columns/time/time-options.js';

/**
 * Describes the format of a file, and how to read it. A reader of delimited text detects the options that
 * are left out. LF, CRLF and CR all end a record, and blank lines are skipped.
 *
 * A "bad row" is a row that cannot be split into fields, or that has a field that cannot be converted. Such
 * a row throws a `RecordError` unless you set `onInvalid`.
 */
export interface Dialect extends DialectSyntax, DialectCallbacks {}

/** The options of a dialect that say how a file is written. */
export interface DialectSyntax {
  /**
   * Whether to detect the options that are left out. The default is `true`. With `false`, they have the
   * values of plain CSV with a header.
   */
  readonly infer?: boolean | undefined;
  /** @internal */
  readonly inferred?: Inferred | undefined;
  /** The separator between fields: any string, or `'whitespace'` for runs of spaces and tabs. */
  readonly delimiter?: string | undefined;
  /** The character that may enclose a field, or `false` if fields are never quoted. The default is `'"'`. */
  readonly quote?: string | false | undefined;
  /**
   * The escape character, such as a backslash. In a quoted field, a quote or an escape character after it
   * is plain text, just as a doubled quote is. With `quote: false`, it escapes a delimiter, a line end or
   * itself.
   */
  readonly escape?: string | undefined;
  /**
   * Whether the first record holds the column names. The default is `true`. For a file without a header,
   * pass `false`, or an array of the names.
   */
  readonly header?: boolean | readonly string[] | undefined;
  /** Lines that start with this string are skipped. With `false`, there are no comment lines. */
  readonly comment?: string | false | undefined;
  /** How many lines to skip at the start of the input, such as a title. */
  readonly skipLines?: number | undefined;
  /**
   * Whether to skip a row whose fields are all empty, such as `,,,`. By default, such a row is skipped
   * unless it has quotes. `true` always skips it. `false` never skips it, and also keeps the
   * empty lines of a file with one column.
   */
  readonly skipEmptyRows?: boolean | undefined;
  /**
   * Reads only the rows that meet all of these conditions. Other rows are dropped before their fields are
   * converted, so an invalid value in a dropped row does not make a bad row.
   */
  readonly where?: readonly Condition[] | undefined;
  /** Whether to remove spaces and tabs around each field. Spaces and tabs inside quotes are kept. */
  readonly trim?: boolean | undefined;
  /**
   * The markers that an `optional` column reads as a missing value, in addition to an empty field. By
   * default, they are `NA`, `N/A`, `#N/A`, `NULL`, `NaN`, `?`, `-` and `***` in any case for numbers, times
   * and booleans, and there are none for text. A list that you pass replaces those, and also applies to text that is not in quotes.
   */
  readonly missing?: readonly string[] | undefined;
  /** The decimal mark. */
  readonly decimal?: '.' | ',' | undefined;
  /** Whether the day or the month comes first in a date such as `03/04/2026`. */
  readonly dateOrder?: 'dmy' | 'mdy' | undefined;
  /**
   * For `syslog`, the year of the first line. Each later time without a year, in this input or the next of a list,
   * takes the year that puts it nearest to the line before.
   */
  readonly year?: number | undefined;
  /**
   * Whether the digits of a number may be grouped, as in `1,234.5`. The group separator may be a space, an
   * apostrophe, or whichever of `.` and `,` is not the decimal mark.
   */
  readonly grouping?: boolean | undefined;
  /** The text encoding. The default is UTF-8. A byte order mark in the input overrides this option. */
  readonly encoding?: Encoding | undefined;
  /**
   * Whether a row may have more or fewer fields than the first row. `'short'` allows fewer fields, and
   * allows extra fields only if they are empty. A row must still have every selected column that is not
   * `optional`.
   */
  readonly ragged?: boolean | 'short' | undefined;
  /**
   * A format other than delimited text. The dialects `jsonLines`, `jsonArray(…)`, `logfmt`, `accessLog`, `extendedLog`, `syslog` and
   * `logFormat(…)` set this option. With it, `delimiter`, `quote`, `escape`, `header` and `trim` are
   * ignored.
   */
  readonly format?: RecordFormat | undefined;
  /**
   * The maximum length of a record in bytes. A longer record throws `LIMIT_EXCEEDED`. The default is 64
   * MiB, and a value above 500 MiB is treated as 500 MiB.
   */
  readonly maxRecordLength?: number | undefined;
  /**
   * Throws `UNEXPECTED_END` if the last record has no line end, which in a protocol means that it was
   * truncated. The default is `true` for a TCP or TLS socket, and `false` for any other source.
   */
  readonly requireEnd?: boolean | undefined;
}

/** The options of a dialect that connect a reading to the program. */
export interface DialectCallbacks {
  /** Called with each name in the header, and returns the name to look up columns by. Use it for aliases. */
  readonly mapHeader?: ((name: string) => string) | undefined;
  /**
   * Called with the error of each bad row, after the rows before it have been delivered. Reading then
   * continues. Without this option, the first bad row throws.
   */
  readonly onInvalid?: ((error: RecordError) => void) | undefined;
  /**
   * Called with the column names before the first row. It is called again if the names change, which can
   * happen at a later `#Fields:` line, or when `rows` finds a new key in JSON Lines or logfmt.
   */
  readonly onHeader?: ((names: readonly string[]) => void) | undefined;
  /** Called after each chunk of input. A chunk is at most 128 KiB. */
  readonly onProgress?: ((progress: RecordProgress) => void) | undefined;
  /** When this signal is aborted, reading stops and throws the signal's reason. */
  readonly signal?: AbortSignal | undefined;
}

/**
 * What detection has found that no option can say.
 * @internal
 */
export interface Inferred {
  /** Set if delimiters at the end of a line add fields: how many columns there are, and how many fields. */
  readonly widths?: readonly [columns: number, fields: number];
  /** Whether `comment` was detected, so that a comment that could be a row is an error. */
  readonly comment?: boolean;
  /** The untyped columns whose first value is not text. `NA` and the like are missing values in them. */
  readonly nonText?: ReadonlySet<string | number>;
}

/** The `format` of a dialect such as `jsonLines`. Only this package can create a format. */
export interface RecordFormat {
  /** `'json-lines'`, `'json-array'`, `'logfmt'`, `'log-pattern'`, `'syslog'` or `'extended-log'`. A later release may add others. */
  readonly name: string;
}

/** The error for a bad row or a bad header. `offset` is where the record starts, in bytes of UTF-8. */
export interface RecordError extends ByteStringError {
  /** The line on which the record starts. For a quote that is never closed, it is the line of that quote. */
  readonly line: number;
  /** The name of the input, if a list of inputs is being read. */
  readonly file?: string;
  /**
   * The last line of a record that could not be split into fields. None of the record's lines is read as a
   * row.
   */
  readonly lastLine?: number;
  /** The column's name or position, as you specified it, if the error is in one column. */
  readonly column?: string | number;
  /** The text of the field or the record, quoted, escaped and shortened for display. */
  readonly text: string;
  /** A description of the problem, without its location or advice, for use in your own message. */
  readonly problem: string;
  /** The dialect option that could fix the problem, if there is one. */
  readonly option?: keyof Dialect | 'totals';
  /** The kind of problem, where `code` and `option` leave that open. A later release may add others. */
  readonly reason?:
    | 'time'
    | 'unknown-log'
    | 'container-log'
    | 'other-format'
    | 'absent-field'
    | 'repeated-name'
    | 'late-column'
    | 'no-array'
    | 'wrapped-array';
  /** With the reason `'wrapped-array'`, the JSON Pointer of that array. */
  readonly pointer?: string;
  /**
   * One issue for each column that has an error, or one issue without a `column` if the whole row is
   * invalid.
   */
  readonly issues: readonly RecordIssue[];
  /**
   * The row's fields as strings. A line of JSON Lines or logfmt, or a record that cannot be split, is a
   * single string.
   */
  readonly fields: readonly string[];
}

/**
 * A condition on one column, for the option `where`. A missing value fails every operator except `!=`. If
 * the column holds times, `format` and `zone` say how to read them.
 */
export interface Condition extends TimeOptions {
  /** The column's name, path, or position from 0. It is an error if no row has this column. */
  readonly column: string | number;
  /**
   * The operator. `in` and `not in` take a list. `~` and `!~` test whether the field contains `value`, and `=~`
   * whether it matches `value` as a regular expression.
   */
  readonly op: '=' | '!=' | '<' | '<=' | '>' | '>=' | 'in' | 'not in' | '~' | '!~' | '=~';
  /**
   * The value to compare with. With a number or a bigint, the field is read as an amount, and with a `Date`,
   * as a time. A string is compared as exact text, except with `<`, `<=`, `>` and `>=`, where it must hold a
   * number or a time. A date without a time of day stands for its whole day. The empty string equals a missing
   * value.
   */
  readonly value: string | number | bigint | Date | readonly (string | number | bigint | Date)[];
  /**
   * Makes `=`, `!=` and lists compare a string as a number if it and the field are both decimals without an exponent
   * or a leading zero, and as a time if both are times. This suits a value that a person has typed.
   */
  readonly loose?: boolean | undefined;
}

/** One problem in a row or a header. */
export interface RecordIssue {
  /** The column's name or position, as you specified it. */
  readonly column?: string | number;
  /** A description of the problem, without its location or advice. */
  readonly problem: string;
}

/** How much of the input has been read. */
export interface RecordProgress {
  /** The number of bytes read from the source. Under `decompressed`, these are the compressed bytes. */
  readonly bytes: number;
  /** The number of lines found in those bytes. */
  readonly lines: number;
}

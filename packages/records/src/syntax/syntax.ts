// A dialect, checked and turned into bytes.
import * as B from '@bytestring/bytes-core';
import type { ByteString } from '@bytestring/bytes-core';
import {
  checkChoice,
  checkSize,
  checkString,
  invalidArgument,
} from '@bytestring/bytes-core/extend';
import type { Dialect } from '../dialect.js';

export const TAB = 0x09;
export const LF = 0x0a;
export const CR = 0x0d;
export const SPACE = 0x20;

const MIB = 1024 * 1024;
/** A longer field could not be a string. */
const LONGEST_RECORD = 500 * MIB;

const LOG: Dialect = {
  delimiter: ' ',
  quote: '"',
  escape: '\\',
  trim: false,
  header:
    /* @__PURE__ */ 'host ident user time method path protocol status size referer agent'.split(
      ' ',
    ),
};

export interface Syntax {
  /** `undefined` for runs of blanks. */
  readonly delimiter: Uint8Array | undefined;
  readonly quote: Uint8Array | undefined;
  readonly escape: Uint8Array | undefined;
  readonly comment: Uint8Array | undefined;
  readonly trim: boolean;
  readonly isLog: boolean;
  readonly header: boolean | readonly string[];
  readonly skipLines: number;
  readonly ragged: boolean | 'short';
  readonly maxLength: number;
  readonly decimal: '.' | ',';
  readonly grouping: boolean;
  /** `undefined` for the default. */
  readonly missing: readonly ByteString[] | undefined;
}

export const isBlank = (byte: number | undefined): boolean => byte === SPACE || byte === TAB;
export const isLineEnd = (byte: number | undefined): boolean => byte === LF || byte === CR;

/** No token holds a line end, so input that stops at one never cuts a token. */
function token(text: string, option: string, pattern: RegExp, expected: string): Uint8Array {
  if (pattern.test(checkString(text, option))) return B.utf8(text).toUint8Array();
  throw invalidArgument(option, expected, text);
}

const anyText = (text: string, option: string): Uint8Array =>
  token(text, option, /^[^\r\n]+$/, 'some text without a line end');

const character = (text: string, option: string): Uint8Array =>
  token(text, option, /^[^\r\n \t]$/u, 'one character that is not blank');

const flag = (value: boolean | undefined, option: string): boolean =>
  checkChoice(value ?? false, [true, false], option);

function strings(list: readonly string[], option: string): readonly string[] {
  if (!Array.isArray(list)) throw invalidArgument(option, 'an array of strings', list);
  return list.map((each: string) => checkString(each, option));
}

function checkCallbacks(dialect: Dialect): void {
  for (const option of ['onInvalid', 'onHeader', 'onProgress'] as const) {
    if (dialect[option] !== undefined && typeof dialect[option] !== 'function')
      throw invalidArgument(option, 'a function', dialect[option]);
  }
}

export function syntaxOf(dialect: Dialect): Syntax {
  if (typeof dialect !== 'object' || !(dialect as unknown))
    throw invalidArgument('dialect', 'an object of options', dialect);
  checkCallbacks(dialect);
  const isLog = checkChoice(dialect.format, [undefined, 'access-log'], 'format') !== undefined;
  const { delimiter = ',', quote = '"', escape, trim, header = true } = isLog ? LOG : dialect;
  const { comment = false, missing, skipLines = 0, maxRecordLength = 64 * MIB } = dialect;
  checkString(delimiter, 'delimiter');
  if (
    [quote, escape].some((each) => each && delimiter !== 'whitespace' && delimiter.includes(each))
  )
    throw invalidArgument('delimiter', 'one without the quote or the escape', delimiter);

  return {
    delimiter: delimiter === 'whitespace' ? undefined : anyText(delimiter, 'delimiter'),
    quote: quote === false ? undefined : character(quote, 'quote'),
    escape: escape === undefined || escape === quote ? undefined : character(escape, 'escape'),
    comment: comment === false ? undefined : anyText(comment, 'comment'),
    trim: flag(trim, 'trim'),
    isLog,
    header: typeof header === 'boolean' ? header : strings(header, 'header'),
    skipLines: checkSize(skipLines, 0, 'skipLines'),
    ragged: checkChoice(dialect.ragged ?? false, [true, false, 'short'], 'ragged'),
    maxLength: Math.min(checkSize(maxRecordLength, 0, 'maxRecordLength'), LONGEST_RECORD),
    decimal: checkChoice(dialect.decimal ?? '.', ['.', ','], 'decimal'),
    grouping: flag(dialect.grouping, 'grouping'),
    missing: missing && strings(missing, 'missing').map((each) => B.utf8(each)),
  };
}

/**
 * Whether an empty field can be written only as `""`: alone it would be a blank line, and between
 * blanks it would vanish. There `""` means a missing value, and not the empty string.
 */
export function emptyNeedsQuotes({ delimiter }: Syntax, width: number): boolean {
  return width === 1 || delimiter === undefined;
}

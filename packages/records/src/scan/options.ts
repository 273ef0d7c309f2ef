// The options of a dialect that every format shares, checked and turned into bytes.
import * as B from '@bytestring/bytes-core';
import type { ByteString } from '@bytestring/bytes-core';
import {
  checkChoice,
  checkOptions,
  checkSize,
  checkString,
  invalidArgument,
  type OptionNames,
} from '@bytestring/bytes-core/extend';
import type { Dialect } from '../dialect.js';
import type { WriterDialect } from '../writer-dialect.js';

const MIB = 1024 * 1024;
/** The upper limit of `maxRecordLength`. A longer field would not fit in a string. */
const MAX_RECORD_LENGTH = 500 * MIB;

/** Readers and writers take each other's options, so that one dialect serves both. */
export const DIALECT_OPTIONS: OptionNames<Dialect & WriterDialect> = {
  delimiter: true,
  quote: true,
  escape: true,
  header: true,
  comment: true,
  skipLines: true,
  skipEmptyRows: true,
  where: true,
  trim: true,
  missing: true,
  decimal: true,
  dateOrder: true,
  year: true,
  grouping: true,
  encoding: true,
  ragged: true,
  format: true,
  maxRecordLength: true,
  requireEnd: true,
  infer: true,
  mapHeader: true,
  onInvalid: true,
  onHeader: true,
  onProgress: true,
  signal: true,
  newline: true,
  formulas: true,
  onFormula: true,
  bom: true,
  quoteAll: true,
  inferred: true,
};

/** A reader's options. Detection may settle `decimal` and `dateOrder` before a block that needs them. */
export interface Options {
  readonly infer: boolean;
  readonly comment: Uint8Array | undefined;
  readonly trim: boolean;
  /** Whether a number, a time or a boolean may have spaces around it. */
  readonly allowsPadding: boolean;
  readonly skipLines: number;
  readonly skipEmptyRows: boolean | undefined;
  readonly ragged: boolean | 'short';
  readonly maxLength: number;
  /** `undefined` while nothing has shown the mark. */
  readonly decimal: '.' | ',' | undefined;
  /** Whether the delimiter is one that goes with decimal commas, so that `1.234` has two readings. */
  readonly pointMayGroup: boolean;
  readonly grouping: boolean | undefined;
  readonly dateOrder: Dialect['dateOrder'];
  /** `undefined` for the default. */
  readonly missing: readonly ByteString[] | undefined;
  /** See `Inferred`. */
  readonly nonText: ReadonlySet<string | number> | undefined;
}

/** A cache of the tokens that are one printable ASCII character, which are valid for every option. */
const PRINTABLE: (Uint8Array | undefined)[] = /* @__PURE__ */ new Array<undefined>(0x7f);

/**
 * Checks a token, such as a delimiter, and returns its bytes. A token cannot contain a line end, so input
 * that is cut at a line end never splits a token.
 */
export function checkToken(
  text: string,
  option: string,
  pattern = /^[^\r\n]+$/,
  expected = 'a non-empty string without a line end',
): Uint8Array {
  const code = checkString(text, option).length === 1 ? text.charCodeAt(0) : 0;
  if (code > 0x20 && code < 0x7f) return (PRINTABLE[code] ??= Uint8Array.of(code));
  if (pattern.test(text)) return B.utf8(text).toUint8Array();
  throw invalidArgument(option, expected, text);
}

export function checkStrings(list: readonly string[], option: string): readonly string[] {
  if (!Array.isArray(list)) throw invalidArgument(option, 'an array of strings', list);
  return list.map((each: string) => checkString(each, option));
}

const CALLBACKS = ['onInvalid', 'onHeader', 'onProgress', 'mapHeader', 'onFormula'] as const;

function checkCallbacks(dialect: Dialect & WriterDialect): void {
  for (const option of CALLBACKS) {
    if (dialect[option] !== undefined && typeof dialect[option] !== 'function')
      throw invalidArgument(option, 'a function', dialect[option]);
  }
}

export function optionsOf(dialect: Dialect): Options {
  if (typeof dialect !== 'object' || !(dialect as unknown))
    throw invalidArgument('dialect', 'an object of options', dialect);
  checkCallbacks(checkOptions(dialect, DIALECT_OPTIONS, 'dialect'));
  const { comment = false, missing, skipLines = 0, maxRecordLength = 64 * MIB } = dialect;
  const infer = checkChoice(dialect.infer ?? true, [true, false], 'infer');
  const { format, delimiter, trim, year = 1000 } = dialect;
  if (!Number.isInteger(year) || year < 1000 || year > 9998)
    throw invalidArgument('year', 'a year of four digits', year);
  return {
    infer,
    comment: comment === false ? undefined : checkToken(comment, 'comment'),
    trim: format === undefined && checkChoice(trim ?? false, [true, false], 'trim'),
    allowsPadding: trim ?? infer,
    skipLines: checkSize(skipLines, 0, 'skipLines'),
    skipEmptyRows: checkChoice(dialect.skipEmptyRows, [true, false, undefined], 'skipEmptyRows'),
    ragged: checkChoice(dialect.ragged ?? false, [true, false, 'short'], 'ragged'),
    maxLength: Math.min(checkSize(maxRecordLength, 0, 'maxRecordLength'), MAX_RECORD_LENGTH),
    decimal:
      dialect.decimal === undefined
        ? infer
          ? undefined
          : '.'
        : checkChoice(dialect.decimal, ['.', ','] as const, 'decimal'),
    pointMayGroup: format === undefined && (delimiter === ';' || delimiter === '|'),
    grouping: checkChoice(dialect.grouping, [true, false, undefined], 'grouping'),
    dateOrder: checkChoice(dialect.dateOrder, ['dmy', 'mdy', undefined], 'dateOrder'),
    missing: missing && checkStrings(missing, 'missing').map((each) => B.utf8(each)),
    nonText: dialect.inferred?.nonText,
  };
}

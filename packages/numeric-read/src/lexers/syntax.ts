import * as B from '@bytestring/bytes-core';
import type { ByteString } from '@bytestring/bytes-core';
import {
  checkChoice,
  checkOptions,
  invalidArgument,
  type OptionNames,
} from '@bytestring/bytes-core/extend';

/** How numbers with a fraction are written. */
export interface NumberFormat {
  /** The decimal mark. The default is `'.'`. */
  readonly decimal?: '.' | ',' | undefined;
  /**
   * A character that may separate groups of digits before the decimal mark, such as `','` or U+00A0. It
   * is matched as UTF-8. The first group has one to three digits, the last has three, and any others
   * have two or three.
   */
  readonly grouping?: string | undefined;
  /** Whether `NaN`, `Inf` and `Infinity` are accepted, in any letter case. */
  readonly nonFinite?: boolean | undefined;
}

export const FORMAT_OPTIONS: OptionNames<NumberFormat> = {
  decimal: true,
  grouping: true,
  nonFinite: true,
};

/** A `NumberFormat` that has been validated and prepared for the lexers. */
export interface Syntax {
  readonly point: number;
  readonly grouping: ByteString | undefined;
  readonly nonFinite: boolean;
  readonly exponent: boolean;
}

export const DEFAULT_SYNTAX: Syntax = {
  point: 0x2e,
  grouping: undefined,
  nonFinite: false,
  exponent: true,
};

let lastFormat: { decimal: string; grouping: string | undefined; syntax: Syntax } | undefined;

/** Validates a format. The last result is cached, because a loop passes the same format repeatedly. */
export function syntaxOf(format: NumberFormat | undefined): Syntax {
  if (format === undefined) return DEFAULT_SYNTAX;
  const {
    decimal = '.',
    grouping,
    nonFinite = false,
  } = checkOptions(format, FORMAT_OPTIONS, 'number format');
  if (
    lastFormat?.decimal === decimal &&
    lastFormat.grouping === grouping &&
    lastFormat.syntax.nonFinite === nonFinite
  ) {
    return lastFormat.syntax;
  }
  checkChoice(decimal, ['.', ','], 'decimal');
  if (grouping !== undefined && (grouping === decimal || !/^[^\da-z+-]$/i.test(grouping))) {
    throw invalidArgument(
      'grouping',
      'one character that is not a digit, a letter, a sign or the decimal mark',
      grouping,
    );
  }
  const syntax = {
    point: decimal.charCodeAt(0),
    grouping: grouping === undefined ? undefined : B.utf8(grouping),
    nonFinite,
    exponent: true,
  };
  lastFormat = { decimal, grouping, syntax };
  return syntax;
}

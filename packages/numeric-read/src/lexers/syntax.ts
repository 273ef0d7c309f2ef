import * as B from '@bytestring/bytes-core';
import type { ByteString } from '@bytestring/bytes-core';
import { checkChoice, invalidArgument } from '@bytestring/bytes-core/extend';

/** How numbers with a fraction are written. */
export interface NumberFormat {
  /** The decimal mark. The default is `'.'`. */
  readonly decimal?: '.' | ',' | undefined;
  /**
   * One character that may separate the digits before the mark, such as `','` or U+00A0, matched
   * as UTF-8. The last group has three digits, and those before it two or three.
   */
  readonly grouping?: string | undefined;
  /** Whether `NaN`, `Inf` and `Infinity` are numbers, in any letter case. */
  readonly nonFinite?: boolean | undefined;
}

/** A checked format. */
export interface Syntax {
  readonly point: number;
  readonly grouping: ByteString | undefined;
  readonly nonFinite: boolean;
  readonly exponent: boolean;
}

export const PLAIN: Syntax = { point: 0x2e, grouping: undefined, nonFinite: false, exponent: true };

let latest: { decimal: string; grouping: string | undefined; syntax: Syntax } | undefined;

/** A loop passes the same format again and again, so the last one is remembered. */
export function syntaxOf(format: NumberFormat | undefined): Syntax {
  if (format === undefined) return PLAIN;
  const { decimal = '.', grouping, nonFinite = false } = format;
  if (
    latest?.decimal === decimal &&
    latest.grouping === grouping &&
    latest.syntax.nonFinite === nonFinite
  ) {
    return latest.syntax;
  }
  checkChoice(decimal, ['.', ','], 'decimal');
  if (grouping !== undefined && (grouping === decimal || !/^[^\da-z+-]$/i.test(grouping))) {
    throw invalidArgument('grouping', 'one character that is no other part of a number', grouping);
  }
  const syntax = {
    point: decimal.charCodeAt(0),
    grouping: grouping === undefined ? undefined : B.utf8(grouping),
    nonFinite,
    exponent: true,
  };
  latest = { decimal, grouping, syntax };
  return syntax;
}

// The rules that the first rows may not bear on. Each has a trigger, which matches the first line whose
// reading it could change, so the lines before that one need not wait for it.
import { latin1String } from '@bytestring/bytes-core/extend';
import type { Dialect } from '../dialect.js';
import { delimitersFor, hasInnocentCommas } from './delimiter.js';
import type { Header } from './header.js';
import type { Finding, Findings } from './reasons.js';
import type { Sample } from './sample.js';
import { commentAt } from './style.js';
import { fits, isNumber, type Row, startsWithHash, Table, widthOf } from './table.js';

export interface LateRule {
  readonly trigger: RegExp;
  decide(sample: Sample): Finding | undefined;
}

/** Runs each of `rules` that a line of a complete sample triggers, from the position `start` on. */
export function runAll(
  rules: readonly LateRule[],
  sample: Sample,
  start: number,
  findings: Findings,
): Findings {
  const lines = latin1String(sample.bytes.slice(start));
  for (const rule of rules) if (rule.trigger.test(lines)) findings.add(rule.decide(sample));
  return findings;
}

const ESCAPE_TRIGGER = /\\"|^[^"\r\n]*"[^\r\n]*\\\\/m;

/** A backslash is the escape character if that repairs all the broken quotes. */
export const escapeRule = (dialect: Dialect): LateRule | undefined =>
  dialect.escape === undefined &&
  (dialect.quote ?? '"') === '"' &&
  !dialect.delimiter?.includes('\\')
    ? {
        trigger: ESCAPE_TRIGGER,
        decide(sample) {
          sample.awaitEnd();
          const hasBroken = (delimiter: string, escape?: string): boolean =>
            [...new Table(sample, { ...dialect, escape }, delimiter)].some(
              (row) => row.isBroken && !startsWithHash(row),
            );
          const delimiters = delimitersFor(dialect);
          return delimiters.every((each) => hasBroken(each)) &&
            delimiters.some((each) => !hasBroken(each, '\\'))
            ? {
                options: { escape: '\\' },
                message: 'A backslash escapes the quotes within a field.',
              }
            : undefined;
        },
      }
    : undefined;

/** Returns the rules that are still open once the header is known. `given` has only the caller's options. */
export function lateRules(
  { table, row: first }: Header,
  dialect: Dialect,
  given: Dialect,
): LateRule[] {
  const isData = ({ record }: Row): boolean =>
    record.line >= first.record.line + Number(table.syntax.header === true);
  const width = dialect.inferred?.widths?.[0] ?? widthOf(first);

  /** The first line that starts with `#` decides. A later one of the other kind is an error. */
  const comments: LateRule = {
    trigger: /^#/m,
    decide(sample) {
      for (const row of new Table(sample, dialect, table.delimiter))
        if (isData(row) && startsWithHash(row))
          return fits(row, width) ? undefined : commentAt(row, dialect);
      return undefined;
    },
  };

  /** In a single column, the commas of `12,50` are part of the values, and so is that of a rare `Fig, dried`. */
  const commasInList: LateRule = {
    trigger: /^[^"\r\n,]*,/m,
    decide(sample) {
      sample.awaitEnd();
      const rows = [...new Table(sample, dialect, ',')].filter(isData);
      const text = rows.filter((row) => widthOf(row) > 1 && !isNumber(row.text));
      return 2 * text.length < rows.length && text.every((row) => hasInnocentCommas(row.text))
        ? {
            options: { delimiter: '\t' },
            message: 'The file has one column, whose values have commas.',
          }
        : undefined;
    },
  };

  return [
    escapeRule(dialect),
    dialect.comment === undefined && !dialect.ragged && width > 1 ? comments : undefined,
    given.delimiter === undefined && !dialect.ragged && width === 1 && table.syntax.header === true
      ? commasInList
      : undefined,
  ].filter((rule) => rule !== undefined);
}

// What a summary learns about its input besides the statistics. It is plain data, so it can be sent
// between threads.
import { hiddenRowsMessage } from '../wrong-dialect.js';
import type { DecimalMark } from '../../core/convert/numerals.js';
import { rowProblem, errorOf, type Notice, type Place, excerpt } from '../../errors.js';

/** The kinds of finding. Only the first occurrence of each kind is kept. */
export type FindingKind =
  /** A value that is valid only with this decimal mark. */
  | `only ${DecimalMark}`
  /** A value that contains this mark, and whose meaning depends on which mark is the decimal mark. */
  | `ambiguous ${DecimalMark}`
  | 'UTF-8 key'
  | 'other key'
  | 'parentheses'
  /** A record whose quotes may hide other rows. */
  | 'hiddenRows'
  /** A whitespace-separated row that has more or fewer fields than the header, or than other rows. */
  | 'raggedRow';

export interface Findings {
  readonly first: Partial<Record<FindingKind, Place>>;
  /** The first value with each unit. Two are enough for an error. */
  readonly units: Map<string, Place>;
}

export const noFindings = (): Findings => ({
  first: {},
  units: new Map(),
});

export function noteUnit({ units }: Findings, unit: string, place: Place): void {
  if (units.size < 2 && !units.has(unit)) units.set(unit, place);
}

export function knownMark({ first }: Findings): DecimalMark | undefined {
  return first['only .'] ? '.' : first['only ,'] && ',';
}

/** Merges in the findings of a later part of the file, which starts after `linesBefore` lines. */
export function addFindings(all: Findings, later: Findings, linesBefore: number): void {
  for (const [kind, place] of Object.entries(later.first))
    all.first[kind as FindingKind] ??= { ...place, line: place.line + linesBefore };
  for (const [unit, place] of later.units)
    noteUnit(all, unit, { ...place, line: place.line + linesBefore });
}

/**
 * Amounts in these currencies are written with a decimal point, so the comma in `$1,200` groups
 * thousands.
 */
const POINT_CURRENCIES = ['$', 'US$', '£', '¥', '₹'];

function noticeOfMark({ first, units }: Findings): Notice | undefined {
  const { 'only ,': comma, 'ambiguous ,': ambiguousComma, 'ambiguous .': ambiguousPoint } = first;
  if (comma) {
    const message = `The decimal mark is a comma, as ${comma.text} on line ${comma.line} shows.`;
    return { option: 'decimal', message };
  }
  if (first['only .']) return undefined;
  if (ambiguousComma && POINT_CURRENCIES.some((currency) => units.has(currency))) {
    const message = `The comma of ${ambiguousComma.text} on line ${ambiguousComma.line} is treated as a thousands separator.`;
    return { option: 'decimal', message };
  }
  if (ambiguousComma) {
    const advice =
      'Set decimal to "," if the comma starts a fraction, or to "." if it groups thousands.';
    const problem = `${ambiguousComma.text} is ambiguous`;
    throw errorOf({
      ...ambiguousComma,
      ...rowProblem('AMBIGUOUS_VALUE', problem, 'decimal', advice),
    });
  }
  return (
    ambiguousPoint && {
      option: 'decimal',
      message: `${ambiguousPoint.text} on line ${ambiguousPoint.line} is read as a fraction, though the point could group thousands.`,
    }
  );
}

function noticeOfEncoding({ first }: Findings): Notice | undefined {
  const { 'UTF-8 key': utf8, 'other key': other } = first;
  if (!other) return undefined;
  if (utf8) {
    const problem = `the key ${other.text} is not UTF-8, but the key on line ${utf8.line} is`;
    const advice = "Set encoding to the file's encoding.";
    throw errorOf({ ...other, ...rowProblem('INVALID_ENCODING', problem, 'encoding', advice) });
  }
  const message = `The file is not UTF-8, and is read as windows-1252: line ${other.line} has ${other.text}.`;
  return { option: 'encoding', message };
}

function noticeOfUnit({ units }: Findings): Notice | undefined {
  const [first, second] = units;
  if (!first) return undefined;
  const [unit, { text, line }] = first;
  if (!second)
    return { message: `Values such as ${text} on line ${line} are read without their ${unit}.` };
  const problem = `${second[1].text} is in ${excerpt(second[0])}, but ${text} on line ${line} is in ${excerpt(unit)}, and different units cannot be added`;
  throw errorOf({ ...second[1], ...rowProblem('AMBIGUOUS_VALUE', problem, undefined, '') });
}

/** Returns the notices for the findings. Throws if the file as a whole is ambiguous. */
export function noticesOf(findings: Findings): Notice[] {
  const { parentheses, hiddenRows, raggedRow } = findings.first;
  return [
    noticeOfUnit(findings),
    parentheses && {
      message: `Values such as ${parentheses.text} on line ${parentheses.line} are read as negative.`,
    },
    noticeOfMark(findings),
    noticeOfEncoding(findings),
    raggedRow && {
      option: 'ragged' as const,
      message: `The rows differ in their number of fields, first on line ${raggedRow.line}: ${raggedRow.text}. An empty cell, or a space within a field, shifts the columns after it.`,
    },
    hiddenRows && { option: 'quote' as const, message: hiddenRowsMessage(hiddenRows) },
  ].filter((notice) => notice !== undefined);
}

// What a summary learns beside its figures. It is plain data, which can cross threads.
import { swallowedRows } from '../misreads.js';
import type { Mark } from '../../core/convert/numerals.js';
import { rowProblem, errorOf, type Notice, type Place, shown } from '../../errors.js';

/** The first of each kind. */
export type FindingKind =
  /** A value that only this mark can read. */
  | `only ${Mark}`
  /** A value, written with this mark, that each mark reads differently. */
  | `ambiguous ${Mark}`
  | 'UTF-8 key'
  | 'other key'
  | 'parentheses'
  /** A record whose quotes may hold other rows. */
  | 'swallowed'
  /** A row between blanks that has more or fewer fields than the header, or than others. */
  | 'misfit';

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

export function settledMark({ first }: Findings): Mark | undefined {
  return first['only .'] ? '.' : first['only ,'] && ',';
}

/** Adds the findings of a later part of the file, whose lines count from `linesBefore`. */
export function addFindings(all: Findings, later: Findings, linesBefore: number): void {
  for (const [kind, place] of Object.entries(later.first))
    all.first[kind as FindingKind] ??= { ...place, line: place.line + linesBefore };
  for (const [unit, place] of later.units)
    noteUnit(all, unit, { ...place, line: place.line + linesBefore });
}

/** Sums of these are written with a decimal point, so that `$1,200` is no fraction. */
const POINT_CURRENCIES = ['$', 'US$', '£', '¥', '₹'];

function noticeOfMark({ first, units }: Findings): Notice | undefined {
  const { 'only ,': comma, 'ambiguous ,': doubtfulComma, 'ambiguous .': doubtfulPoint } = first;
  if (comma) {
    const message = `The decimal mark is a comma, as ${comma.text} on line ${comma.line} shows.`;
    return { option: 'decimal', message };
  }
  if (first['only .']) return undefined;
  if (doubtfulComma && POINT_CURRENCIES.some((currency) => units.has(currency))) {
    const message = `The comma of ${doubtfulComma.text} on line ${doubtfulComma.line} is taken to group thousands.`;
    return { option: 'decimal', message };
  }
  if (doubtfulComma) {
    const advice =
      'Set decimal to "," if the comma starts a fraction, or to "." if it groups thousands.';
    const problem = `${doubtfulComma.text} is ambiguous`;
    throw errorOf({
      ...doubtfulComma,
      ...rowProblem('AMBIGUOUS_VALUE', problem, 'decimal', advice),
    });
  }
  return (
    doubtfulPoint && {
      option: 'decimal',
      message: `${doubtfulPoint.text} on line ${doubtfulPoint.line} is read as a fraction, though the point could group thousands.`,
    }
  );
}

function noticeOfEncoding({ first }: Findings): Notice | undefined {
  const { 'UTF-8 key': utf8, 'other key': other } = first;
  if (!other) return undefined;
  if (utf8) {
    const problem = `the key ${other.text} is not UTF-8, but the key on line ${utf8.line} is`;
    const advice = "Set encoding to the file's.";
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
  const problem = `${second[1].text} is in ${shown(second[0])}, but ${text} on line ${line} is in ${shown(unit)}, and different units cannot be added`;
  throw errorOf({ ...second[1], ...rowProblem('AMBIGUOUS_VALUE', problem, undefined, '') });
}

/** Throws if the file as a whole is ambiguous. */
export function noticesOf(findings: Findings): Notice[] {
  const { parentheses, swallowed, misfit } = findings.first;
  return [
    noticeOfUnit(findings),
    parentheses && {
      message: `Values such as ${parentheses.text} on line ${parentheses.line} are read as negative.`,
    },
    noticeOfMark(findings),
    noticeOfEncoding(findings),
    misfit && {
      option: 'ragged' as const,
      message: `The rows differ in their number of fields, first on line ${misfit.line}: ${misfit.text}. An empty cell, or a blank within a field, moves the columns after it.`,
    },
    swallowed && { option: 'quote' as const, message: swallowedRows(swallowed) },
  ].filter((notice) => notice !== undefined);
}

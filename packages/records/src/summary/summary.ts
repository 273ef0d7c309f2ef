import type { Notice } from '../errors.js';
import type { GroupTable, TableState } from './group-table.js';
import { addInvalid, type InvalidRows } from './omissions.js';
import { type Plan, readsNumbers, subjectId, VALUE } from './plan.js';

/** A group of rows that have the same keys. */
export interface GroupCount {
  /** One key for each column of `by`. If the query has `every`, the start of the time bucket comes first. */
  readonly keys: string[];
  readonly count: number;
}

/** A group with the statistics of its values. They are added exactly and rounded once. */
export interface Group extends GroupCount {
  readonly min: number;
  readonly mean: number;
  readonly max: number;
  /** Infinite if the sum is too large for a double. */
  readonly sum: number;
}

/**
 * Summaries may be stored, so any change to the layout of `SummaryState`, or to the state of an accumulator,
 * needs a new format number and a step in `upgrade.ts`.
 */
export const FORMAT = 3;

export interface SummaryState extends TableState {
  readonly format: typeof FORMAT;
  /** Absent in the merge of no summaries, which can be merged with any other. */
  readonly plan?: Plan;
}

/**
 * The result of `summarize`, in a packed form. Use `groupsOf` to list its groups. It is plain data that
 * survives `structuredClone`, `postMessage` and `v8.serialize`, but not JSON. `encodeSummary` turns it
 * into bytes.
 */
export interface Summary<G extends GroupCount = Group> {
  /** For type inference only. */
  readonly '~group'?: G;
  /** How many groups there are. */
  readonly size: number;
  /** How many rows were left out because they lack a key, a time or the query's `value`. */
  readonly missing: number;
  /** The bad rows that were left out, if there were any under `skipInvalid`. */
  readonly invalid?: InvalidRows;
  /** The currency sign or `%` that the column `value` had, in a query without `aggregates`. */
  readonly unit?: string;
  /** The currency sign or `%` of each aggregate that has one, by its name. */
  readonly units?: Readonly<Record<string, string>>;
  /** What was left out, for the user to see. */
  readonly notices: readonly Notice[];
  /** @internal */
  readonly state: SummaryState;
}

/** What a summary says about the rows that are not in its groups. */
export interface Remarks {
  missing: number;
  readonly notices: Notice[];
  invalid?: InvalidRows;
}

export function addRemarks(all: Remarks, later: Pick<Summary, keyof Remarks>): void {
  const invalid = addInvalid(all.invalid, later.invalid);
  all.missing += later.missing;
  for (const notice of later.notices) all.notices.push(notice);
  if (invalid) all.invalid = invalid;
}

function unitsOf({ figures }: Plan, { units }: TableState): Pick<Summary, 'unit' | 'units'> {
  const { unit } = units[subjectId(VALUE)] ?? {};
  if (unit) return { unit };
  const named = figures
    .filter((figure) => readsNumbers(figure) && figure.statistic !== 'count')
    .map(({ name, of }) => [name, units[subjectId(of)]!.unit] as const)
    .filter((entry): entry is readonly [string, string] => entry[1] !== undefined);
  return named.length > 0 ? { units: Object.fromEntries(named) } : {};
}

export function packSummary<G extends GroupCount>(
  table: GroupTable,
  remarks: Pick<Summary, keyof Remarks>,
): Summary<G> {
  const { plan } = table;
  const state: SummaryState = { format: FORMAT, plan, ...table.finish() };
  return { size: table.index.size, ...remarks, ...unitsOf(plan, state), state };
}

/** Returns the merge of no summaries. */
export function emptySummary<G extends GroupCount>(
  remarks: Pick<Summary, keyof Remarks>,
): Summary<G> {
  const keys = { bytes: new Uint8Array(0), bounds: new Uint32Array(1) };
  return { size: 0, ...remarks, state: { format: FORMAT, keys, accumulators: {}, units: {} } };
}

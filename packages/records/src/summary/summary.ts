import { ByteStringError } from '@bytestring/bytes-core';
import { invalidArgument } from '@bytestring/bytes-core/extend';
import { type Units, unitsAgree } from '../columns/amount-column.js';
import { type Notice, excerpt } from '../errors.js';
import { GroupTable } from './group-table.js';
import type { Keys } from './key-table.js';
import { addInvalid, type InvalidRows } from './omissions.js';
import { differenceOf, type QuerySignature } from './query-signature.js';
import { type Totals, totalsFor, type TotalsState } from './totals.js';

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
 * Summaries may be stored, so any change to the layout of `SummaryState` needs a new format number, and
 * every older format must stay readable. Format 2 adds `question`, `totals.samples` and
 * `totals.remainders`, and format 3 adds `totals.fine`. A summary is written in the oldest format that can
 * hold it.
 */
const LATEST_FORMAT = 3;
const formatOf = (
  { remainders, fine }: Pick<TotalsState, 'remainders' | 'fine'>,
  question: QuerySignature | undefined,
): number => (fine ? 3 : remainders || question ? 2 : 1);

export interface SummaryState {
  readonly format: number;
  readonly keyColumns: number;
  readonly hasValues: boolean;
  /** The query's signature. Absent if the query has no filters, time buckets or percentiles. */
  readonly question?: QuerySignature | undefined;
  readonly keys: Keys;
  readonly totals: TotalsState;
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
  /** How many rows were left out because their value is empty or missing, or because they lack a key or a time. */
  readonly missing: number;
  /** The bad rows that were left out, if there were any under `skipInvalid`. */
  readonly invalid?: InvalidRows;
  /** The currency sign or `%` that the values had. */
  readonly unit?: string;
  /** What was left out, for the user to see. */
  readonly notices: readonly Notice[];
  /** @internal */
  readonly state: SummaryState;
}

export function packSummary<G extends GroupCount>(
  { keys, totals }: { keys: Keys; totals: Totals },
  { keyColumns, hasValues, question }: Pick<SummaryState, 'keyColumns' | 'hasValues' | 'question'>,
  rest: Pick<Summary, 'missing' | 'notices' | 'unit' | 'invalid'>,
): Summary<G> {
  const state = {
    format: formatOf(totals, question),
    keyColumns,
    hasValues,
    ...(question && { question }),
    keys,
    totals: totals.state,
  };
  return { size: keys.bounds.length - 1, ...rest, state };
}

export function stateOf(summary: Summary<GroupCount>, caller: string): SummaryState {
  const state = (summary as Partial<Summary<GroupCount>> | undefined)?.state;
  if (state && state.format > LATEST_FORMAT) {
    const message = `${caller}: the summary has format ${state.format}, and this version reads up to ${LATEST_FORMAT}. Upgrade @bytestring/records.`;
    throw new ByteStringError('INVALID_ARGUMENT', message);
  }
  if (
    state &&
    ArrayBuffer.isView(state.keys.bytes) &&
    state.format === formatOf(state.totals, state.question)
  )
    return state;
  throw invalidArgument(
    caller,
    'a summary (JSON does not preserve one, so store it with encodeSummary)',
    summary,
  );
}

function addUnit(
  units: Units,
  { unit, size }: Summary<GroupCount>,
  { hasValues }: SummaryState,
): void {
  const hasPlain = !unit && hasValues && size > 0;
  if (!unitsAgree(units, { unit, hasPlain })) {
    const describe = (each: string | undefined): string =>
      each ? `in ${excerpt(each)}` : 'without a unit';
    const message = `Values ${describe(unit)} cannot be added to earlier ones ${describe(units.unit)}.`;
    throw new ByteStringError('AMBIGUOUS_VALUE', message);
  }
  units.unit ??= unit;
  if (hasPlain) units.hasPlain = true;
}

/**
 * Merges several summaries into one summary of all their rows. They must come from the same query, and
 * must not have different units. The statistics do not depend on how the rows were divided, or on the
 * order of the summaries.
 *
 * @example
 * const parts = ['x\n0.1', 'x\n0.2'].map((csv) => summarizeSync(utf8(csv), { value: 'x' }));
 * const [total] = groupsOf(mergeSummaries(structuredClone(parts)));
 * total?.sum; // => 0.3
 */
export function mergeSummaries<G extends GroupCount>(summaries: Iterable<Summary<G>>): Summary<G> {
  let table = new GroupTable(totalsFor([]));
  const notices: Notice[] = [];
  let missing = 0;
  const units: Units = {};
  let invalid: InvalidRows | undefined;
  let reference: SummaryState | undefined;

  for (const summary of summaries) {
    const state = stateOf(summary, 'mergeSummaries');
    missing += summary.missing;
    invalid = addInvalid(invalid, summary.invalid);
    for (const notice of summary.notices) notices.push(notice);
    addUnit(units, summary, state);
    // Merging an empty list returns a summary without groups or a signature, which is compatible with any
    // other.
    if (summary.size === 0 && !state.question) continue;
    if (!reference) table = new GroupTable(totalsFor(state.question?.percentiles ?? []));
    reference ??= state;
    const difference = differenceOf(reference.question, state.question);
    if (difference)
      throw new ByteStringError(
        'INVALID_ARGUMENT',
        `mergeSummaries: the summaries have ${difference}.`,
      );
    if (state.keyColumns !== reference.keyColumns || state.hasValues !== reference.hasValues)
      throw invalidArgument('mergeSummaries', 'summaries of the same query', summary);
    table.merge(state.keys, state.totals);
  }
  return packSummary(table.finish(), reference ?? { keyColumns: 0, hasValues: false }, {
    missing,
    notices,
    ...(units.unit && { unit: units.unit }),
    ...(invalid && { invalid }),
  });
}

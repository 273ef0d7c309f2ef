import { ByteStringError } from '@bytestring/bytes-core';
import { invalidArgument } from '@bytestring/bytes-core/extend';
import { type Notice, shown } from '../../errors.js';
import { GroupTable } from './group-table.js';
import type { Keys } from './key-table.js';
import { addInvalid, type InvalidRows } from './omissions.js';
import { differenceOf, type Question } from './question.js';
import { type Totals, totalsFor, type TotalsState } from './totals.js';

/** The rows that share their keys. */
export interface GroupCount {
  /** One for each column of `by`, after the start of the time bucket if the query has `every`. */
  readonly keys: string[];
  readonly count: number;
}

/** A group, and its values' figures. They are added exactly and rounded once, as by `ExactSum`. */
export interface Group extends GroupCount {
  readonly min: number;
  readonly mean: number;
  readonly max: number;
  /** Infinity if no double is large enough. */
  readonly sum: number;
}

/**
 * Summaries may be stored, so another layout of `SummaryState` needs a new number, and every older one
 * must still open. Format 2 adds `question`, `totals.samples` and `totals.remainders`. A summary without them is written as format 1,
 * which older releases can open too.
 */
const LATEST_FORMAT = 2;
const formatOf = (
  { remainders }: Pick<TotalsState, 'remainders'>,
  question: Question | undefined,
): number => (remainders || question ? 2 : 1);

export interface SummaryState {
  readonly format: number;
  readonly keyColumns: number;
  readonly hasValues: boolean;
  /** Absent if the query only groups. */
  readonly question?: Question | undefined;
  readonly keys: Keys;
  readonly totals: TotalsState;
}

/**
 * The groups of some rows, packed; `groupsOf` lists them. It is plain data, which `structuredClone`,
 * `postMessage` and `v8.serialize` can carry, but not JSON. `encodeSummary` turns it into bytes.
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
  /** The currency sign or `%` that values had, under `infer`. */
  readonly unit?: string;
  /** What was left out or inferred, for the user to see. */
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
    'a summary (which JSON cannot carry without encodeSummary)',
    summary,
  );
}

/**
 * One summary of all the rows of several, which must come from the same query and have no two units.
 * Its figures do not depend on how the rows were divided, or on the order.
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
  let unit: string | undefined;
  let invalid: InvalidRows | undefined;
  let model: SummaryState | undefined;

  for (const summary of summaries) {
    const state = stateOf(summary, 'mergeSummaries');
    missing += summary.missing;
    invalid = addInvalid(invalid, summary.invalid);
    notices.push(...summary.notices);
    unit ??= summary.unit;
    if (summary.unit && summary.unit !== unit) {
      const message = `Values in ${shown(summary.unit)} cannot be added to earlier ones in ${shown(unit!)}.`;
      throw new ByteStringError('AMBIGUOUS_VALUE', message);
    }
    // Merging nothing gives a summary without groups or a question, which fits any other.
    if (summary.size === 0 && !state.question) continue;
    if (!model) table = new GroupTable(totalsFor(state.question?.percentiles ?? []));
    model ??= state;
    const difference = differenceOf(model.question, state.question);
    if (difference)
      throw new ByteStringError(
        'INVALID_ARGUMENT',
        `mergeSummaries: the summaries have ${difference}.`,
      );
    if (state.keyColumns !== model.keyColumns || state.hasValues !== model.hasValues)
      throw invalidArgument('mergeSummaries', 'summaries of the same query', summary);
    table.merge(state.keys, state.totals);
  }
  return packSummary(table.finish(), model ?? { keyColumns: 0, hasValues: false }, {
    missing,
    notices,
    ...(unit && { unit }),
    ...(invalid && { invalid }),
  });
}

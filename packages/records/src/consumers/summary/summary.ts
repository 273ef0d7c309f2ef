import * as B from '@bytestring/bytes-core';
import { ByteStringError } from '@bytestring/bytes-core';
import { invalidArgument } from '@bytestring/bytes-core/extend';
import { decodeCell } from '../../core/convert/strings.js';
import { type Notice, shown } from '../../errors.js';
import { KEY_SEPARATOR, keyAt, type Keys, KeyTable } from './key-table.js';
import { addInvalid, type InvalidRows } from './omissions.js';
import { idsInOrder, type GroupOrder } from './order.js';
import { figuresOf, Totals, type TotalsState } from './totals.js';

/** The rows that share their keys. */
export interface GroupCount {
  /** One for each column of `by`. */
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
 * must still open. Format 2 adds `totals.remainders`. A summary without any is written as format 1,
 * which older releases can open too.
 */
const LATEST_FORMAT = 2;
const formatOf = ({ remainders }: TotalsState): number => (remainders ? 2 : 1);

export interface SummaryState {
  readonly format: number;
  readonly keyColumns: number;
  readonly hasValues: boolean;
  readonly keys: Keys;
  readonly totals: TotalsState;
}

/**
 * The groups of some rows, packed; `groupsOf` lists them. It is plain data, which `structuredClone`,
 * `postMessage` and `v8.serialize` can carry, but not JSON.
 */
export interface Summary<G extends GroupCount = Group> {
  /** For type inference only. */
  readonly '~group'?: G;
  /** How many groups there are. */
  readonly size: number;
  /** How many rows were left out because their value is empty or missing, or because they lack a key. */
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
  table: KeyTable,
  totals: Totals,
  { keyColumns, hasValues }: Pick<SummaryState, 'keyColumns' | 'hasValues'>,
  rest: Pick<Summary, 'missing' | 'notices' | 'unit' | 'invalid'>,
): Summary<G> {
  const state = {
    format: formatOf(totals),
    keyColumns,
    hasValues,
    keys: table.keys,
    totals: totals.state,
  };
  return { size: table.size, ...rest, state };
}

/** The id in `table` of each of `keys`, which are added if need be. */
export function idsIn(table: KeyTable, keys: Keys): Int32Array {
  return new Int32Array(keys.bounds.length - 1).map((_, id) => table.idOf(keyAt(keys, id)));
}

function stateOf(summary: Summary<GroupCount>, caller: string): SummaryState {
  const state = (summary as Partial<Summary<GroupCount>> | undefined)?.state;
  if (state && state.format > LATEST_FORMAT) {
    const message = `${caller}: the summary has format ${state.format}, and this version reads up to ${LATEST_FORMAT}. Upgrade @bytestring/records.`;
    throw new ByteStringError('INVALID_ARGUMENT', message);
  }
  if (state && ArrayBuffer.isView(state.keys.bytes) && state.format === formatOf(state.totals))
    return state;
  throw invalidArgument(caller, 'a summary (which JSON cannot carry)', summary);
}

/**
 * The groups, by default in the order of their keys' UTF-8 bytes. Each is made as it is reached, so
 * millions of them need little memory. The result can be iterated more than once.
 *
 * @example
 * const summary = summarizeSync(utf8('city\nRome\nOslo\nRome'), { by: 'city' });
 * [...groupsOf(summary)]; // => [{ keys: ['Oslo'], count: 1 }, { keys: ['Rome'], count: 2 }]
 * [...groupsOf(summary, { sort: 'count', top: 1 })]; // => [{ keys: ['Rome'], count: 2 }]
 */
export function groupsOf<G extends GroupCount>(
  summary: Summary<G>,
  order: GroupOrder<G> = {},
): Iterable<G> {
  const state = stateOf(summary, 'groupsOf');
  const { keyColumns, hasValues, keys, totals } = state;
  const ids = idsInOrder(state, order);

  function partsOf(id: number): string[] {
    const key = keyAt(keys, id);
    if (keyColumns === 1) return [decodeCell(key)!];
    const parts = B.split(key, KEY_SEPARATOR);
    return Array.from({ length: keyColumns }, (_, column) => decodeCell(parts[column] ?? B.empty)!);
  }
  return {
    *[Symbol.iterator]() {
      for (const id of ids) {
        const { count, min, mean, max, sum } = figuresOf(totals, id);
        const keys = partsOf(id);
        yield (hasValues ? { keys, count, min, mean, max, sum } : { keys, count }) as G;
      }
    },
  };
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
  const table = new KeyTable();
  const totals = new Totals();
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
    if (summary.size === 0) continue;
    model ??= state;
    if (state.keyColumns !== model.keyColumns || state.hasValues !== model.hasValues)
      throw invalidArgument('mergeSummaries', 'summaries of the same query', summary);
    totals.mergeAll(idsIn(table, state.keys), state.totals, table.size);
  }
  return packSummary(table, totals, model ?? { keyColumns: 0, hasValues: false }, {
    missing,
    notices,
    ...(unit && { unit }),
    ...(invalid && { invalid }),
  });
}

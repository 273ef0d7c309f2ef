import { ByteStringError } from '@bytestring/bytes-core';
import type { Units } from '../columns/amount-column.js';
import { excerpt } from '../errors.js';
import { GroupTable } from './group-table.js';
import { differenceOf, type Plan, subjectId, VALUE } from './plan.js';
import {
  addRemarks,
  emptySummary,
  type GroupCount,
  packSummary,
  type Remarks,
  type Summary,
  type SummaryState,
} from './summary.js';
import { stateOf } from './upgrade.js';

const unitText = ({ unit }: Units): string => (unit ? `in ${excerpt(unit)}` : 'without a unit');

function checkCanMerge(table: GroupTable, plan: Plan, state: SummaryState): void {
  const difference = differenceOf(table.plan, plan);
  if (difference) {
    const message = `mergeSummaries: the summaries are not of the same query. They have ${difference}.`;
    throw new ByteStringError('INVALID_ARGUMENT', message);
  }
  const id = table.findUnitConflict(state);
  if (id === undefined) return;
  const values = id === subjectId(VALUE) ? 'Values' : `Values of the column ${id}`;
  const message = `${values} ${unitText(state.units[id]!)} cannot be added to earlier ones ${unitText(table.units[id]!)}.`;
  throw new ByteStringError('AMBIGUOUS_VALUE', message);
}

/**
 * Merges several summaries into one summary of all their rows. They must come from the same query, and
 * must not have different units. The figures do not depend on how the rows were divided, or on the
 * order of the summaries.
 *
 * @example
 * const parts = ['x\n0.1', 'x\n0.2'].map((csv) => summarizeSync(utf8(csv), { value: 'x' }));
 * const [total] = groupsOf(mergeSummaries(structuredClone(parts)));
 * total?.sum; // => 0.3
 */
export function mergeSummaries<G extends GroupCount>(summaries: Iterable<Summary<G>>): Summary<G> {
  let table: GroupTable | undefined;
  const remarks: Remarks = { missing: 0, notices: [] };

  for (const summary of summaries) {
    const state = stateOf(summary, 'mergeSummaries');
    addRemarks(remarks, summary);
    if (!state.plan) continue;
    table ??= new GroupTable(state.plan);
    checkCanMerge(table, state.plan, state);
    table.merge(state);
  }
  return table ? packSummary(table, remarks) : emptySummary(remarks);
}

// An index of groups, and the accumulators that a plan's figures need.
import { empty } from '@bytestring/bytes-core';
import { type Units, unitsAgree } from '../columns/amount-column.js';
import type { Accumulator } from './accumulators/accumulator.js';
import { KINDS } from './accumulators/kinds.js';
import { GroupIndex } from './group-index.js';
import type { Keys } from './key-table.js';
import { accumulatorId, type Figure, type Plan, readsNumbers, subjectId } from './plan.js';

/** A finished table, as plain data. */
export interface TableState {
  readonly keys: Keys;
  /** The state of each accumulator, by its `accumulatorId`. */
  readonly accumulators: Readonly<Record<string, unknown>>;
  /** The units of each column of amounts, by its `subjectId`. */
  readonly units: Readonly<Record<string, Units>>;
}

export class GroupTable {
  readonly index = new GroupIndex();
  readonly units: Record<string, Units> = {};
  private readonly accumulators = new Map<string, Accumulator<unknown>>();

  constructor(readonly plan: Plan) {
    for (const figure of plan.figures) {
      if (readsNumbers(figure)) this.units[subjectId(figure.of)] ??= {};
      const id = accumulatorId(figure);
      if (!this.accumulators.has(id))
        this.accumulators.set(id, KINDS[figure.kind].create(this.index));
    }
    // One total has a group even if there are no rows.
    if (plan.keyColumns === 0) this.index.idOf(empty);
  }

  accumulatorsOf(figures: readonly Figure[]): Accumulator<unknown>[] {
    return [...new Set(figures.map((figure) => this.accumulators.get(accumulatorId(figure))!))];
  }

  /** Returns the `subjectId` of a column whose units in `other` cannot be added to those here, if there is one. */
  findUnitConflict(other: TableState): string | undefined {
    return Object.keys(this.units).find((id) => !unitsAgree(this.units[id]!, other.units[id]!));
  }

  /** Adds a table of an equivalent plan, which must have no unit conflict. */
  merge(other: TableState): void {
    for (const [id, units] of Object.entries(this.units)) {
      const { unit, hasPlain } = other.units[id]!;
      Object.assign(units, unit && { unit }, hasPlain && { hasPlain });
    }
    const ids = this.index.idsOf(other.keys);
    for (const [id, accumulator] of this.accumulators)
      accumulator.merge(ids, other.accumulators[id]);
  }

  /** Nothing may be added afterwards. */
  finish(): TableState {
    const keys = this.index.finish();
    const states = Array.from(this.accumulators, ([id, each]) => [id, each.finish()] as const);
    return { keys, accumulators: Object.fromEntries(states), units: this.units };
  }
}

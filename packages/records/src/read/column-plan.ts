// Works out the columns of a record, and their converters, for a file's current layout.
import {
  type Column,
  type Columns,
  listColumns,
  type NamedColumn,
  typeOfOthers,
  wantsOthers,
} from '../column.js';
import type { Block } from '../scan/block.js';
import { type Converter, readsOf, type Values } from '../columns/column-type.js';
import { type converterFor, countDictionaries } from '../columns/converters.js';
import type { Layout } from '../scan/layout.js';
import type { Selection } from '../scan/parser.js';
import type { Options } from '../scan/options.js';

export interface Plan {
  /** In the order of a record's properties. */
  readonly columns: readonly NamedColumn[];
  convert(block: Block): Values[];
}

export class ColumnPlanner {
  readonly selection: Selection;
  private readonly named: readonly NamedColumn[];
  /** Indexed like the wanted columns. A converter is reused for as long as its index has the same name. */
  private readonly converters: { name: string; convert: Converter }[] = [];
  private readonly otherType: Column | undefined;
  private layout: Layout | undefined;
  private plan: Plan | undefined;

  constructor(
    columns: Columns,
    private readonly converterOf: typeof converterFor,
  ) {
    const named = (this.named = listColumns(columns));
    this.otherType = typeOfOthers(columns);
    const takesAll = wantsOthers(columns);
    this.selection = {
      wanted: named.map((column) => ({ ...column, reads: readsOf(column) })),
      othersRead: this.otherType && readsOf(this.otherType),
      wantsOthers: takesAll,
      dictionaries: takesAll ? Infinity : countDictionaries(named),
    };
  }

  /** Returns the same object for as long as the columns stay the same. */
  planFor(layout: Layout, options: Options): Plan {
    if (this.plan && (layout === this.layout || !layout.others)) return this.plan;
    this.layout = layout;
    const { others = [], isKeyed = false, slots, positions } = layout;
    const { otherType } = this;
    const all = [...this.named];
    for (const name of others)
      all.push(
        otherType
          ? { ...otherType, field: name, name }
          : { kind: 'text', field: name, optional: isKeyed, name, isKey: true },
      );

    // The columns that a filter tests come between the named ones and the others.
    const indexOf = (i: number): number =>
      i < this.named.length ? i : i + slots.length - all.length;
    const order = all.map((_, i) => i);
    if (others.length > 0 && this.named.length > 0) {
      const positionOf = (i: number): number =>
        positions![slots[indexOf(i)]!] ?? Number.MAX_SAFE_INTEGER;
      order.sort((a, b) => positionOf(a) - positionOf(b));
    }
    const columns = order.map((i) => all[i]!);
    const converters = order.map((i) => this.converterAt(indexOf(i), all[i]!, options));
    return (this.plan = {
      columns,
      convert: (block) => converters.map((convert) => convert(block)),
    });
  }

  private converterAt(index: number, column: NamedColumn, options: Options): Converter {
    const { converters } = this;
    if (converters[index]?.name !== column.name)
      converters[index] = { name: column.name, convert: this.converterOf(column, index, options) };
    return converters[index].convert;
  }
}

// Works out the columns of a record, and their converters, for a file's current layout.
import {
  type Column,
  type Columns,
  listColumns,
  type NamedColumn,
  typeOfOthers,
  wantsOthers,
} from '../../columns.js';
import type { Block } from '../../core/block.js';
import type { Converter, Values } from '../../core/convert/column-type.js';
import { type converterFor, countDictionaries } from '../../core/convert/converters.js';
import type { Layout } from '../../core/layout.js';
import type { Selection } from '../../core/parser.js';
import type { Options } from '../../core/options.js';
import { rememberOrder } from '../column-order.js';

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
      wanted: named,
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

    const order = all.map((_, index) => index);
    if (others.length > 0 && this.named.length > 0) {
      const positionOf = (index: number): number =>
        positions![slots[index]!] ?? Number.MAX_SAFE_INTEGER;
      order.sort((a, b) => positionOf(a) - positionOf(b));
    }
    const columns = order.map((index) => all[index]!);
    const converters = order.map((index) => this.converterAt(index, all[index]!, options));
    if (layout.others) rememberOrder(columns);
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

// The columns of the output that follow the keys.
import type { Aggregate, Field, Query } from '@bytestring/records';
import { UsageError } from '../errors.js';
import { fieldOf } from '../input/columns.js';
import type { Column } from '../input/options.js';
import type { AggregateFlag, StatsOptions } from './options.js';

export interface Figure {
  readonly name: string;
  readonly statistic: AggregateFlag['statistic'] | 'count' | 'percentile';
  /** The column that it is computed from, if there is one. */
  readonly field?: Field;
}

/** A group, with its figures by name. */
export type Row = { readonly keys: string[]; readonly count: number } & Readonly<
  Record<string, unknown>
>;

export const figureIn = (row: Row, { name }: Figure): number | undefined =>
  row[name] as number | undefined;

export interface Calculation {
  readonly query: Pick<Query, 'value' | 'percentiles' | 'aggregates'>;
  readonly figures: readonly Figure[];
}

type Computed = Figure & { readonly aggregate: Aggregate };

const COUNT: Figure = { name: 'count', statistic: 'count' };

function computed(name: string, statistic: Figure['statistic'], column: Column): Computed {
  const field = fieldOf(column);
  return { name, statistic, field, aggregate: { [statistic]: field } as Aggregate };
}

/** Returns what `--value` gives beside the count, with `suffix` after each name. */
function figuresOfValue(
  column: Column,
  percentiles: readonly number[],
  suffix: string,
): Computed[] {
  const field = fieldOf(column);
  return [
    ...(['min', 'mean', 'max', 'sum'] as const).map((each) =>
      computed(each + suffix, each, column),
    ),
    ...percentiles.map((percentile): Computed => ({
      name: `p${percentile}${suffix}`,
      statistic: 'percentile',
      field,
      aggregate: { percentile, of: field },
    })),
  ];
}

/** The columns of `values` and `flags` must be resolved. */
export function calculationOf(
  values: readonly Column[],
  flags: readonly AggregateFlag[],
  { count, percentiles = [] }: StatsOptions,
): Calculation {
  const [value] = values;
  if (value === undefined && percentiles.length > 0)
    throw new UsageError('--percentiles needs a column of numbers. Specify one with --value.');
  if (value !== undefined && values.length === 1 && flags.length === 0)
    return {
      query: { value: fieldOf(value), percentiles },
      figures: [COUNT, ...(count ? [] : figuresOfValue(value, percentiles, ''))],
    };
  const all = [
    ...values.flatMap((column) => [
      ...(count || values.length > 1 ? [computed(`count_${column}`, 'count', column)] : []),
      ...(count ? [] : figuresOfValue(column, percentiles, values.length > 1 ? `_${column}` : '')),
    ]),
    ...flags.map(({ statistic, column }) => computed(`${statistic}_${column}`, statistic, column)),
  ];
  const unique = [...new Map(all.map((figure) => [figure.name, figure])).values()];
  if (
    all.some(({ name, field }) => unique.some((each) => each.name === name && each.field !== field))
  )
    throw new UsageError(
      'A column number and a column name give the same name in the output. Use numbers for both.',
    );
  return {
    query: {
      aggregates: Object.fromEntries(unique.map(({ name, aggregate }) => [name, aggregate])),
    },
    figures: [COUNT, ...unique],
  };
}

/** Returns the figure that the value of `flag` names, in any letter case. */
export function figureNamed(name: string, figures: readonly Figure[], flag: string): Figure {
  const found =
    figures.find((figure) => figure.name === name) ??
    figures.find((figure) => figure.name.toLowerCase() === name.toLowerCase());
  if (found) return found;
  if (figures.length === 1 && !name.includes('_'))
    throw new UsageError(`${flag} ${name} needs a column of numbers. Specify one with --value.`);
  const names = figures.map((figure) => figure.name).join(', ');
  throw new UsageError(`${flag} ${name} names no column of the output, which has ${names}.`);
}

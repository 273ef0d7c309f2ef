// What `stats` does, in the query engines that a user would install instead. They use every core.
// engines.js ENGINE FILE QUESTION runs one, and prints its answer. For DuckDB, the question may be SQL.
import { createRequire } from 'node:module';
import { dirname } from 'node:path';
import { digestOfSums } from './sums.js';

export interface Question {
  readonly by: readonly string[];
  readonly value: string;
  /** Lists only this many groups, those with the largest sums. */
  readonly top?: number;
  /** A column, and the number that it must equal. */
  readonly where?: readonly [string, number];
  readonly percentile?: number;
  /** By default, the file is a CSV with a header. Short rows are `column_1;column_2`, without one. */
  readonly format?: 'json' | 'gzip' | 'short rows';
}

interface DuckDb {
  DuckDBConnection: {
    create(): Promise<{ runAndReadAll(sql: string): Promise<{ getRows(): number[][] }> }>;
  };
}

type Expression = Record<'sum' | 'count' | 'min' | 'max', () => { alias(name: string): unknown }>;

interface Frame {
  groupBy(keys: readonly string[]): { agg(...statistics: unknown[]): Frame };
  sort(by: string | readonly string[], descending?: boolean): Frame;
  head(count: number): Frame;
  collect(): Promise<{ getColumn(name: string): { toArray(): number[] } }>;
}

interface Polars {
  col(name: string): Expression;
  scanCSV(path: string, options: object): Frame;
}

const STATISTICS = ['sum', 'count', 'min', 'max'] as const;

const [engine, path, json] = process.argv.slice(2) as [string, string, string];
// The engines are large, so the runner installs them beside the data.
const load = createRequire(`${dirname(path)}/`);

/** Returns the first column of the result. */
async function runSql(sql: string): Promise<number[]> {
  const { DuckDBConnection } = load('@duckdb/node-api') as DuckDb;
  const result = await (await DuckDBConnection.create()).runAndReadAll(sql);
  return result.getRows().map(([figure]) => Number(figure));
}

function duckdb({ by, value, top, where, percentile, format }: Question): Promise<number[]> {
  const shortRows =
    ", delim = ';', header = false, columns = { column_1: 'VARCHAR', column_2: 'DOUBLE' }";
  const from =
    format === 'json'
      ? `read_json('${path}')`
      : `read_csv('${path}'${format === 'short rows' ? shortRows : ''})`;
  const statistics = STATISTICS.map((name) => `${name}(${value})`);
  if (percentile) statistics.push(`quantile_cont(${value}, ${percentile / 100})`);
  const sql = `SELECT ${[...statistics, ...by].join()} FROM ${from} ${where ? `WHERE ${where.join(' = ')}` : ''}
    GROUP BY ${by.join()} ORDER BY ${top ? `1 DESC LIMIT ${top}` : by.join()}`;
  return runSql(sql);
}

async function polars({ by, value, top, format }: Question): Promise<number[]> {
  const library = load('nodejs-polars') as Polars;
  const groups = library
    .scanCSV(path, format ? { sep: ';', hasHeader: false } : {})
    .groupBy(by)
    .agg(...STATISTICS.map((name) => library.col(value)[name]().alias(name)));
  const ordered = top ? groups.sort('sum', true).head(top) : groups.sort(by);
  return (await ordered.collect()).getColumn('sum').toArray();
}

const ask = engine === 'polars' ? polars : duckdb;
const question = JSON.parse(json) as Question | string;
const sums = await (typeof question === 'string' ? runSql(question) : ask(question));
if (typeof question !== 'string' || !question.startsWith('COPY')) console.log(digestOfSums(sums));

// A job that asks `stats` and the query engines the same question.
import { fileURLToPath } from 'node:url';
import type { Data } from '../data.js';
import { CLI, type Command, type Job } from '../job.js';
import type { Question } from '../programs/engines.js';
import { digestOfSums } from '../programs/sums.js';

export const PROGRAM = fileURLToPath(new URL('programs/engines.js', import.meta.url));
export const PACKAGES = { duckdb: '@duckdb/node-api@1.5.6-r.1', polars: 'nodejs-polars@0.24.1' };

function flagsOf({ by, value, top, where, percentile, format }: Question): string[] {
  return [
    ...(format === 'short rows' ? [] : [...by.flatMap((key) => ['--by', key]), '--value', value]),
    ...(top ? ['--sort', 'sum', '--top', String(top)] : []),
    ...(where ? ['--where', where.join('=')] : []),
    ...(percentile ? ['--percentiles', String(percentile)] : []),
  ];
}

/** Our side of a job. Its answer is the digest of the groups' sums. */
export function statsCommand(
  input: (data: Data) => string | string[],
  question: Question,
): Command {
  const flags = [...flagsOf(question), '--format', 'json'];
  return {
    argv: (data) => [process.execPath, CLI, 'stats', input(data), ...flags].flat(),
    answer: (stdout) =>
      digestOfSums((JSON.parse(stdout) as { sum: number }[]).map(({ sum }) => sum)),
  };
}

export function againstEngines(
  id: string,
  title: string,
  input: (data: Data) => string,
  question: Question,
  target = 1,
): Job {
  const engine = (name: keyof typeof PACKAGES): Command => ({
    argv: (data) => [process.execPath, PROGRAM, name, input(data), JSON.stringify(question)],
    answer: (stdout) => stdout.trim(),
    needs: PACKAGES[name],
  });
  const peers = {
    DuckDB: engine('duckdb'),
    // Polars for Node cannot read gzip, and its questions here are only about CSV.
    ...(question.format !== 'json' && question.format !== 'gzip' && { Polars: engine('polars') }),
  };
  return {
    id,
    title,
    ours: statsCommand(input, question),
    against: [{ name: Object.keys(peers).join(' or '), target, peers }],
  };
}

/** A question that only DuckDB is asked. `figure` is the first column of `sql`, which reads the table `input`. */
export function againstSql(
  id: string,
  title: string,
  input: (data: Data) => string,
  { flags, figure, sql }: Record<'flags' | 'figure' | 'sql', string>,
  target: number,
): Job {
  const query = (data: Data): string =>
    JSON.stringify(`WITH input AS (FROM '${input(data)}') ${sql}`);
  const duckDb: Command = {
    argv: (data) => [process.execPath, PROGRAM, 'duckdb', input(data), query(data)],
    answer: (stdout) => stdout.trim(),
    needs: PACKAGES.duckdb,
  };
  const ours: Command = {
    argv: (data) => [
      process.execPath,
      CLI,
      'stats',
      input(data),
      ...flags.split(' '),
      '--format',
      'json',
    ],
    answer: (stdout) =>
      digestOfSums((JSON.parse(stdout) as Record<string, number>[]).map((group) => group[figure]!)),
  };
  return { id, title, ours, against: [{ name: 'DuckDB', target, peers: { DuckDB: duckDb } }] };
}

/** DuckDB prints the result of `sql`, in which `input` is the path of the file. */
export function duckDbExport(
  input: (data: Data) => string,
  sql: string,
  format: 'csv' | 'json',
): Command {
  const copy = (data: Data): string =>
    `COPY (${sql.replace('input', `'${input(data)}'`)}) TO '/dev/stdout' (FORMAT ${format})`;
  return {
    argv: (data) => [process.execPath, PROGRAM, 'duckdb', input(data), JSON.stringify(copy(data))],
    needs: PACKAGES.duckdb,
  };
}

// Whole processes, from start to exit, with the file in the page cache.
import { fileURLToPath } from 'node:url';
import type { Data, OrdersVariant } from '../data.js';
import { CLI, type Command, type Job, versus } from '../job.js';
import { digestOfSums } from '../programs/sums.js';

const PROGRAMS = fileURLToPath(new URL('programs/records.js', import.meta.url));
const DUCKDB = '@duckdb/node-api@1.5.6-r.1';

type Input = (data: Data) => readonly string[];

const rows: Input = (data) => [data.rows];
const log: Input = (data) => [data.skewedLog];
const output: Input = (data) => [data.scratch, String(data.count(5e6))];
const orders =
  (variant: OrdersVariant = 'plain'): Input =>
  (data) => [data.orders(variant)];

const program = (job: string, side: string, input: Input): Command => ({
  argv: (data) => [process.execPath, PROGRAMS, job, side, ...input(data)],
  answer: (stdout) => stdout.trim(),
  needs: side === 'duckdb' ? DUCKDB : undefined,
});

const PEERS = {
  readline: '`readline`',
  udsv: 'uDSV',
  strings: 'joined strings',
  duckdb: 'DuckDB',
};

function race(
  job: string,
  title: string,
  input: Input,
  peer: keyof typeof PEERS,
  target: number,
): Job {
  const against = [versus(PEERS[peer], target, program(job, peer, input))];
  return { id: `records/${job}`, title, ours: program(job, 'ours', input), against };
}

function stats(job: string, title: string, input: Input, flags: string[], target: number): Job {
  const ours: Command = {
    argv: (data) => [process.execPath, CLI, 'stats', ...input(data), ...flags, '--format', 'json'],
    answer: (stdout) =>
      digestOfSums((JSON.parse(stdout) as { sum: number }[]).map(({ sum }) => sum)),
  };
  return { ...race(job, title, input, 'duckdb', target), id: `records/stats-${job}`, ours };
}

/** The same work on another form of the file, or in another form of the program. */
function variant(id: string, title: string, ours: Command, target: number | undefined): Job {
  const against = [versus('our plain case', target, program('all', 'ours', orders()))];
  return { id: `records/${id}`, title: `Nine columns, ${title}`, ours, against };
}

export const jobs: Job[] = [
  race('rows', 'Sum by key, short rows', rows, 'readline', 4),
  race('csv', 'Sum by key, two columns of a CSV', orders(), 'udsv', 5),
  race('all', 'Nine typed columns of a CSV', orders(), 'udsv', 2.5),
  race('strings', 'Every field as a string', orders(), 'udsv', 1.7),
  race('log', 'Bytes by path, access log', log, 'readline', 3),
  race('write', 'Write 5 million records', output, 'strings', 2),
  stats('rows', '`stats`, short rows', rows, [], 2.5),
  stats('csv', '`stats`, the CSV', orders(), ['--key', 'city', '--value', 'amount'], 3),
  variant('crlf', 'with CRLF', program('all', 'ours', orders('crlf')), 0.8),
  variant('accents', 'with accents in most text', program('all', 'ours', orders('accents')), 0.8),
  variant(
    'stray-quotes',
    'with a stray quote in each row',
    program('all', 'ours', orders('stray-quotes')),
    0.33,
  ),
  variant('async', 'by `forEachRecord`', program('all', 'async', orders()), 0.8),
  variant('iterator', 'by `for await` over `records`', program('all', 'iterator', orders()), 0.8),
];

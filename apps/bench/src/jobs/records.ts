// Whole processes, from start to exit, with the file in the page cache.
import type { OrdersVariant } from '../data.js';
import { type Command, type Job, versus } from '../job.js';
import { doubles } from '../tables.js';
import { type Input, racesOf } from './races.js';

const { program, race } = racesOf('records');

const rows: Input = (data) => [data.rows];
const log: Input = (data) => [data.skewedLog];
const output: Input = (data) => [data.scratch, String(data.count(5e6))];
const orders =
  (variant: OrdersVariant = 'plain'): Input =>
  (data) => [data.orders(variant)];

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
  race('write', 'Write 5 million records', output, 'strings', 1.7),
  race('doubles', 'Five columns of 17-digit doubles', (data) => [doubles(data)], 'udsv', 3),
  {
    id: 'records/stream',
    title: 'Nine typed columns, from a Node stream',
    ours: program('all', 'stream', orders()),
    against: [
      versus('Papa Parse', undefined, program('all', 'papaparse', orders())),
      versus('csv-parse', undefined, program('all', 'csv-parse', orders())),
    ],
  },
  {
    id: 'records/plain',
    title: 'Every field as a string, without WebAssembly',
    ours: program('strings', 'plain', orders()),
    against: [versus('uDSV', undefined, program('strings', 'udsv', orders()))],
  },
  {
    id: 'records/small-entry',
    title: 'Nine typed columns, with the `/csv` entry',
    ours: program('all', 'small', orders()),
    against: [versus('Papa Parse', undefined, program('all', 'papaparse', orders()))],
  },
  variant(
    'interpreted',
    'without generated code',
    program('all', 'interpreted', orders()),
    undefined,
  ),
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

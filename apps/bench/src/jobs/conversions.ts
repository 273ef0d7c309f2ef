// `select` against the tools that convert files, as whole processes. All the outputs must be the same bytes.
import type { Data } from '../data.js';
import { CLI, type Command, type Job, versus } from '../job.js';
import { duckDbExport } from './engines.js';

type Input = (data: Data) => string;

const orders: Input = (data) => data.orders('plain');
const events: Input = (data) => data.events;
const AS_TEXT = 'read_csv(input, all_varchar = true)';

const select = (input: Input, flags: string): Command => ({
  argv: (data) => [process.execPath, CLI, 'select', input(data), ...flags.split(' ')],
});

export const jobs: Job[] = [
  {
    id: 'conversions/columns',
    title: '`select` of three columns of the orders, to CSV',
    ours: select(orders, '--column city,amount,note --format csv'),
    against: [
      versus('DuckDB', 2, duckDbExport(orders, `SELECT city, amount, note FROM ${AS_TEXT}`, 'csv')),
      versus('qsv', 1, { argv: (data) => ['qsv', 'select', 'city,amount,note', orders(data)] }),
    ],
  },
  {
    id: 'conversions/to-json',
    title: '`select` of all the orders, to JSON Lines',
    ours: select(orders, '--format jsonl'),
    against: [versus('DuckDB', 2, duckDbExport(orders, `FROM ${AS_TEXT}`, 'json'))],
  },
  {
    id: 'conversions/from-json',
    title: '`select` with a filter, from JSON Lines to CSV',
    ours: select(events, '--where ms>=100 --column user,place,page --format csv'),
    against: [
      versus(
        'DuckDB',
        1.2,
        duckDbExport(
          events,
          'SELECT "user", place, page FROM read_json(input) WHERE ms >= 100',
          'csv',
        ),
      ),
    ],
  },
];

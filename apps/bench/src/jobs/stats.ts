// `stats` on files of many shapes, as whole processes, with the file in the page cache.
import type { Data } from '../data.js';
import { type Job, versus } from '../job.js';
import * as tables from '../tables.js';
import { againstEngines, againstSql, PACKAGES, PROGRAM, statsCommand } from './engines.js';
import { racesOf } from './races.js';

const orders = (data: Data): string => data.orders('plain');
const requests = (data: Data): string => data.requests;

const BY_CITY = { by: ['city'], value: 'amount' };
const BY_URL = { by: ['req.url'], value: 'responseTime', format: 'json' } as const;
const SHORT_ROWS = { by: ['column_1'], value: 'column_2', format: 'short rows' } as const;

const rotatedSql = (data: Data): string =>
  JSON.stringify(
    `SELECT sum(column7), count(*), min(column7), max(column7), column6 FROM read_csv('${data.path('rotated-*.gz')}', delim = ' ', header = false, quote = '"') GROUP BY 5 ORDER BY 5`,
  );

export const jobs: Job[] = [
  againstEngines('stats/rows', 'Short rows, 400 keys', (data) => data.rows, SHORT_ROWS, 2),
  againstEngines('stats/csv', 'Two columns of the orders', orders, BY_CITY, 1.4),
  againstEngines('stats/two-keys', 'The orders by two keys', orders, {
    by: ['city', 'quantity'],
    value: 'amount',
  }),
  againstEngines(
    'stats/doubles',
    'Doubles of 17 digits',
    tables.doubles,
    { by: ['city'], value: 'c' },
    1.3,
  ),
  againstEngines('stats/wide', 'Two of 200 columns', tables.wide, BY_CITY),
  againstEngines('stats/quoted', 'Every field in quotes', tables.quoted, BY_CITY),
  againstEngines('stats/cjk', 'Chinese text, 20,000 keys', tables.chinese, BY_CITY),
  againstEngines('stats/long-keys', '100,000 keys of about 120 bytes, top ten', tables.longKeys, {
    by: ['url'],
    value: 'amount',
    top: 10,
  }),
  againstEngines(
    'stats/all-groups',
    'A million keys, all printed in order',
    (data) => tables.accounts(data, 1e6),
    {
      by: ['account'],
      value: 'amount',
    },
  ),
  againstEngines('stats/gzip', 'The orders, compressed with gzip', tables.packedOrders, {
    ...BY_CITY,
    format: 'gzip',
  }),
  againstEngines('stats/requests', "Time by URL, pino's JSON Lines", requests, BY_URL, 1.5),
  againstEngines(
    'stats/percentile',
    'The same, with a filter and p95',
    requests,
    { ...BY_URL, where: ['level', 30], percentile: 95 },
    1.3,
  ),
  againstSql(
    'stats/months',
    'Three figures by month and payment',
    tables.trips,
    {
      flags: '--every 1mo --time pickup --by payment --sum total --mean tip --max distance',
      figure: 'sum_total',
      sql: "SELECT sum(total), avg(tip), max(distance), count(*), date_trunc('month', pickup), payment FROM input GROUP BY 5, 6 ORDER BY 5, 6",
    },
    1.6,
  ),
  againstSql(
    'stats/distinct',
    'Distinct riders by origin, 1.3 million pairs',
    tables.trips,
    {
      flags: '--by origin --distinct rider',
      figure: 'distinct_rider',
      sql: 'SELECT count(DISTINCT rider), count(*), origin FROM input GROUP BY 3 ORDER BY 3',
    },
    0.9,
  ),
  againstEngines(
    'stats/array',
    'Time by place, one JSON array',
    tables.eventArray,
    { by: ['place'], value: 'ms', format: 'json' },
    1.7,
  ),
  {
    id: 'stats/files',
    title: '1,000 CSV files of 500 rows',
    ours: statsCommand(tables.days, { by: ['payment'], value: 'total' }),
    against: [versus('uDSV', 0.8, racesOf('tables').program('files', 'udsv', tables.days))],
  },
  {
    id: 'stats/rotated',
    title: '20 access logs, compressed with gzip',
    ours: statsCommand(tables.rotatedLogs, { by: ['status'], value: 'size' }),
    against: [
      versus('DuckDB', 1.2, {
        argv: (data) => [
          process.execPath,
          PROGRAM,
          'duckdb',
          tables.rotatedLogs(data)[0]!,
          rotatedSql(data),
        ],
        answer: (stdout) => stdout.trim(),
        needs: PACKAGES.duckdb,
      }),
    ],
  },
];

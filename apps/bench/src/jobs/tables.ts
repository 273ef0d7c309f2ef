// Whole processes, from start to exit, with the file in the page cache.
import { type Job, versus } from '../job.js';
import { statsCommand } from './engines.js';
import { racesOf } from './races.js';

const { program, race } = racesOf('tables');

export const jobs: Job[] = [
  race('times', 'Sum by hour, ISO 8601 times', (data) => [data.readings], 'udsv', 3.5),
  race('small', '`parseCsv` on 50,000 texts of 20 rows', (data) => [data.smallTable], 'udsv', 1),
  {
    id: 'tables/start-up',
    title: '`stats` on one file of 20 rows',
    rounds: 9,
    ours: statsCommand((data) => data.smallTable, { by: ['city'], value: 'amount' }),
    against: [
      versus(
        'a Papa Parse script',
        1,
        program('start-up', 'papaparse', (data) => [data.smallTable]),
      ),
    ],
  },
];

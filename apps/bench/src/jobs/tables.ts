// Whole processes, from start to exit, with the file in the page cache.
import type { Job } from '../job.js';
import { racesOf } from './races.js';

const { race } = racesOf('tables');

export const jobs: Job[] = [
  race('times', 'Sum by hour, ISO 8601 times', (data) => [data.readings], 'udsv', 3.5),
  race('small', '`parseCsv` on 50,000 texts of 20 rows', (data) => [data.smallTable], 'udsv', 1),
];

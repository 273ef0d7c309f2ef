// How the time of `stats` grows with the number of keys, for the same number of rows.
import type { Job } from '../job.js';
import { accounts } from '../tables.js';
import { againstEngines } from './engines.js';

export const jobs: Job[] = [1e3, 1e4, 1e5, 1e6, 1e7].map((keys) =>
  againstEngines(
    `keys/${keys}`,
    `${keys.toLocaleString('en-US')} keys`,
    (data) => accounts(data, keys),
    { by: ['account'], value: 'amount', top: 10 },
    1.3,
  ),
);

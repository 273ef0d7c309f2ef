import type { Job } from './job.js';

/** Each is loaded alone, so that a measured process holds only its own suite's libraries. */
export const SUITES: Record<string, () => Promise<{ jobs: Job[] }>> = {
  records: () => import('./jobs/records.js'),
  logs: () => import('./jobs/logs.js'),
  stats: () => import('./jobs/stats.js'),
  keys: () => import('./jobs/keys.js'),
  conversions: () => import('./jobs/conversions.js'),
  questions: () => import('./jobs/questions.js'),
  tables: () => import('./jobs/tables.js'),
  programs: () => import('./jobs/programs.js'),
  protocols: () => import('./jobs/protocols.js'),
  lines: () => import('./jobs/lines.js'),
  command: () => import('./jobs/command.js'),
  bytes: () => import('./jobs/bytes.js'),
  output: () => import('./jobs/output.js'),
  numbers: () => import('./jobs/numbers.js'),
  encodings: () => import('./jobs/encodings.js'),
  thresholds: () => import('./jobs/thresholds.js'),
};

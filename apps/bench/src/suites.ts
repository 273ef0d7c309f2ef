import type { Job } from './job.js';

/** Each is loaded alone, so that a measured process holds only its own suite's libraries. */
export const SUITES: Record<string, { title: string; load: () => Promise<{ jobs: Job[] }> }> = {
  lines: { title: 'Lines', load: () => import('./jobs/lines.js') },
  command: { title: 'The command', load: () => import('./jobs/command.js') },
  bytes: { title: 'Strict bytes', load: () => import('./jobs/bytes.js') },
  chunks: { title: 'Lazy bytes', load: () => import('./jobs/chunks.js') },
  output: { title: 'Output', load: () => import('./jobs/output.js') },
  numbers: { title: 'Numbers', load: () => import('./jobs/numbers.js') },
  encodings: { title: 'Encodings', load: () => import('./jobs/encodings.js') },
  thresholds: { title: 'Thresholds', load: () => import('./jobs/thresholds.js') },
};

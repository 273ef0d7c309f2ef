// Whole processes, from start to exit, with the file in the page cache.
import { fileURLToPath } from 'node:url';
import { type Command, type Job, versus } from '../job.js';

const PROGRAMS = fileURLToPath(new URL('programs/lines.js', import.meta.url));

function race(
  job: string,
  title: string,
  input: 'rows' | 'skewedLog' | 'events',
  target: number,
): Job {
  const program = (side: string): Command => ({
    argv: (data) => [process.execPath, PROGRAMS, job, side, data[input], data.scratch],
    answer: (stdout) => stdout.trim(),
  });
  const against = [versus('`readline`', target, program('readline'))];
  return { id: `programs/${job}`, title, ours: program('ours'), against };
}

export const jobs: Job[] = [
  race('count', 'Count by key, with `splitOnce` and a `ByteMap`', 'rows', 3),
  race('sum', 'Sum by key, with `toDouble` too', 'rows', 3),
  race('log', 'Bytes by path, with `split` and `words`', 'skewedLog', 2),
  race('grep', 'Write the log lines that match', 'skewedLog', 3),
  race('json', 'Parse JSON lines', 'events', 1.3),
  race('copy', 'Copy lines, asynchronously', 'events', 3),
  race('await', 'Await each line of a `Reader`', 'rows', 2),
];

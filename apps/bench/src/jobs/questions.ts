// Whole processes, from start to exit, with the file in the page cache.
import { CLI, type Command, type Job, versus } from '../job.js';

const command = (program: readonly string[], answer: Command['answer']): Command => ({
  argv: (data) => [...program, data.requests],
  ...(answer && { answer }),
});
const ours = (line: string, answer: Command['answer']): Command =>
  command([process.execPath, CLI, ...line.split(' ')], answer);

const rowsCounted = (stdout: string): number =>
  (JSON.parse(stdout) as { count: number }[]).reduce((sum, { count }) => sum + count, 0);
const stats = (flags: string): Command =>
  ours(`stats ${flags} --value responseTime --format json`, rowsCounted);

function addition(id: string, title: string, flags: string): Job {
  const against = [versus('our plain case', 0.77, stats('--by hostname'))];
  return { id: `questions/${id}`, title, ours: stats(`--by hostname ${flags}`), against };
}

export const jobs: Job[] = [
  addition('filter', '`stats` with `--where`', '--where level>=30'),
  addition('buckets', '`stats` with `--every`', '--every 1h'),
];

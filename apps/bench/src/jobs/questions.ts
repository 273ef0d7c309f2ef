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

/** The rows without their quotes, of which jq writes more, and without any header. */
const rowsPrinted = (stdout: string): string =>
  stdout.replaceAll('"', '').replace(/^time,.*\n/, '');

const JQ = 'select(.hostname == "web-1") | [.time, .req.url, .responseTime] | @csv';
const MILLER = [
  'filter',
  '$hostname == "web-1"',
  'then',
  'put',
  '$url = $req["url"]',
  'then',
  'cut',
  '-o',
  '-f',
  'time,url,responseTime',
];

export const jobs: Job[] = [
  addition('filter', '`stats` with `--where`', '--where level>=30'),
  addition('buckets', '`stats` with `--every`', '--every 1h'),
  {
    id: 'questions/select',
    title: '`select` to CSV',
    ours: ours(
      'select --where hostname=web-1 -c time -c req.url -c responseTime --format csv',
      rowsPrinted,
    ),
    against: [
      versus('jq', 1, command(['jq', '-r', JQ], rowsPrinted)),
      versus('Miller', 1, command(['mlr', '--ijsonl', '--ocsv', ...MILLER], rowsPrinted)),
    ],
  },
];

// Whole processes, from start to exit, with the file in the page cache.
import { fileURLToPath } from 'node:url';
import { CLI, type Command, type Comparison, type Job, versus } from '../job.js';

const READLINE_STATS = fileURLToPath(new URL('peers/readline-stats.js', import.meta.url));

const AWK_STATS = `
  { v = $2 + 0; if (!n[$1]++) lo[$1] = hi[$1] = v; else if (v < lo[$1]) lo[$1] = v; else if (v > hi[$1]) hi[$1] = v; s[$1] += v }
  END { for (k in n) printf "%s %d %s %s %.3f\\n", k, n[k], lo[k], hi[k], s[k] }`;

const rowsOf = (stdout: string): string[] => stdout.trim().split('\n');

/** The peers' sums drift in the last digits, so sums are compared in tenths. */
const comparable = (rows: readonly (string | undefined)[][]): string[] =>
  rows
    .map(([key, ...numbers]) =>
      [key, ...numbers.map((each) => Math.round(Number(each) * 10))].join(),
    )
    .sort();

const fromPeer = (stdout: string): string[] =>
  comparable(rowsOf(stdout).map((row) => row.split(' ')));
const fromOurs = (stdout: string): string[] =>
  comparable(
    rowsOf(stdout)
      .slice(1)
      .map((row) => row.split(',').filter((_, i) => i !== 3)),
  );
const numbers = (stdout: string): unknown => stdout.match(/(?<!\S)\d+(?!\S)/g);

function stats(
  id: string,
  title: string,
  input: 'rows' | 'hugeRows',
  threads: number,
  target: number | undefined,
  more: Comparison[] = [],
): Job {
  const readline: Command = {
    argv: (data) => [process.execPath, READLINE_STATS, data[input]],
    answer: fromPeer,
  };
  return {
    id: `command/${id}`,
    title,
    ours: {
      argv: (data) => [
        process.execPath,
        CLI,
        'stats',
        data[input],
        '--format',
        'csv',
        '--threads',
        String(threads),
      ],
      answer: fromOurs,
    },
    against: [versus('`readline` with a `Map`', target, readline), ...more],
  };
}

function count(id: string, title: string, flags: string[], target: number): Job {
  return {
    id: `command/${id}`,
    title,
    ours: {
      argv: (data) => [process.execPath, CLI, 'count', ...flags, data.hugeLog],
      answer: numbers,
    },
    against: [
      versus(`\`${['wc', ...flags].join(' ')}\``, target, {
        argv: (data) => ['wc', ...flags, data.hugeLog],
        answer: numbers,
      }),
    ],
  };
}

export const jobs: Job[] = [
  stats('stats', '`stats`, 10 million rows, 2 threads', 'rows', 2, 4),
  stats('stats-one-thread', '`stats`, 10 million rows, 1 thread', 'rows', 1, undefined),
  stats('stats-1gb', '`stats`, 1 GB, 2 threads', 'hugeRows', 2, 4, [
    versus('`mawk`', 1, {
      argv: (data) => ['mawk', '-F;', AWK_STATS, data.hugeRows],
      answer: fromPeer,
    }),
  ]),
  count('count-lines', '`count --lines`, 1 GB', ['-l'], 0.5),
  count('count', '`count`, 1 GB', [], 1),
  {
    id: 'command/convert',
    title: '`convert` from UTF-16 to UTF-8, 1 GB',
    ours: {
      argv: (data) => [process.execPath, CLI, 'convert', '--from', 'utf-16le', data.hugeUtf16],
    },
    against: [
      versus('`iconv`', 1, {
        argv: (data) => ['iconv', '-f', 'UTF-16LE', '-t', 'UTF-8', data.hugeUtf16],
      }),
    ],
  },
];

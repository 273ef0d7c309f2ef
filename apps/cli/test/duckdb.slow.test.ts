// Filters, time buckets and percentiles on a generated log, against DuckDB's answers.
import { scratchFolder, seeded } from '@bytestring/test-kit';
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { beforeAll, expect, it } from 'vitest';
import { run } from './run.js';

/** DuckDB is installed by the test, because it is too large to be a dependency. */
const DUCKDB = '@duckdb/node-api@1.5.6-r.1';

const scratch = scratchFolder();
let database;

beforeAll(async () => {
  writeFileSync(scratch('package.json'), '{}');
  execFileSync('npm', ['install', '--no-audit', '--no-fund', DUCKDB], { cwd: scratch('') });
  database = await createRequire(scratch('package.json'))(
    '@duckdb/node-api',
  ).DuckDBConnection.create();

  // The log runs over the night on which Oslo's clocks go forward.
  const random = seeded(23);
  const line = () =>
    JSON.stringify({
      time: Date.UTC(2026, 2, 27) + random(4 * 864e5),
      level: random(20) ? ['info', 'warn', 'error'][random(3)] : undefined,
      req: { url: `/page/${random(1 + random(50))}` },
      status: [200, 200, 404, 500, 503][random(5)],
      ms: random(50) ? random(90_000) / 100 : null,
    });
  writeFileSync(scratch('log'), Array.from({ length: 200_000 }, line).join('\n'));
});

const LOCAL_DAY =
  "timezone('UTC', timezone('Europe/Oslo', date_trunc('day', timezone('Europe/Oslo', to_timestamp(time / 1000)))))";

it.each([
  ['--by req.url', 'req.url', 'true'],
  [
    '--by req.url --where level!=info --where req.url~/1',
    'req.url',
    "level IS DISTINCT FROM 'info' AND contains(req.url, '/1')",
  ],
  ['--every 1h --where status>=500', 'time // 3600000 * 3600000', 'status >= 500'],
  [
    '--every 5m --where time<2026-03-28 --where level=error',
    'time // 300000 * 300000',
    "epoch_ms(time) < '2026-03-28' AND level = 'error'",
  ],
  ['--every 1d --zone Europe/Oslo --where ms<=450.5', `epoch_ms(${LOCAL_DAY})`, 'ms <= 450.5'],
])('%s', async (flags, key, filter) => {
  const statistics =
    'count(*), min(ms), max(ms), sum(ms), quantile_cont(ms, 0.5), quantile_cont(ms, 0.95), quantile_cont(ms, 0.999)';
  const sql = `SELECT ${key}, ${statistics} FROM read_json('${scratch('log')}') WHERE ms IS NOT NULL AND ${filter} GROUP BY 1 ORDER BY 1`;
  const want = (await database.runAndReadAll(sql))
    .getRows()
    .map(([name, ...rest]) => [
      String(name),
      ...rest.map((each) => expect.closeTo(Number(each), 4)),
    ]);
  expect(want.length).toBeGreaterThan(3);

  for (const threads of ['1', '3']) {
    const { stdout, stderr } = run([
      'stats',
      scratch('log'),
      ...`${flags} --value ms --percentiles 50,95,99.9 --format json --threads ${threads}`.split(
        ' ',
      ),
    ]);
    expect(stderr).not.toContain('error:');
    const got = JSON.parse(stdout).map((group) => [
      flags.startsWith('--every') ? String(Date.parse(group.key)) : group.key,
      ...['count', 'min', 'max', 'sum', 'p50', 'p95', 'p99.9'].map((statistic) => group[statistic]),
    ]);
    expect(got).toEqual(want);
  }
});

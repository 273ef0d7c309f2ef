// Filters, time buckets, percentiles and charts.
import { expect, it, onTestFinished, vi } from 'vitest';
import { call } from './call.js';
import { files } from './run.js';

const file = files();
const entry = (time, path, status) =>
  `::1 - - [01/Mar/2026:${time}:00 +0000] "GET ${path} HTTP/1.1" ${status} 5\n`;
const ACCESS =
  entry('10:05', '/a?x', 500) +
  entry('10:10', '/a?y', 200) +
  entry('10:50', '/b', 503) +
  entry('13:00', '/a', 500);
const APP = [1, 2, 3, 10]
  .map((ms) => `{"time":${1772359200000 + ms * 6e5},"req":{"url":"/${ms % 2}"},"ms":${ms}}\n`)
  .join('');

const TRIPS =
  'time,rider,km,total\n2026-02-28T22:30Z,ann,1,0.1\n2026-02-28T23:30Z,ann,2,0.1\n2026-03-05,bob,4,0.2\n2026-03-09,ann,3,0.3\n';

const stats = (content, flags) => call(['stats', file(content), ...flags.split(' ')]);

it.each([
  [
    ACCESS,
    '--where status>=500 --every 1h --count',
    'time,count 2026-03-01T10:00:00Z,2 2026-03-01T13:00:00Z,1',
  ],
  [
    ACCESS,
    '--by pathname --count --where path~? --where time<2026-03-01T11:06 --zone +01:00',
    'pathname,count /a,1',
  ],
  [
    APP,
    '--by req.url --value ms --percentiles 50,95 --sort p95 --top 1',
    'req.url,count,min,mean,max,sum,p50,p95 /0,2,2,6,10,12,6,9.6',
  ],
  [
    APP,
    '--every 1d --zone Asia/Tokyo --key req.url --count --where time>2026-03-01T19:25',
    'time,req.url,count 2026-03-01T00:00:00+09:00,/0,1 2026-03-01T00:00:00+09:00,/1,1',
  ],
  [
    APP,
    '--by none --value ms --percentiles 50 --sort p50 --where ms>99',
    'count,min,mean,max,sum,p50 0,,,,,',
  ],
  [
    'ts=1772359200.5 a=1 b=2\nts=1772359230 a=1 b=2\n',
    '--every 30s --count',
    'ts,count 2026-03-01T10:00:00Z,1 2026-03-01T10:00:30Z,1',
  ],
  [
    'Date;Kind\n1.3.2026;a\n1.3.2026;b\n',
    '--every 1d --count --time-format d.M.yyyy',
    'Date,count 2026-03-01T00:00:00Z,2',
  ],
  [
    'a,2026-03-01,5\nb,2026-03-01,6\n',
    '--every 1d --time 2 --value 3 --where 1!=a',
    'time,count,min,mean,max,sum 2026-03-01T00:00:00Z,1,6,6,6,6',
  ],
  [
    TRIPS,
    '--every 1mo --zone Europe/Berlin --mean km --distinct rider --sum 4',
    'time,count,mean_km,distinct_rider,sum_total 2026-02-01T00:00:00+01:00,1,1,1,0.1 2026-03-01T00:00:00+01:00,3,3,2,0.6',
  ],
  [
    TRIPS,
    '--by rider --max km --sum total --sort MAX_km --top 1',
    'rider,count,max_km,sum_total bob,1,4,0.2',
  ],
  [
    TRIPS,
    '--by none -v km -v total --percentiles 50 --where rider=bob',
    'count,count_km,min_km,mean_km,max_km,sum_km,p50_km,count_total,min_total,mean_total,max_total,sum_total,p50_total 1,1,4,4,4,4,4,1,0.2,0.2,0.2,0.2,0.2',
  ],
  [
    TRIPS,
    '--by none -v km --distinct rider',
    'count,min,mean,max,sum,distinct_rider 4,1,2.5,4,10,2',
  ],
  [
    TRIPS,
    '--by none --sum km --distinct rider --where rider=eve',
    'count,sum_km,distinct_rider 0,,0',
  ],
  ['k,"a,b"\nx,1\n', '--sum 2', 'k,count,"sum_a,b" x,1,1'],
  ['k;v;w\na;1;1,5\nb;2;2,5\n', '--count --where w>2', 'k,count b,1'],
])('answers question %#', async (content, flags, want) => {
  const { stdout, stderr } = await stats(content, `${flags} --format csv`);
  expect({ stdout, stderr }).toEqual({ stdout: `${want.replaceAll(' ', '\n')}\n`, stderr: '' });
});

it.each([
  ['country in NO,SE', 'a b'],
  ['country NOT IN (NO, NA)', 'b d'],
  ['path in "/a,b?x=1", /health', 'c d'],
  ['price in USD in 5.0,7', 'a c'],
  ['price in USD>5', 'c'],
  ['path!~health', 'a b d'],
  ['path=~^/api/(v1|v2)$', 'a b'],
  ['country=', 'd'],
  ['price in USD=', 'b d'],
  ['country != ""', 'a b c'],
])('keeps the rows that pass %s', async (test, want) => {
  const csv =
    'id,country,path,price in USD\na,NO,/api/v1,5\nb,SE,/api/v2,NA\nc,NA,/health,7\nd,,"/a,b?x=1",\n';
  const flags = ['--where', test, '--format', 'json'];
  const selected = JSON.parse((await call(['select', ...flags], csv)).stdout);
  const counted = JSON.parse((await call(['stats', '--count', ...flags], csv)).stdout);
  expect([selected.map(({ id }) => id).join(' '), counted.map(({ key }) => key).join(' ')]).toEqual(
    [want, want],
  );
});

it('merges the distinct values of many files, and prints null for no value', async () => {
  const paths = Array.from({ length: 7 }, (_, i) => file(`k,v,w\na,${i % 5},\n`));
  const { stdout, stderr } = await call([
    'stats',
    ...paths,
    '--distinct',
    'v',
    '--min',
    'w',
    '--format',
    'json',
  ]);
  expect(JSON.parse(stdout)).toEqual([
    { key: 'a', keys: ['a'], count: 7, distinct_v: 5, min_w: null },
  ]);
  expect(stderr.match(/1 missing value in the column "w"/g)).toHaveLength(7);
});

it('draws the figure that --chart names, and takes any other word after it for a file', async () => {
  const path = file(TRIPS.replace('km', 'k|\x1bm'));
  const title = async (...args) =>
    (await call(['stats', '--by', 'rider', '--sum', '3', '--max', 'total', ...args])).stdout.split(
      '\n',
    )[0];
  expect(await title(path, '--chart', 'max_total')).toMatch(/ \| max_total \| max_total$/);
  expect(await title('--chart', path)).toBe(
    String.raw`| rider | count | sum_k\|\x1bm | max_total | sum_k|\x1bm`,
  );
});

it('merges files that write their times differently, and prints percentiles in JSON', async () => {
  const flags = '--every 1d --value ms --percentiles 50 --format json'.split(' ');
  const { stdout } = await call(['stats', file(APP), file('time,ms\n2026-03-01,4\n'), ...flags]);
  expect(JSON.parse(stdout)).toMatchObject([{ key: '2026-03-01T00:00:00Z', count: 5, p50: 3 }]);
});

it('draws bars to the width of the terminal, with gaps', async () => {
  vi.stubEnv('COLUMNS', '43');
  onTestFinished(() => vi.unstubAllEnvs());
  expect(
    (await stats(ACCESS, '--where status>=500 --every 1h --count --chart')).stdout.split('\n'),
  ).toEqual([
    '| time                 | count | count',
    '| :------------------- | ----: |',
    '| 2026-03-01T10:00:00Z |     2 | ██████████',
    '| 2026-03-01T11:00:00Z |     0 |',
    '| 2026-03-01T12:00:00Z |     0 |',
    '| 2026-03-01T13:00:00Z |     1 | █████',
    '',
  ]);
});

it('shortens a long run of empty buckets', async () => {
  const lines = (
    await stats('time,v\n1970-01-01,-1\n2026-03-01,2\n', '--every 1s --chart')
  ).stdout.split('\n');
  expect(lines).toHaveLength(106);
  expect([lines[2], lines.at(-3)]).toEqual([
    expect.stringContaining('░'),
    expect.stringMatching(/^\| \.\.\. /),
  ]);
});

it.each([
  [APP, '--where levle=error --count', 2, /No row has the field "levle"/],
  ['a,b\nx,1\n', '--where c=1', 2, /no column is named "c"/],
  [APP, '--where ms', 2, /status>=500/],
  [APP, '--where ms==1', 2, /status>=500/],
  [APP, '--where ms>fast', 2, /a finite number, or a time/],
  [APP, '--where req.url>1 --count', 1, /Line 1: "\/1" is not a finite number/],
  ['a,b\nx,1\n', '--every 1h', 2, /--time/],
  ['date,b\n20260301,1\n', '--every 1h', 1, /not a valid time.*--time-format/],
  [APP, '--every 1q', 2, /such as 5m/],
  [APP, '--every 1h --zone Olso', 2, /IANA/],
  [APP, '--by req.url --percentiles 50', 2, /needs a column of numbers/],
  [APP, '--value ms --percentiles 101', 2, /from 0 to 100/],
  [APP, '--value ms --sort p95', 2, /needs --percentiles 95/],
  [TRIPS, '--sum km --sort sum', 2, /which has count, sum_km/],
  [TRIPS, '--sum rider', 1, /holds text[^]*--sum km/],
  [TRIPS, '--where rider=~[', 2, /regular expression/],
  [APP, '--chart --format csv', 2, /Remove --format/],
])('rejects mistake %#', async (content, flags, status, message) => {
  expect(await stats(content, flags)).toMatchObject({
    status,
    stdout: '',
    stderr: expect.stringMatching(message),
  });
});

import * as B from '@bytestring/bytes-core';
import { file } from '@bytestring/line-io/node';
import * as built from '@bytestring/records';
import { summarizeFile } from '@bytestring/records/node';
import { forAllSeeds, isRepeat, scratchFolder } from '@bytestring/test-kit';
import { readFileSync, writeFileSync } from 'node:fs';
import { text as textOf } from 'node:stream/consumers';
import { describe, expect, it } from 'vitest';
import { damaged, pick, times } from '../../../test/random.js';
import { expectParity, firstError, read } from '../../../test/reading.js';
import {
  allColumns,
  copyRecords,
  groupsOf,
  int,
  optional,
  sniffSync,
  syslog,
  text,
  timestamp,
} from '../../index.js';

const scratch = scratchFolder();
const rowsOf = (input, options) =>
  expectParity(B.utf8(input), undefined, { ...syslog, ...options }).map(
    (event) => event[1] ?? 'bad',
  );

describe('a log that a real program wrote', () => {
  const entriesOf = (name, year) => {
    const log = B.from(
      readFileSync(new URL(`../../../test/fixtures/syslog/${name}.log`, import.meta.url)),
    );
    const columns = {
      time: timestamp({ zone: 'Europe/Oslo' }),
      host: text(),
      pid: optional(int()),
      message: text(),
    };
    return expectParity(log, columns, sniffSync(log, { year }).dialect).map(([, entry]) => entry);
  };
  const accepted = String.raw`Accepted key for "ann": [ok] C:\\dir`;

  it.each(['short', 'short-precise', 'short-iso', 'short-iso-precise'])(
    'journalctl -o %s',
    (form) => {
      const later = Date.UTC(2026, 11, 31, 23, 0, 1, form.endsWith('precise') ? 500 : 0);
      expect(entriesOf(`journalctl-${form}`, 2026)).toEqual([
        { time: Date.UTC(2026, 11, 31, 22, 59, 59), host: 'web', pid: 812, message: accepted },
        { time: later, host: 'web', pid: undefined, message: 'café closed' },
        { time: later, host: 'web', pid: undefined, message: '  at once' },
      ]);
    },
  );

  it.each(['traditional', '5424'])('rsyslog, %s', (form) => {
    const iso = entriesOf('rsyslog-iso');
    const rough = ({ time, message, ...rest }) => [Math.floor(time / 1000), message.trim(), rest];
    expect(iso[0]).toMatchObject({ host: 'web', pid: 812, message: accepted });
    expect(entriesOf(`rsyslog-${form}`, new Date(iso[0].time).getFullYear()).map(rough)).toEqual(
      iso.map(rough),
    );
  });
});

const T = 'Mar  1 10:00:00';
const ISO = '2026-03-01T10:00:00Z';
const DATA = String.raw`[a@1 b="x \] \" y"][c]`;
const LINES = [
  [`${T} h sshd(pam_unix)[7]: a: b`, [T, 'h', 'sshd(pam_unix)', '7', 'a: b']],
  [`${T} h last message repeated 2 times`, [T, 'h', '', '', 'last message repeated 2 times']],
  [`${T} h Web Helper[7]: a`, [T, 'h', 'Web Helper', '7', 'a']],
  [`${T}.25 h launchd[1] (a[2]): b`, [`${T}.25`, 'h', 'launchd', '1', '(a[2]): b']],
  [`${ISO} h cron:`, [ISO, 'h', 'cron', '', '']],
  [`<34>${T} h su: a`, [T, 'h', 'su', '', 'a', '34']],
  [`<165>1 ${ISO} h app 7 ID47 ${DATA} \ufeffé`, [ISO, 'h', 'app', '7', 'é', '165', 'ID47', DATA]],
  ['<0>1 - - - - - -', ['', '', '', '', '', '0', '', '']],
  [`<0>1 ${ISO} h app - - [cut a`, 'bad'],
  [`${T} h`, 'bad'],
  [`${' '.repeat(40)}nothing to continue`, 'bad'],
];

it.each(LINES)('splits %s', (line, want) => {
  expect(rowsOf(`${line}\n${line}\n`)).toEqual([want, want]);
});

it('is split the same way with and without the kernel', () => {
  forAllSeeds(150, (random) => {
    const line = () => pick(random, LINES)[0];
    const lines = times(40, () =>
      random(2) ? line() : damaged(random, line(), ['', ...' -:[]"\\<>1.\t']),
    );
    const columns = pick(random, [
      undefined,
      allColumns(),
      { time: text(), data: text(), pid: text() },
    ]);
    expectParity(
      B.utf8(lines.join('\n')),
      columns,
      { ...syslog, year: pick(random, [2026, undefined]) },
      random,
    );
  });
});

describe('a time without a year', () => {
  const logOf = (...days) => days.map((day, i) => `${day} 10:00:00 h p${i}: a\n`).join('');

  it('takes the year that is nearest to the line before', () => {
    const log = logOf('Dec 31', 'Jan  1', 'Dec 31', 'Jan  1', 'Jun  1', 'Nov  1', 'Feb 29');
    expect(
      rowsOf(log, { year: 2026 })
        .map(([time]) => time.slice(0, 10))
        .join(' '),
    ).toBe('2026-12-31 2027-01-01 2026-12-31 2027-01-01 2027-06-01 2027-11-01 2028-02-29');
    const where = [{ column: 'program', op: '=', value: 'p5' }];
    expect(rowsOf(log, { year: 2026, where })[0][0]).toBe('2027-11-01T10:00:00');
  });

  it('is an error that names the option, but only if it is read as a time', () => {
    const log = logOf('Feb 29');
    expect(read(log, { time: text() }, syslog)).toEqual([{ time: 'Feb 29 10:00:00' }]);
    expect(firstError(log, { time: timestamp() }, syslog)).toMatchObject({
      option: 'year',
      thrown: true,
    });
    expect(read(log, { time: timestamp() }, { ...syslog, year: 2026 })).toEqual(['bad line 1']);
  });

  it.skipIf(isRepeat)('goes on from one file to the next, whatever the threads', async () => {
    const paths = [logOf('Jan  2'), logOf('Dec 26', 'Jan  1').repeat(30_000), logOf('Dec 19')].map(
      (log, i) => (writeFileSync(scratch(`syslog.${i}`), log), scratch(`syslog.${i}`)),
    );
    const query = { every: { column: 'time', interval: '1y' } };
    const summary = await summarizeFile(paths, query, { ...built.syslog, year: 2027, threads: 3 });
    expect(Array.from(groupsOf(summary), ({ count }) => count)).toEqual([30_001, 30_001]);

    const { readable, writable } = new TransformStream();
    const output = textOf(readable);
    const inputs = [paths[0], paths[2]].map((path) => ({ source: file(path) }));
    await copyRecords(inputs, writable, { columns: ['time'], from: { ...syslog, year: 2027 } });
    expect(await output).toBe('time\r\n2027-01-02T10:00:00\r\n2026-12-19T10:00:00\r\n');
  });
});

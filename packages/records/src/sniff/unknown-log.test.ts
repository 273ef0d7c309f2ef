import * as B from '@bytestring/bytes-core';
import { thrownBy } from '@bytestring/test-kit';
import { expect, it } from 'vitest';
import { parseCsv, sniffSync } from '../index.js';

const linesOf = (line) =>
  ['one', 'two more', 'three, or 4'].map((words) => `${line.replace('…', words)}\n`).join('');

// Made-up lines in the layouts of well-known programs.
const SURE = [
  '081109 203615 148 INFO dfs.Node: block …',
  '2026-03-01 18:01:47,978 INFO [main] a.B: started …',
  '2026-03-01 18:01:47,978 - db - INFO - opened …',
  '26/03/01 20:10:40 INFO executor.Backend: registered …',
  '- 1772359200 2026.03.01 R02-M1 2026-03-01-15.42.50.675872 R02-M1 RAS KERNEL INFO cache …',
  '2026-03-01 04:30:30, Info                  CBS    Loaded …',
  '[Sun Mar 01 04:47:44 2026] [notice] worker …',
  '[03.01 16:49:06] chrome.exe - opened …',
  'api.log.1.2026-03-01_13:55:31 2026-03-01 00:00:00.008 25746 INFO nova.api …',
  '2026-03-01T10:00:00Z INFO server: started …',
  'WARNING:root:disk …',
  'h2 2026-03-01T10:00:00.1Z app/a/1 192.0.2.1:80 - -1 -1 -1 503 - 34 366 "GET https://example.org:443/ HTTP/2.0" "…"',
];
const POSSIBLE = [
  '134681 node-246 unix.hw state_change 1772359200 1 Component State …',
  '- 1772359200 2026.03.01 dn228 Mar 1 12:01:01 dn228/dn228 crond[2915]: session …',
  '03-01 16:13:38.811  1702  2395 D WindowManager: opening …',
  '2026/03/01 10:00:00 listening on port …',
];

it.each([...SURE, ...POSSIBLE])('asks for the pattern of %s', (line) => {
  for (const log of [linesOf(line), `Starting up\n${linesOf(line)}\tat a.B.c(B.java:7)\n`])
    expect(thrownBy(() => sniffSync(B.utf8(log)))).toMatchObject({
      reason: 'unknown-log',
      message: expect.stringContaining("logFormat('$date $time $level $message')"),
    });
});

it.each([
  ...SURE.map((line) => [line, 'unknown-log']),
  ['Mar  1 10:00:00 web cron[7]: …', 'other-format'],
  ['2026-03-01T10:00:00Z stdout F …', 'container-log'],
])('is no header for a reader either: %s', (line, reason) => {
  expect(thrownBy(() => parseCsv(linesOf(line)))).toMatchObject({ reason });
});

it.each([
  ['2026-03-01 10:00:00 12.5 3\n2026-03-01 10:01:00 13.5 4\n', 4],
  ['time level name ms\n10:00:00 INFO api 12\n10:00:01 WARN db 3\n', 4],
  ['2026-03-01 10:00:00,INFO,up and running\n2026-03-01 10:00:01,WARN,slow\n', 3],
  ['2026-03-01 10:00:00,123\n2026-03-01 10:00:01,456\n', 2],
  ['Sun Mar 01 2026 10:00:00 GMT+0100 (Central European Time),5\n'.repeat(3), 2],
  ['2026-03-01 10:00:00 INFO export of sales\ncity,amount\nOslo,1\nRome,2\n', 2],
  ['INFO 12\nERROR 3\n', 2],
])('still reads the table %j', (table, width) => {
  const sniffed = sniffSync(B.utf8(table));
  expect([sniffed.dialect.format, sniffed.width]).toEqual([undefined, width]);
});

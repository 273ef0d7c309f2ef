import { utf8 } from '@bytestring/bytes-core';
import { expect, it } from 'vitest';
import { analyseLog } from './log-analyser.js';

it('ranks paths, and reports what it cannot read', async () => {
  const entry = (path, status) =>
    `10.0.0.1 - - [01/Jan/2026:00:00:00 +0000] "GET ${path} HTTP/1.1" ${status} 7\r\n`;
  expect(
    await analyseLog(
      utf8(`${entry('/a', 200)}${entry('/b?q=1', 503)}garbage\n${entry('/b', 200)}`),
    ),
  ).toEqual({
    requests: 3,
    serverErrors: 1,
    busiest: [
      ['/b', 2],
      ['/a', 1],
    ],
    malformed: [3],
  });
});

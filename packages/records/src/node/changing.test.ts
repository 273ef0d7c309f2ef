// These tests use real threads, which need the built package.
import { file, follow } from '@bytestring/line-io/node';
import * as R from '@bytestring/records';
import { mapRanges, summarizeFile } from '@bytestring/records/node';
import { checkChangingFile, scratchFolder } from '@bytestring/test-kit';
import { writeFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';

const scratch = scratchFolder();
const SUMMARIZE = new URL('../../test/fixtures/summarize.js', import.meta.url);
const dialect = { header: ['n'] };
const query = { value: 'n' };
const sumOf = (summary) => [...R.groupsOf(summary)][0].sum;

const eachRecord = (forEach) => async (path, change, see) => {
  let sum = 0;
  await forEach(
    file(path),
    { n: R.int() },
    ({ n }) => void (change(), see(n), (sum += n)),
    dialect,
  );
  return sum;
};

const summary = (summarize) => async (path, change) =>
  sumOf(await summarize(path, { ...dialect, onProgress: change }));

it.each([
  ['forEachRecord', eachRecord(R.forEachRecord)],
  ['forEachRecordSync', eachRecord(R.forEachRecordSync)],
  ['summarize', summary((path, options) => R.summarize(file(path), query, options))],
  ['summarizeSync', summary((path, options) => R.summarizeSync(file(path), query, options))],
  ...[1, 2].flatMap((threads) => [
    [
      `summarizeFile on ${threads} threads`,
      summary((path, options) => summarizeFile(path, query, { ...options, threads })),
    ],
    [
      `mapRanges on ${threads} threads`,
      async (path, change) => {
        const parts = mapRanges(path, SUMMARIZE, { ...dialect, threads, data: query });
        change();
        return sumOf(R.mergeSummaries(await parts));
      },
    ],
  ]),
])('%s handles a file that changes', (_, read) => checkChangingFile(scratch('changing'), read));

describe('records of a followed file', () => {
  const le = (text) => Buffer.from(text, 'utf16le');

  /** The first three records, if the file is rewritten after the first. */
  async function acrossTruncation(before, after, options) {
    writeFileSync(scratch('log'), before);
    const source = follow(scratch('log'), { interval: 1 });
    const seen = [];
    for await (const { k, v } of R.records(source, { k: R.text(), v: R.text() }, options)) {
      if (seen.push(k + v) === 3) break;
      if (seen.length === 1) writeFileSync(scratch('log'), after);
    }
    return seen;
  }

  it.each([
    ['the header again', 'k,v\na,1\nb,2\n', '\ufeffk,v\nc,3\n'],
    ['no header', 'k,v\na,1\nb,2', 'c,3\n'],
    ['UTF-16', le('\ufeffk,v\r\na,1\r\nb,2'), le('\ufeffk,v\r\nc,3\r\n')],
    ['a stated encoding', le('k,v\na,1\nb,2\n'), le('c,3\n'), { encoding: 'utf-16le' }],
    ['JSON Lines', '{"k":"a","v":"1"}\n{"k":"b","v":"2"}', '{"k":"c","v":"3"}\n', R.jsonLines],
  ])('continue in the next file, with %s', async (_, before, after, options) => {
    expect(await acrossTruncation(before, after, options)).toEqual(['a1', 'b2', 'c3']);
  });

  it('report an open quote at the end of its own file', async () => {
    const errors = [];
    const options = { onInvalid: (error) => errors.push(error.line) };
    expect([await acrossTruncation('k,v\na,1\nb,"2\n', 'c,3\nd,4\n', options), errors]).toEqual([
      ['a1', 'c3', 'd4'],
      [3],
    ]);
  });

  it('throw if the columns change their order', async () => {
    await expect(acrossTruncation('k,v\na,1\n', 'v,k\n2,b\n')).rejects.toMatchObject({
      code: 'FILE_CHANGED',
    });
  });
});

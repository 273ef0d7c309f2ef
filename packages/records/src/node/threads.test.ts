// These tests use real threads, which need the built package.
import { isByteStringError } from '@bytestring/bytes-core';
import { file } from '@bytestring/line-io/node';
import { forEachRecordSync, groupsOf, int, summarizeSync } from '@bytestring/records';
import { mapRanges, summarizeFile } from '@bytestring/records/node';
import { isRepeat, runModule, scratchFolder } from '@bytestring/test-kit';
import { statSync, writeFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { times } from '../../test/random.js';

const scratch = scratchFolder();
const TASK = new URL('../../test/fixtures/task.js', import.meta.url);

function saved(name, content) {
  writeFileSync(scratch(name), content);
  return scratch(name);
}

const row = (id) => `${id},key ${id % 7},${id % 100}.5,"a\r\nb"\r\n`;
const rows = times(40_000, row);
/** The middle is one quoted field, full of lines that look like rows. */
const decoy = `0,key 0,1,"${'1,key 1,1,x\r\n'.repeat(80_000)}"\r\n`;
const content = `\ufeffTitle\r\nid,key,value,note\r\n${rows.join('')}${decoy}${rows.join('')}`;
const path = saved('orders.csv', content);
const dialect = { skipLines: 1 };
const query = { by: 'key', value: 'value' };

describe('summarizeFile', () => {
  it('matches summarize, reports the header once, and reports progress to the end', async () => {
    const [headers, progress] = [[], []];
    const callbacks = {
      onHeader: (names) => headers.push(names),
      onProgress: (each) => progress.push(each),
    };
    const summary = await summarizeFile(path, query, { ...dialect, ...callbacks, threads: 3 });
    expect([...groupsOf(summary)]).toEqual([
      ...groupsOf(summarizeSync(file(path), query, dialect)),
    ]);
    expect([headers.length, progress.at(-1)]).toEqual([
      1,
      { bytes: statSync(path).size, lines: 240_003 },
    ]);
  });

  it.skipIf(isRepeat)('uses the parts that its workers read, from ESM and from CommonJS', () => {
    // The calling thread stalls in its callback until the others have read most of the file.
    const { stdout, stderr } = runModule(`
      import { createRequire } from 'node:module';
      import { groupsOf } from '@bytestring/records';
      for (const load of [(name) => import(name), createRequire(process.cwd() + '/')]) {
        let [last, leap] = [0, 0];
        const onProgress = ({ bytes }) => {
          [last, leap] = [bytes, Math.max(leap, bytes - last)];
          if (leap < 300_000) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 400);
        };
        const { summarizeFile } = await load('@bytestring/records/node');
        const summary = await summarizeFile(${JSON.stringify(path)}, {}, { skipLines: 1, threads: 2, onProgress });
        console.log(leap >= 300_000 && last > leap, [...groupsOf(summary)][0].count);
      }`);
    expect([stdout, stderr]).toEqual(['true 80001\n'.repeat(2), '']);
  });

  it('reads UTF-16, and a file that has no size', async () => {
    const wide = saved('wide.csv', Buffer.from(content, 'utf16le'));
    expect((await summarizeFile(wide, query, { ...dialect, threads: 2 })).size).toBe(7);
    expect((await summarizeFile(saved('empty.csv', ''), { by: 0 })).size).toBe(0);
  });

  it('stops when the signal is aborted', async () => {
    const controller = new AbortController();
    const options = {
      ...dialect,
      threads: 2,
      signal: controller.signal,
      onProgress: ({ bytes }) => bytes > 2e5 && controller.abort(),
    };
    await expect(summarizeFile(path, query, options)).rejects.toMatchObject({ name: 'AbortError' });
  });
});

describe('mapRanges', () => {
  const options = { ...dialect, threads: 4, data: { factor: 1 } };

  it('gives each record to one thread, with its line number in the whole file', async () => {
    const want = { ids: [], lines: [] };
    forEachRecordSync(
      file(path),
      { id: int() },
      ({ id }, line) => (want.ids.push(id), want.lines.push(line)),
      dialect,
    );
    const results = await mapRanges(path, TASK, options);
    for (const name of ['ids', 'lines'])
      expect(results.flatMap((result) => result[name]).join()).toBe(want[name].join());
    expect(new Set(results.map(({ threadId }) => threadId)).size).toBeGreaterThan(2);
  });

  it('reads a small file, and UTF-16, as one range', async () => {
    for (const input of ['\nid\n1\n', Buffer.from(content, 'utf16le')])
      expect(await mapRanges(saved('one.csv', input), TASK, options)).toHaveLength(1);
  });

  it('throws the first error of the file, with all its properties', async () => {
    const spoiled = saved('bad.csv', content.replaceAll('\n39999,', '\nx,'));
    const error = await mapRanges(spoiled, TASK, options).catch((thrown) => thrown);
    expect(isByteStringError(error)).toBe(true);
    expect(error).toMatchObject({
      code: 'INVALID_SYNTAX',
      line: 80_001,
      column: 'id',
      text: '"x"',
    });
  });

  it.each([
    ['export const task = 1;', /default export/],
    ['export default () => process.exit(3);', /code 3/],
    ['export default () => () => 1;', /could not be cloned/],
    ['export default () => { throw new RangeError("Mine."); };', /Mine/],
  ])('settles when the module is %j', async (code, message) => {
    await expect(mapRanges(path, saved(`task-${code.length}.mjs`, code), options)).rejects.toThrow(
      message,
    );
  });

  it('rejects a callback, which no thread could call', async () => {
    await expect(mapRanges(path, TASK, { onInvalid: () => undefined })).rejects.toThrow(
      'onInvalid',
    );
  });
});

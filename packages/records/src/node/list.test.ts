// These tests use real threads, which need the built package.
import { groupsOf } from '@bytestring/records';
import { summarizeFile } from '@bytestring/records/node';
import { scratchFolder } from '@bytestring/test-kit';
import { statSync, writeFileSync } from 'node:fs';
import { PassThrough } from 'node:stream';
import { gzipSync } from 'node:zlib';
import { expect, it } from 'vitest';
import { times } from '../../test/random.js';

const scratch = scratchFolder();
const query = { by: 'k', value: 'v' };
let made = 0;

function saved(content) {
  writeFileSync(scratch(`file-${++made}`), content);
  return scratch(`file-${made}`);
}

const FORMS = [
  (i) => `k,v\na,${i}\nb,NA\n`,
  (i) => `v;k\n${i},0;a\n`,
  (i) => gzipSync(`Title\n\nk\tv\na\t${i}\n`),
  (i) => `{"k":"a","v":${i}}\n`,
];
const paths = times(40, (i) => saved(FORMS[i % 4](i)));

/** Holds the calling thread up once, so that a worker takes files. */
function stalling() {
  let hasStalled = false;
  return () => {
    if (!hasStalled) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 400);
    hasStalled = true;
  };
}

async function outcomeOf(files, options) {
  const errors = [];
  const onInvalid = ({ message }) => errors.push(message);
  const all = { sniff: true, onInvalid, ...options };
  const summary = await summarizeFile(files, query, all).catch(({ message }) => message);
  return typeof summary === 'string' ? summary : [[...groupsOf(summary)], summary.notices, errors];
}

it('reads each file in its own dialect, and reports progress in the bytes of the files', async () => {
  const seen = [];
  const files = [...paths, saved('')];
  const [groups, notices] = await outcomeOf(files, { onProgress: ({ bytes }) => seen.push(bytes) });
  expect(groups).toMatchObject([{ keys: ['a'], count: 40, sum: 780 }]);
  expect([0, 1, -1].map((at) => notices.at(at).message)).toEqual([
    `${paths[0]}: Skipped 1 row with an empty or missing value, first on line 3.`,
    `${paths[2]}: Skipped 1 line of title above the header on line 3.`,
    `${files.at(-1)}: The file is empty.`,
  ]);
  expect(seen.at(-1)).toBe(files.reduce((sum, path) => sum + statSync(path).size, 0));
});

it.each([
  ['good files', () => paths],
  ['bad rows', () => paths.toSpliced(25, 0, saved('k,v\na,x\n')).concat(saved('k,v\na,y\n'))],
  ['a missing column', () => paths.toSpliced(30, 0, saved('k,w\na,1\n'))],
  ['two currencies', () => [saved('k,v\na,$1\n'), ...times(9, () => saved('k,v\na,1 €\n'))]],
])('gives the same outcome on any number of threads, for %s', async (_, filesOf) => {
  const files = filesOf();
  const threaded = await outcomeOf(files, { threads: 3, onProgress: stalling() });
  expect(threaded).toEqual(await outcomeOf(files, { threads: 1 }));
});

it('names the file and the line of an error, and closes the streams that are left', async () => {
  const [bad, source] = [saved(gzipSync('k,v\na,1\na,x\n')), new PassThrough()];
  await expect(summarizeFile([paths[0], bad, { source }], query)).rejects.toMatchObject({
    file: bad,
    line: 3,
    message: expect.stringContaining(`${bad}: Line 3`),
  });
  expect(source.destroyed).toBe(true);
});

it('takes no files, and a source among files', async () => {
  expect((await summarizeFile([], query)).size).toBe(0);
  const files = [paths[4], { source: new Blob(['k,v\na,5\n']), name: 'upload' }];
  expect([...groupsOf(await summarizeFile(files, query))]).toMatchObject([{ sum: 9 }]);
});

// The cases that need a file system.
import * as B from '@bytestring/bytes-core';
import { forEachLine, forEachLineSync } from '@bytestring/line-io';
import * as N from '@bytestring/line-io/node';
import * as P from '@bytestring/prelude/node';
import { groupsOf } from '@bytestring/records';
import { summarizeFile } from '@bytestring/records/node';
import * as fs from 'node:fs';
import { join } from 'node:path';
import type { Case } from './cases.js';

type Work = (path: string, folder: string) => unknown;

const textOf = (path: string): string => fs.readFileSync(path, 'utf8');

const countLines: Work = async (path) => {
  await N.writeFile(path, B.ascii('a line\r\n'.repeat(100_000)));
  const ignore = (): void => undefined;
  const parts = N.splitFile(path, 3).map((range) => forEachLineSync(N.file(path, range), ignore));
  return [
    await forEachLine(N.file(path), ignore),
    parts.reduce((a, b) => a + b),
    forEachLineSync(N.readFileLazy(path), ignore),
  ];
};

const countOnThreads: Work = async (path) => {
  await N.writeFile(path, B.ascii(`key\n${'"a\nb"\n'.repeat(500_000)}`));
  return [...groupsOf(await summarizeFile(path, { by: 'key' }, { threads: 2 }))];
};

const countThroughPrelude: Work = async (path) => {
  await P.writeFile(path, P.utf8('été'));
  return P.count(await P.readFile(path), 'é');
};

const replaceOpenFile: Work = async (path, folder) => {
  fs.writeFileSync(path, 'the old content');
  const fd = fs.openSync(path, 'r');
  await P.writeFile(path, P.utf8('newer'));
  const first = textOf(path);
  P.writeFileSync(path, P.utf8('new'));
  fs.closeSync(fd);
  return [first, textOf(path), fs.readdirSync(folder).length];
};

const rewriteInPlace: Work = async (path, folder) => {
  const columns = { n: P.int() };
  const rewrite = (): Promise<unknown> =>
    P.writeRecords(P.fileSink(path), columns, P.records(P.file(path), columns)).catch(
      () => undefined,
    );
  fs.writeFileSync(path, 'n;m\n1;2\n');
  await rewrite();
  const rewritten = textOf(path);
  fs.writeFileSync(path, 'n\n1\nbad\n');
  await rewrite();
  return [rewritten, textOf(path), fs.readdirSync(folder).length];
};

const append: Work = async (path) => {
  for (const n of [1, 2])
    await P.writeRecords(P.fileSink(path, { append: true }), { n: P.int() }, [{ n }]);
  await P.appendFile(path, P.utf8('3\r\n'));
  return [textOf(path), (await P.lastLines(path, 2)).map(String)];
};

const followRotation: Work = async (path) => {
  fs.writeFileSync(path, 'one\n');
  const seen = [];
  for await (const line of P.textLines(P.follow(path, { start: 0 }))) {
    if (seen.push(line) === 3) break;
    if (seen.length === 2) fs.renameSync(path, `${path}.1`);
    fs.appendFileSync(path, seen.length === 1 ? 'two\n' : 'three\n');
  }
  return seen;
};

const CASES: readonly (readonly [string, Work, unknown])[] = [
  ['files', countLines, [100_000, 100_000, 100_000]],
  ['the prelude with files', countThroughPrelude, 2],
  ['threads', countOnThreads, [{ keys: ['a\nb'], count: 500_000 }]],
  ['replacing a file that is open', replaceOpenFile, ['newer', 'new', 1]],
  ['rewriting a file in place', rewriteInPlace, ['n\r\n1\r\n', 'n\n1\nbad\n', 1]],
  ['appending', append, ['n\r\n1\r\n2\r\n3\r\n', ['2', '3']]],
  ['following a file through a rotation', followRotation, ['one', 'two', 'three']],
];

/** Each case gets a folder of its own in `parent`. */
export const fileCases = (parent: string): Case[] =>
  CASES.map(([name, work, want]) => {
    const folder = fs.mkdtempSync(join(parent, 'case-'));
    return [name, () => work(join(folder, 'été 語.csv'), folder), want];
  });

// Runs the cases on Node, Bun or Deno, along with cases that use files. Prints the outcome as JSON.
import * as B from '@bytestring/bytes-core';
import { forEachLine, forEachLineSync } from '@bytestring/line-io';
import * as N from '@bytestring/line-io/node';
import * as P from '@bytestring/prelude/node';
import { groupsOf } from '@bytestring/records';
import { summarizeFile } from '@bytestring/records/node';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { runCases } from './cases.js';

const folder = mkdtempSync(join(tmpdir(), 'bytestring-'));

async function countFileLines(): Promise<number[]> {
  const path = join(folder, 'lines');
  await N.writeFile(path, B.ascii('a line\r\n'.repeat(100_000)), { atomic: true });
  const ignore = (): void => undefined;
  const parts = N.splitFile(path, 3).map((range) => forEachLineSync(N.file(path, range), ignore));
  return [
    await forEachLine(N.file(path), ignore),
    parts.reduce((a, b) => a + b),
    forEachLineSync(N.readFileLazy(path), ignore),
  ];
}

async function countOnThreads(): Promise<unknown> {
  const path = join(folder, 'records');
  await N.writeFile(path, B.ascii(`key\n${'"a\nb"\n'.repeat(500_000)}`));
  return [...groupsOf(await summarizeFile(path, { by: 'key' }, { threads: 2 }))];
}

async function countThroughPrelude(): Promise<number> {
  const path = join(folder, 'text');
  await P.writeFile(path, P.utf8('été'));
  return P.count(await P.readFile(path), 'é');
}

const read = async (name: string): Promise<string> =>
  String(await N.readFile(new URL(`../../conformance/vectors/${name}`, import.meta.url)));
console.log(
  JSON.stringify(
    await runCases(read, [
      ['files', countFileLines, [100_000, 100_000, 100_000]],
      ['the prelude with files', countThroughPrelude, 2],
      ['threads', countOnThreads, [{ keys: ['a\nb'], count: 500_000 }]],
    ]),
  ),
);
rmSync(folder, { recursive: true });

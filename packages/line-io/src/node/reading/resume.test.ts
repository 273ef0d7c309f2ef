import { scratchFolder } from '@bytestring/test-kit';
import * as fs from 'node:fs';
import { expect, it } from 'vitest';
import { linesWithOffsets } from '../../index.js';
import { follow } from '../index.js';

const scratch = scratchFolder();

/** Returns the first `count` lines from `start`, and the position after them as it would be stored. */
async function readFrom(path, start, count) {
  const seen = [];
  for await (const { line, position } of linesWithOffsets(follow(path, { start, interval: 1 })))
    if (seen.push(String(line)) === count) return [seen, JSON.parse(JSON.stringify(position))];
}

const NEW = 'AAA\nBBB\nCCC\n';

it.each([
  ['has grown', (path) => fs.appendFileSync(path, 'ddd\n'), ['ccc', 'ddd']],
  ['was rewritten', (path) => fs.writeFileSync(path, NEW), ['AAA', 'BBB', 'CCC']],
  ['was truncated', (path) => fs.writeFileSync(path, 'A\n'), ['A']],
  ['was deleted', (path) => (fs.rmSync(path), fs.writeFileSync(path, NEW)), ['AAA', 'BBB']],
  [
    'was renamed, and its successor starts alike',
    (path) => (fs.renameSync(path, `${path}.1`), fs.writeFileSync(path, 'aaa\nbbb\nCCC\n')),
    ['ccc', 'aaa', 'bbb', 'CCC'],
  ],
])('resumes at a position if the file %s', async (name, change, lines) => {
  const path = scratch(name);
  fs.writeFileSync(path, 'aaa\nbbb\nccc\n');
  const [, position] = await readFrom(path, 0, 2);
  change(path);
  expect((await readFrom(path, position, lines.length))[0]).toEqual(lines);
});

it('resumes after any line of a long file', async () => {
  const path = scratch('long');
  fs.writeFileSync(path, Array.from({ length: 30_000 }, (_, i) => `${i}\n`).join(''));
  for (const count of [1, 12_773, 12_774, 12_775, 29_999]) {
    const [, position] = await readFrom(path, 0, count);
    expect((await readFrom(path, position, 1))[0]).toEqual([String(count)]);
  }
});

it('names a file in a form that stored positions rely on', async () => {
  const path = scratch('stored');
  fs.writeFileSync(path, 'foobar\n');
  const { ino } = fs.statSync(path, { bigint: true });
  expect((await readFrom(path, 0, 1))[1]).toEqual({ file: `${ino}:61c9546`, offset: 7 });
});

it('refuses a bare offset inside a line', async () => {
  const path = scratch('bare');
  fs.writeFileSync(path, '\ufeffaaa\nbbb\n');
  expect(() => follow(path, { start: 5 })).toThrow(/offset 5 of .* is inside a line/);
  expect([(await readFrom(path, 3, 1))[0], (await readFrom(path, 7, 1))[0]]).toEqual([
    ['aaa'],
    ['bbb'],
  ]);
});

it('resumes in a file of UTF-16, whose mark is at its start', async () => {
  const path = scratch('wide');
  fs.writeFileSync(path, Buffer.from('\ufeffold\né😻\n', 'utf16le'));
  const [, position] = await readFrom(path, 0, 1);
  expect((await readFrom(path, position, 1))[0]).toEqual(['é😻']);
});

import * as B from '@bytestring/bytes-core';
import { scratchFolder } from '@bytestring/test-kit';
import * as fs from 'node:fs';
import { expect, it } from 'vitest';
import { pausedClock } from '../../../test/paused-clock.js';
import * as IO from '../../index.js';
import { follow } from '../index.js';

const scratch = scratchFolder();
const le = (text) => Buffer.from(text, 'utf16le');
const be = (text) => le(text).swap16();

/** The first `count` lines, if the file is rewritten after the first. */
async function acrossTruncation(before, after, count, linesOf) {
  const path = scratch('truncated');
  fs.writeFileSync(path, before);
  const seen = [];
  for await (const line of linesOf(path)) {
    if (seen.push(String(line)) === count) break;
    if (seen.length === 1) fs.writeFileSync(path, after);
  }
  return seen;
}

const CASES = [
  ['UTF-16LE', le('\ufeffa\n'), le('\ufeffb\n'), {}, ['a', 'b']],
  ['UTF-16LE, inside a line', le('\ufeffa\nha'), le('\ufeffb\n'), {}, ['a', 'ha', 'b']],
  ['UTF-16BE, without a second mark', be('\ufeffa\nha'), be('b\n'), {}, ['a', 'ha', 'b']],
  ['NUL', 'a\0', 'b\0', { delimiter: 0 }, ['a', 'b']],
  ['NUL, inside a line', 'a\0ha\n', 'b\0', { delimiter: 0 }, ['a', 'ha\n', 'b']],
  ['half a delimiter', 'a--ha-', 'b--', { delimiter: '--' }, ['a', 'ha', 'b']],
  ['NUL in UTF-16', le('\ufeffa\0ha'), le('\ufeffb\0'), { delimiter: 0 }, ['a', 'ha', 'b']],
];

it.each([
  ...CASES,
  ['a stated encoding', le('a\nha'), le('b\n'), { encoding: 'utf-16le' }, ['a', 'ha', 'b']],
  ['another encoding', 'a\nha', le('\ufeffb\n'), {}, ['a', 'ha', 'b']],
  [
    'half a unit',
    le('\ufeffa\nha').subarray(0, -1),
    le('b\n'),
    { onError: 'replace' },
    ['a', 'h\ufffd', 'b'],
  ],
  ['kept ends', 'a\nha', 'b\n', { keepEnds: true }, ['a\n', 'ha\n', 'b\n']],
  ['a last CR', 'a\r', '\nb\r', { newline: 'any' }, ['a', '', 'b']],
])('reads lines across a truncation: %s', async (_, before, after, options, lines) => {
  const linesOf = (path) => IO.textLines(follow(path, { interval: 1 }), options);
  expect(await acrossTruncation(before, after, lines.length, linesOf)).toEqual(lines);
});

it.each([
  ['lines', (source) => IO.lines(source, { requireEnd: true })],
  ['a reader', (source) => IO.lines(new IO.Reader(source, { requireEnd: true }))],
])('makes a truncation inside a line an error for %s with requireEnd', async (_, read) => {
  const linesOf = (path) => read(follow(path, { interval: 1 }));
  await expect(acrossTruncation('a\nha', 'lf\n', 2, linesOf)).rejects.toMatchObject({
    code: 'UNEXPECTED_END',
  });
  expect(await acrossTruncation('a\n', 'b\n', 2, linesOf)).toEqual(['a', 'b']);
});

it.each(CASES)('joins the files for a stream: %s', async (_, before, after, options, lines) => {
  const linesOf = (path) =>
    IO.textLines(IO.toWebStream(follow(path, { interval: 1, ...options })), options);
  expect(await acrossTruncation(before, after, lines.length, linesOf)).toEqual(lines);
});

it.each([
  [le('\ufeffa\n\u0a41\u4100'), le('\n'), {}, { encoding: 'utf-16le' }, '\u0a41\u4100'],
  ['a\0b\nc', '\0', { delimiter: 0 }, { delimiter: 0 }, 'b\nc'],
])('starts after the last whole line of %j', async (before, added, own, options, line) => {
  fs.writeFileSync(scratch('end'), before);
  const lines = IO.textLines(follow(scratch('end'), { start: 'end', ...own }), options);
  fs.appendFileSync(scratch('end'), added);
  expect((await lines.next()).value).toBe(line);
  await lines.return();
});

it('delivers lines written to a file after its rotation, and skips no later file', async () => {
  const clock = pausedClock();
  const path = scratch('rotated');
  fs.writeFileSync(path, le('\ufeffa\n'));
  const lines = IO.textLines(follow(path, { interval: 1 }));
  const seen = [(await lines.next()).value];
  const reading = (async () => {
    for await (const line of lines) if (seen.push(line) === 4) break;
  })();
  for (const line of ['b', 'c']) {
    fs.renameSync(path, `${path}.before-${line}`);
    fs.writeFileSync(path, le(`\ufeff${line}\n`));
    await clock.nextPoll();
  }
  fs.appendFileSync(`${path}.before-b`, le('late\n'));
  clock.resume();
  await reading;
  expect(seen).toEqual(['a', 'late', 'b', 'c']);
});

it('marks a boundary with an empty chunk, and adds nothing', async () => {
  const chunksOf = (path) => follow(path, { interval: 1 }).withBoundaries();
  expect(await acrossTruncation('ab', B.hex('efbbbf63').toUint8Array(), 3, chunksOf)).toEqual([
    'ab',
    '',
    '\ufeffc',
  ]);
});

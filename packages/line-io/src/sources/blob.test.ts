import { gzipSync } from 'node:zlib';
import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { collect } from '../../test/collect.js';
import * as IO from '../index.js';

const SLICE_SIZE = 262_144;

/** A blob as jsdom has it, without `stream` or `arrayBuffer`. */
const blobOf = (bytes, tag = 'Blob') => ({
  bytes,
  size: bytes.length,
  slice: (start, end) => blobOf(bytes.subarray(start, end)),
  [Symbol.toStringTag]: tag,
});

let readSizes;
let failure;

class FakeFileReader {
  readAsArrayBuffer({ bytes }) {
    readSizes.push(bytes.length);
    setTimeout(() => {
      this.error = readSizes.length > 1 ? failure : null;
      this.result = this.error ? null : new Uint8Array(bytes).buffer;
      this.onloadend();
    });
  }
}

beforeEach(() => {
  [readSizes, failure] = [[], null];
  vi.stubGlobal('FileReader', FakeFileReader);
});
afterEach(() => vi.unstubAllGlobals());

it.each([
  [0, []],
  [1, [1]],
  [SLICE_SIZE, [SLICE_SIZE]],
  [2 * SLICE_SIZE + 1, [SLICE_SIZE, SLICE_SIZE, 1]],
])('reads %i bytes one slice at a time', async (size, sizes) => {
  const bytes = Buffer.alloc(size, 'abcdefg');
  const content = await new IO.Reader(blobOf(bytes)).readAll();
  expect(bytes.equals(content.toUint8Array())).toBe(true);
  expect(readSizes).toEqual(sizes);
});

it('reads no further slice after an early stop', async () => {
  const lines = IO.textLines(blobOf(Buffer.alloc(4 * SLICE_SIZE, 'line\n')));
  expect((await lines.next()).value).toBe('line');
  await lines.return();
  expect(readSizes).toEqual([SLICE_SIZE]);
});

it('starts from the beginning on each pass', async () => {
  const source = IO.decompressed(blobOf(gzipSync('a\nb'), 'File'));
  for (let pass = 0; pass < 2; pass++)
    expect(await collect(IO.textLines(source))).toEqual(['a', 'b']);
});

it('throws the error of a failed read, after the lines before it', async () => {
  failure = new Error('The file cannot be read.');
  let count = 0;
  const reading = IO.forEachLine(blobOf(Buffer.alloc(2 * SLICE_SIZE, 'abc\n')), () => void count++);
  await expect(reading).rejects.toBe(failure);
  expect(count).toBe(SLICE_SIZE / 4);
});

it('does not take an iterable with a size and a slice method for a blob', async () => {
  const chunks = Object.assign([Buffer.from('a')], { size: 1 });
  expect(await collect(IO.textLines(chunks))).toEqual(['a']);
});

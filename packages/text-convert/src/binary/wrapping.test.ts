import * as B from '@bytestring/bytes-core';
import { forAllSeeds, randomBytes, randomChunks, thrownBy } from '@bytestring/test-kit';
import { expect, it } from 'vitest';
import * as T from '../index.js';

const SKIP = { whitespace: 'skip' };
const through = (coder, chunks) => [...chunks.map((chunk) => coder.write(chunk)), coder.end()];

it('wraps and unwraps base64, whole or in any chunks', () => {
  forAllSeeds(300, (random) => {
    const bytes = B.pack(randomBytes(random, random(200)));
    const options = { wrap: 1 + random(20), newline: random(2) ? 'crlf' : undefined };
    const lines = bytes.toJSON().match(new RegExp(`.{1,${options.wrap}}`, 'g')) ?? [];
    const text = lines.join(options.newline ? '\r\n' : '\n');
    expect(T.encodeBase64(bytes, options)).toBe(text);
    expect(
      through(T.createBinaryEncoder('base64', options), randomChunks(bytes, random)).join(''),
    ).toBe(text);

    const padded = B.ascii(` ${text}\t\n`);
    expect(T.decodeBase64(padded, SKIP)).toEqual(bytes);
    expect(
      B.concat(through(T.createBinaryDecoder('base64', SKIP), randomChunks(padded, random))),
    ).toEqual(bytes);
  });
});

it.each([
  ['aG\nVs\r\n $G8=', 8],
  ['YQ==\n\nYQ==', 6],
  ['aGVs\n b\nG\n', 6],
  ['Y\nR\n=\n=', 2],
])('counts the whitespace of %j in the offset of its error', (text, offset) => {
  const inPieces = () => through(T.createBinaryDecoder('base64', SKIP), [...text]);
  for (const decode of [() => T.decodeBase64(text, SKIP), inPieces])
    expect(thrownBy(decode)).toMatchObject({
      offset,
      message: expect.stringContaining(`offset ${offset}:`),
    });
});

it('is strict by default, and ignores the index that map passes', () => {
  expect(() => T.decodeBase64('YQ==\n', {})).toThrow('offset 4');
  expect(['YQ==', 'Yg=='].map(T.decodeBase64).map(T.encodeBase64)).toEqual(['YQ==', 'Yg==']);
  expect(() => T.encodeBase64(B.empty, { wrap: 0 })).toThrow('wrap');
});

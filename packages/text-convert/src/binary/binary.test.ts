import * as B from '@bytestring/bytes-core';
import { forAllSeeds, randomBytes, randomChunks, thrownBy } from '@bytestring/test-kit';
import { describe, expect, it } from 'vitest';
import * as T from '../index.js';

const streamed = (coder, chunks) => [...chunks.map((chunk) => coder.write(chunk)), coder.end()];

describe.each([
  ['hex', T.encodeHex, T.decodeHex],
  ['base64', T.encodeBase64, T.decodeBase64],
  ['base64url', T.encodeBase64Url, T.decodeBase64Url],
])('%s', (format, encode, decode) => {
  it('agrees with Buffer on valid input, under any chunking', () => {
    forAllSeeds(300, (random) => {
      const bytes = B.pack(randomBytes(random, random(300)));
      const text = Buffer.from(bytes.toUint8Array()).toString(format);
      expect([
        encode(bytes),
        streamed(T.createBinaryEncoder(format), randomChunks(bytes, random)).join(''),
      ]).toEqual([text, text]);
      expect([
        decode(text),
        B.concat(streamed(T.createBinaryDecoder(format), randomChunks(B.ascii(text), random))),
      ]).toEqual([bytes, bytes]);
    });
  });

  it('finds an invalid character at the same offset, under any chunking', () => {
    forAllSeeds(600, (random) => {
      const valid = encode(B.pack(randomBytes(random, 3 + random(200))));
      const at = random(valid.length - 2);
      const invalid = ['$', '\n', '\u0161', format === 'base64' ? '-' : '+', '='][random(5)];
      const text =
        valid.slice(0, at) + invalid + valid.slice(at + 1) + (invalid === '=' ? valid : '');
      const { offset } = thrownBy(() => decode(text));
      expect(offset - at).toBeLessThanOrEqual(invalid === '=' ? 1 : 0);
      expect(
        thrownBy(() => streamed(T.createBinaryDecoder(format), randomChunks(text, random))).offset,
      ).toBe(offset);
    });
  });
});

it.each([
  ['decodeHex', 'abc', 2],
  ['decodeHex', 'abzzcd', 2],
  ['decodeHex', '\u0161\u0162', 0],
  ['decodeBase64', 'aGV$$sbG8=', 3],
  ['decodeBase64', 'a', 0],
  ['decodeBase64', 'YQ', 0],
  ['decodeBase64', 'YQ=', 3],
  ['decodeBase64', 'YR==', 1],
  ['decodeBase64', 'YQ==YQ==', 4],
])('%s rejects %j', (name, text, offset) => {
  expect(thrownBy(() => T[name](text))).toMatchObject({ code: 'INVALID_ENCODING', offset });
});

it('takes base64url with or without padding', () => {
  expect(['_w', '_w=='].map(T.decodeBase64Url)).toEqual([B.hex('ff'), B.hex('ff')]);
});

it.each([
  [T.encodeBase64, T.decodeBase64, /[A-Za-z\d+/]/],
  [T.encodeBase64Url, T.decodeBase64Url, /[\w-]/],
])('rejects every character outside the alphabet in long text (%#)', (encode, decode, digit) => {
  const others = Array.from({ length: 0x180 }, (_, code) => String.fromCharCode(code)).filter(
    (char) => !digit.test(char),
  );
  for (const length of [150, 151, 152]) {
    const text = encode(B.replicate(length, 0x41));
    for (const char of others)
      for (const damaged of [
        text.slice(0, 9) + char + text.slice(10),
        text.slice(0, 8) + char + text.slice(8),
      ])
        expect(thrownBy(() => decode(damaged)).code).toBe('INVALID_ENCODING');
  }
});

it('decodes base64 without padding only on request', () => {
  const optional = { padding: 'optional' };
  for (const length of [1, 2, 3, 199, 200, 201]) {
    const bytes = B.replicate(length, 0xfb);
    const padded = T.encodeBase64(bytes);
    const bare = padded.replaceAll('=', '');
    for (const text of [padded, bare]) {
      expect(T.decodeBase64(text, optional)).toEqual(bytes);
      expect(B.concat(streamed(T.createBinaryDecoder('base64', optional), [...text]))).toEqual(
        bytes,
      );
    }
    if (bare !== padded) expect(() => T.decodeBase64(bare)).toThrow("padding: 'optional'");
  }
  for (const text of ['Y', 'YR', 'YQ='])
    expect(thrownBy(() => T.decodeBase64(text, optional)).code).toBe('INVALID_ENCODING');
});

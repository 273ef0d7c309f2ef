import * as B from '@bytestring/bytes-core';
import { failures, loadVectors } from '@bytestring/conformance';
import { describeFlavour, embed, randomChunks, seeded, thrownBy } from '@bytestring/test-kit';
import { describe, expect, it } from 'vitest';
import * as C from './index.js';
import * as LC from './lazy/index.js';

function strict(bytes, random) {
  const [data, start, end] = embed(bytes, random);
  return B.from(data).slice(start, end);
}
const lazy = (bytes, random) => LC.fromChunks(randomChunks(B.pack(bytes), random));

describe.each([
  ['char8', C, strict, []],
  ['char8/lazy', LC, lazy, ['sort']],
])('%s', (title, api, make, lacks) => {
  const random = seeded(1);
  const of = (text) => make([...B.utf8(text)], random);
  const texts = (pieces) => Array.from(pieces, String);

  describeFlavour(title, { api, make, lacks, chars: true });

  it('counts words, wherever the chunks end', () => {
    for (const text of ['', ' ', 'one', ' one\ttwo  three\n', 'a b c d e f voilà'])
      expect(api.countWords(of(text))).toBe(texts(api.words(of(text))).length);
  });

  it('returns the same results as Haskell bytestring', () => {
    expect(failures(loadVectors('char8'), api, (bytes) => make(bytes, random))).toEqual([]);
  });

  it('does not corrupt UTF-8', () => {
    expect(texts(api.words(of('voilà')))).toEqual(['voilà']);
    expect(String(api.strip(of('voilà')))).toBe('voilà');
    expect(String(api.toUpper(of('voilà@z{')))).toBe('VOILà@Z{');
    expect(String(api.toLower(of('É@AZ[')))).toBe('É@az[');
    expect([api.equalsIgnoreCase(of('Host'), 'hOST'), api.equalsIgnoreCase(of('['), '{')]).toEqual([
      true,
      false,
    ]);
  });

  it('drops a CR only before LF, and only on request', () => {
    const text = of('a\r\r\n\r\nb\rc\r');
    expect(texts(api.lines(text))).toEqual(['a\r\r', '\r', 'b\rc\r']);
    expect(texts(api.lines(text, { newline: 'lf-or-crlf' }))).toEqual(['a\r', '', 'b\rc\r']);
  });

  it('takes strings as needles', () => {
    expect(texts(api.splitOn(of('a, b'), ', '))).toEqual(['a', 'b']);
    expect(String(api.replaceAll(of('a-b'), '-', '+='))).toBe('a+=b');
    expect(String(api.stripPrefix(of('--x'), '--'))).toBe('x');
  });

  it('rejects a character above U+00FF, with its index', () => {
    const error = { code: 'UNENCODABLE', offset: 3 };
    expect(thrownBy(() => api.pack('bla語'))).toMatchObject(error);
    expect(api.tryPack('bla語').error).toMatchObject(error);
    expect(
      thrownBy(() => String(api.map(of('abcd'), (char) => (char === 'd' ? '語' : char)))),
    ).toMatchObject(error);
    expect(thrownBy(() => api.packLossy('a', 'bla語'))).toMatchObject(error);
    expect(api.unpack(api.packLossy('é😻\ud800', '$&'))).toBe('é$&$&');
  });

  it('unfolds and unzips characters', () => {
    expect(api.unpack(api.unfoldr(0, (n) => (n < 3 ? [String(n), n + 1] : undefined)))).toBe('012');
    expect(
      api
        .unzip([
          ['a', 'b'],
          ['c', 'd'],
        ])
        .map(String),
    ).toEqual(['ac', 'bd']);
  });
});

it('has the classes of the C locale', () => {
  const all = Array.from({ length: 256 }, (_, byte) => String.fromCharCode(byte));
  const classes = {
    isSpace: /[ \t-\r]/,
    isDigit: /\d/,
    isHexDigit: /[\da-fA-F]/,
    isUpper: /[A-Z]/,
    isLower: /[a-z]/,
    isAlpha: /[A-Za-z]/,
    isAlphaNum: /[\dA-Za-z]/,
    isPrint: /[ -~]/,
    isPunctuation: /[!-/:-@[-`{-~]/,
    isControl: /[^ -~\x80-\xff]/,
  };
  for (const [name, pattern] of Object.entries(classes)) {
    expect(all.filter(C[name])).toEqual(all.filter((char) => pattern.test(char)));
  }
});

it('counts as many words as words returns', () => {
  for (const { args, want } of loadVectors('char8').filter(({ fn }) => fn === 'words')) {
    expect(C.countWords(B.hex(args[0].hex))).toBe(want.length);
  }
});

it('yields the start of a line that never ends', () => {
  const [first, endless] = LC.lines(LC.append(LC.pack('a\r\n'), LC.repeat('x')), {
    newline: 'lf-or-crlf',
  });
  expect([LC.unpack(first), LC.unpack(LC.take(endless, 3))]).toEqual(['a', 'xxx']);
});

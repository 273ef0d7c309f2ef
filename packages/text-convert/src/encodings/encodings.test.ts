import * as B from '@bytestring/bytes-core';
import * as L from '@bytestring/bytes-lazy';
import { forAllSeeds, publicData, randomBytes, randomChunks, thrownBy } from '@bytestring/test-kit';
import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { charset } from '../charsets.js';
import * as T from '../index.js';

const BUILT_IN = [
  'utf-8',
  'utf-16le',
  'utf-16be',
  'utf-32le',
  'utf-32be',
  'latin1',
  'ascii',
  'windows-1252',
];
const TRICKY = [
  0, 0, 0x10, 0x31, 0x61, 0x80, 0x82, 0xa4, 0xbf, 0xc3, 0xd8, 0xdc, 0xe2, 0xed, 0xf0, 0xff,
];

/** The result of `action`, or where it failed. */
function outcome(action) {
  let result;
  const error = thrownBy(() => (result = action()));
  return error ? [error.code, error.offset] : result;
}

const streamed = (coder, chunks) => [...chunks.map((chunk) => coder.write(chunk)), coder.end()];

describe.each([
  ...BUILT_IN,
  'shift_jis',
  'gb18030',
  'iso-2022-jp',
  'windows-1253',
  'cp437',
  'cp850',
  'utf-32',
  'utf-8-sig',
])('%s', (label) => {
  const encoding = charset(label);
  const modes = ['throw', 'replace', 'ignore', ({ offset }) => `<${offset}>`];

  it('decodes the same under any chunking', () => {
    forAllSeeds(300, (random) => {
      const bytes = B.pack(randomBytes(random, random(5) ? random(12) : random(700), TRICKY));
      const options = { onError: modes[random(4)] };
      const chunks = randomChunks(bytes, random);
      const want = outcome(() => T.decode(bytes, encoding, options));
      expect(
        outcome(() =>
          T.decodeUtf8(B.concat(streamed(T.createTranscoder(encoding, options), chunks))),
        ),
      ).toEqual(want);
      expect(outcome(() => streamed(T.createDecoder(encoding, options), chunks).join(''))).toEqual(
        want,
      );
      expect(outcome(() => String(T.decodeLazy(L.fromChunks(chunks), encoding, options)))).toEqual(
        want,
      );
    });
  });

  it('encodes the same under any chunking, to bytes that decode', () => {
    forAllSeeds(300, (random) => {
      const alphabet = ['a', 'a', '\n', 'é', '€', '語', '😻', '¥', '\ud83d', '\ude3b'].slice(
        0,
        1 + random(10),
      );
      const text = Array.from({ length: random(80) }, () => alphabet[random(alphabet.length)]).join(
        '',
      );
      const options = { onError: modes[random(4)] };
      const want = outcome(() => T.encode(text, encoding, options));
      expect(
        outcome(() =>
          B.concat(streamed(T.createEncoder(encoding, options), randomChunks(text, random))),
        ),
      ).toEqual(want);
      const strict = T.tryEncode(text, encoding);
      // Shift_JIS spells the yen sign as a backslash.
      if (strict.ok && !(label === 'shift_jis' && text.includes('¥')))
        expect(T.decode(strict.value, encoding)).toBe(text);
    });
  });
});

it.each(['utf-8', 'utf-16le', 'utf-16be'])('replaces in %s as WHATWG does', async (name) => {
  const { TextDecoder } = await import('@exodus/bytes/encoding.js');
  forAllSeeds(2000, (random) => {
    const bytes = Uint8Array.from(randomBytes(random, random(9), TRICKY));
    expect(T.decode(bytes, name, { onError: 'replace' })).toBe(
      new TextDecoder(name, { ignoreBOM: true }).decode(bytes),
    );
  });
});

it.each([
  ['68d2', 'ascii', 1],
  ['61e282', 'utf-8', 1],
  ['61eda080', 'utf-8', 1],
  ['610062', 'utf-16le', 2],
  ['0061dc00', 'utf-16be', 2],
  ['6100000000001100', 'utf-32le', 4],
  ['0000d800', 'utf-32be', 0],
  [`${'8cea'.repeat(9)}8c20`, charset('sjis'), 18],
])('rejects %s', (digits, encoding, offset) => {
  expect(T.tryDecode(B.hex(digits), encoding).error).toMatchObject({
    code: 'INVALID_ENCODING',
    offset,
  });
});

it('names a character that cannot be encoded', () => {
  expect(() => T.encode('bla語', 'latin1')).toThrow("'語' U+8A9E at index 3");
  expect(T.tryEncode('\u010a', 'ISO-8859-1').error.offset).toBe(0);
  expect(T.tryEncode('a\x80', 'cp1252').error.offset).toBe(1);
  expect(T.tryEncode('дa語', charset('windows-1251')).error.offset).toBe(2);
  expect(() => T.encode('語', 'ascii', { onError: () => 'é' })).toThrow('text that ascii can hold');
  expect(() => T.tryEncode('a', 'shift_jis')).toThrow('/charsets');
});

it.each([
  ['shift_jis', '語a'],
  ['euc-jp', '語a'],
  ['euc-kr', '한a'],
  ['big5', '語a'],
  ['gb18030', '😻語\ufffd'],
  ['windows-1253', 'αa'],
])('reports the offsets of invalid bytes at any distance from each other in %s', (label, word) => {
  const encoding = charset(label);
  let [bytes, want] = [B.empty, ''];
  for (let count = 0; count < 60; count++) {
    bytes = B.snoc(B.append(bytes, T.encode(word.repeat(count), encoding)), 0xff);
    want += `${word.repeat(count)}<255 at ${bytes.length - 1}>`;
  }
  const onError = (invalid) => `<${[...invalid.bytes]} at ${invalid.offset}>`;
  for (const size of [1, 7, 100, bytes.length]) {
    const decoder = T.createDecoder(encoding, { onError });
    expect(streamed(decoder, B.chunksOf(bytes, size)).join('')).toBe(want);
  }
});

it('encodes long text beyond Latin-1 as UTF-8, and finds its lone surrogate', () => {
  const text = `\ufeff${'aé ش語😻'.repeat(9000)}`;
  for (const encode of [T.encodeUtf8, (each) => T.encode(each, 'utf-8')]) {
    expect(encode(text)).toEqual(B.from(Buffer.from(text)));
    expect(thrownBy(() => encode(`${text}\ud800`))).toMatchObject({
      code: 'UNENCODABLE',
      offset: text.length,
    });
  }
});

it('distinguishes an encoded U+FFFD from an invalid sequence', () => {
  expect(T.decode(B.hex('8431a437'), charset('gb18030'))).toBe('\ufffd');
});

it('keeps a byte order mark unless told otherwise', () => {
  for (const name of BUILT_IN.slice(0, 5)) {
    const marked = T.encode('a', name, { bom: 'add' });
    expect(T.sniffBom(marked)).toEqual({ encoding: name, length: T.encode('\ufeff', name).length });
    expect(T.decode(marked, name)).toBe('\ufeffa');
    expect(streamed(T.createDecoder(name, { bom: 'strip' }), B.chunksOf(marked, 1)).join('')).toBe(
      'a',
    );
  }
  expect(() => T.encode('a', 'latin1', { bom: 'add' })).toThrow('byte order mark');
  expect(() => T.encode('a', charset('gbk'), { bom: 'add' })).toThrow('byte order mark');
  expect(T.encode('a', charset('gb18030'), { bom: 'add' })).toEqual(B.hex('8431953361'));
});

it.each([
  ['feff00680069', undefined, 'hi'],
  ['fffe68006900', undefined, 'hi'],
  ['68006900', undefined, 'hi'],
  ['', undefined, ''],
  ['fffe0000', undefined, '\0'],
  ['fefffeff0068', undefined, '\ufeffh'],
  ['fefffeff0068', { bom: 'strip' }, '\ufeffh'],
  ['feff0068', { bom: 'keep' }, '\ufeffh'],
  ['fffe6800', { bom: 'keep' }, '\ufeffh'],
  ['feff0068dc00', { onError: ({ offset }) => `<${offset}>` }, 'h<4>'],
  ['fe', { onError: 'replace' }, '\ufffd'],
])('reads %s as utf-16 by its mark, with %o', (digits, options, want) => {
  const bytes = B.hex(digits);
  for (const encoding of ['utf-16', 'UTF16', charset('utf-16')]) {
    expect(T.decode(bytes, encoding, options)).toBe(want);
    for (const chunks of [[bytes], [B.empty, ...B.chunksOf(bytes, 1)], B.chunksOf(bytes, 3)]) {
      expect([
        streamed(T.createDecoder(encoding, options), chunks).join(''),
        streamed(T.createTranscoder(encoding, options), chunks).join(''),
        String(T.decodeLazy(L.fromChunks(chunks), encoding, options)),
      ]).toEqual([want, want, want]);
    }
  }
});

it('writes utf-16 as little-endian, and does not let a mark override the byte order of a label', () => {
  expect(T.encode('h', 'utf-16')).toEqual(B.hex('6800'));
  expect(T.encode('h', 'utf-16', { bom: 'add' })).toEqual(B.hex('fffe6800'));
  expect(T.decode(B.hex('feff0068'), 'utf-16le')).toBe('\ufffe\u6800');
});

it('guesses an encoding', () => {
  for (const name of BUILT_IN.filter((each) => each !== 'latin1')) {
    expect(T.guessEncoding(T.encode('Zürich;1.5\n', name, { onError: 'replace' }))).toBe(name);
  }
});

it('works as web streams, and throws on a coder that has ended', async () => {
  const encoder = T.createEncoder('utf-8');
  const stream = ReadableStream.from(['\ud83d', '\ude3b']).pipeThrough(
    T.toTransformStream(encoder),
  );
  expect(L.toStrict(await L.collect(stream))).toEqual(B.hex('f09f98bb'));
  expect(() => encoder.write('a')).toThrow('has ended');
});

describe.skipIf(!publicData)('public data', () => {
  const read = (path) => readFileSync(`${publicData}/${path}`);

  it('converts the lipsum texts', () => {
    const names = readdirSync(`${publicData}/lipsum`).filter((name) => name.endsWith('.utf16.txt'));
    expect(names).toHaveLength(3);
    for (const name of names) {
      const [utf8, utf16, utf32] = ['utf8', 'utf16', 'utf32'].map((form) =>
        B.from(read(`lipsum/${name.replace('utf16', form)}`)),
      );
      const text = T.decodeUtf8(utf8);
      expect([T.decode(utf16, 'utf-16le', { bom: 'strip' }), T.decode(utf32, 'utf-32le')]).toEqual([
        text,
        text,
      ]);
      expect(
        [
          T.encodeUtf8(text),
          T.encode(text, 'utf-16le', { bom: 'add' }),
          T.encodeLazy(T.asLazyText(text), 'utf-32le'),
        ].map(T.asByteString),
      ).toEqual([utf8, utf16, utf32]);
    }
  });

  it('has the windows-1252 index', () => {
    const rows = [...String(read('whatwg/index-windows-1252.txt')).matchAll(/^ *(\d+)\t0x(\w+)/gm)];
    const bytes = B.pack(rows.map(([, pointer]) => Number(pointer) + 0x80));
    const text = String.fromCodePoint(...rows.map(([, , code]) => parseInt(code, 16)));
    expect([rows.length, T.decode(bytes, 'windows-1252'), T.encode(text, 'windows-1252')]).toEqual([
      128,
      text,
      bytes,
    ]);
  });

  it('recognises every label', () => {
    for (const { name, labels } of JSON.parse(read('whatwg/encodings.json')).flatMap(
      (group) => group.encodings,
    )) {
      const allowed = name === 'windows-1252' ? [name, 'latin1', 'ascii'] : [name.toLowerCase()];
      for (const label of labels) {
        if (name === 'replacement') expect(() => charset(label)).toThrow('not a known encoding');
        else expect(allowed).toContain(charset(label.toUpperCase()).name);
      }
    }
  });
});

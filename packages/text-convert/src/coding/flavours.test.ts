import * as Bd from '@bytestring/builder';
import * as B from '@bytestring/bytes-core';
import { toShort } from '@bytestring/bytes-core/short';
import * as L from '@bytestring/bytes-lazy';
import { forAllSeeds, randomChunks, thrownBy } from '@bytestring/test-kit';
import { expect, it } from 'vitest';
import { charset } from '../charsets.js';
import { detectEncoding } from '../detect/index.js';
import * as T from '../index.js';

const flushed = (chunks) => Bd.concat(chunks.flatMap((chunk) => [Bd.byteString(chunk), Bd.flush]));

const byteFlavours = (bytes, random) => [
  bytes.toUint8Array(),
  toShort(bytes),
  L.fromChunks(randomChunks(bytes, random)),
  flushed(randomChunks(bytes, random)),
];

const textFlavours = (text, random) => {
  const cut = () => T.asLazyText(L.fromChunks(randomChunks(B.utf8(text), random)));
  return [cut(), T.asTextBuilder(cut())];
};

const piecesOf = (pool, random) =>
  Array.from({ length: random(9) }, () => pool[random(pool.length)]);

function outcome(action, input) {
  try {
    const result = action(input);
    return result?.ok === false ? { refused: result.error.message } : { result };
  } catch ({ code, offset, message }) {
    return { code, offset, message };
  }
}

const through = (coder, input) => [coder.write(input), coder.end()];

const BYTES = ['61', 'c3a9', 'e282ac', 'f09f98bb', 'efbbbf', 'fffe', '00', 'e2', '3dd8', '1f8b'];

it.each(
  Object.entries({
    decode: (bytes) => T.decode(bytes, 'utf-16'),
    'decode with onError': (bytes) =>
      T.decode(bytes, 'utf-8', { bom: 'strip', onError: ({ offset }) => `<${offset}>` }),
    tryDecode: (bytes) => T.tryDecode(bytes, charset('shift_jis')),
    decodeUtf8: T.decodeUtf8,
    decodeUtf8Lenient: T.decodeUtf8Lenient,
    decodeLazy: (bytes) => T.decodeLazy(bytes, 'utf-8').toString(),
    createDecoder: (bytes) => through(T.createDecoder('utf-8'), bytes),
    createTranscoder: (bytes) => through(T.createTranscoder('utf-16le'), bytes),
    encodeHex: T.encodeHex,
    encodeBase64: (bytes) => T.encodeBase64(bytes, { wrap: 4 }),
    encodeBase64Url: T.encodeBase64Url,
    createBinaryEncoder: (bytes) => through(T.createBinaryEncoder('base64'), bytes),
    sniffBom: T.sniffBom,
    sniffFileType: T.sniffFileType,
    guessEncoding: T.guessEncoding,
    detectEncoding: (bytes) => detectEncoding(bytes)?.encoding.name,
  }),
)('%s reads every flavour of bytes as it reads strict ones', (_, action) => {
  forAllSeeds(40, (random) => {
    const bytes = B.hex(piecesOf(BYTES, random).join(''));
    const expected = outcome(action, bytes);
    for (const each of byteFlavours(bytes, random)) expect(outcome(action, each)).toEqual(expected);
  });
  for (const wrong of ['a', T.asLazyText('a'), [97], null])
    expect(outcome(action, wrong).code).toBe('INVALID_ARGUMENT');
});

it.each(
  Object.entries({
    encode: (text) => T.encode(text, 'latin1'),
    'encode with onError': (text) =>
      T.encode(text, 'ascii', { onError: ({ offset }) => `<${offset}>` }),
    'encode with a mark': (text) => T.encode(text, 'utf-8-sig'),
    tryEncode: (text) => T.tryEncode(text, charset('iso-2022-jp')),
    encodeUtf8: T.encodeUtf8,
    encodeLazy: (text) => L.toStrict(T.encodeLazy(text, 'windows-1252')),
    createEncoder: (text) => through(T.createEncoder('utf-16be'), text),
  }),
)('%s reads every flavour of text as it reads a string', (_, action) => {
  forAllSeeds(40, (random) => {
    const text = piecesOf(['a', 'b', 'é', '€', '語', '😻', '\ufeff'], random).join('');
    const expected = outcome(action, text);
    for (const each of textFlavours(text, random)) expect(outcome(action, each)).toEqual(expected);
  });
  for (const wrong of [B.utf8('a'), L.pack([97]), Bd.intDec(1), 1, null])
    expect(outcome(action, wrong).code).toBe('INVALID_ARGUMENT');
});

it.each(
  Object.entries({
    decodeHex: T.decodeHex,
    decodeBase64: T.decodeBase64,
    'decodeBase64 in lines': (text) => T.decodeBase64(text, { whitespace: 'skip' }),
    decodeBase64Url: T.decodeBase64Url,
    createBinaryDecoder: (text) => through(T.createBinaryDecoder('base64'), text),
  }),
)('%s reads text and bytes of every flavour', (_, action) => {
  forAllSeeds(40, (random) => {
    const text = piecesOf(['6162', 'c3a9', '00ff', 'YQ==', '7', '\n', '€'], random).join('');
    for (const each of textFlavours(text, random))
      expect(outcome(action, each)).toEqual(outcome(action, text));
    for (const each of byteFlavours(B.utf8(text), random))
      expect(outcome(action, each)).toEqual(outcome(action, B.utf8(text)));
  });
});

it('counts an offset from the start of the whole value', () => {
  const chunks = ['61c3', 'a9e2', '8262'].map((digits) => B.hex(digits));
  expect(thrownBy(() => T.decodeUtf8(L.fromChunks(chunks))).offset).toBe(3);
  expect(T.tryDecode(flushed(chunks), 'utf-8').error.offset).toBe(3);
  expect(T.tryEncode(T.asTextBuilder('é').append('a語'), 'latin1').error.offset).toBe(2);
});

it('rejects a lone surrogate in encodeLazy too', () => {
  expect(thrownBy(() => L.toStrict(T.encodeLazy('a\ud800', 'utf-8')))).toMatchObject({
    code: 'UNENCODABLE',
    offset: 1,
  });
});

it('runs a builder once, even for an error', () => {
  const once = (bytes) => Bd.foldMap([bytes].values(), Bd.byteString);
  expect(T.decode(once(B.hex('61ff')), 'utf-8', { onError: 'ignore' })).toBe('a');
  expect(thrownBy(() => T.decodeUtf8(once(B.hex('61ff')))).offset).toBe(1);
  expect(T.tryEncode(T.asTextBuilder(once(B.utf8('a語'))), 'latin1').error.offset).toBe(1);
});

const endlessBuilder = (bytes) =>
  Bd.foldMap(function* () {
    for (;;) yield bytes;
  }, Bd.byteString);

it.each([
  ['lazy value', L.cycle],
  ['builder', endlessBuilder],
])('reads only as much of an endless %s as it needs', (_, endless) => {
  const marks = endless(B.utf8('\ufeff'.repeat(99)));
  expect(T.sniffBom(marks)).toEqual({ encoding: 'utf-8', length: 3 });
  expect(T.sniffFileType(endless(B.hex('1f8b'.repeat(99)))).name).toBe('gzip');
  const text = T.decodeLazy(marks, 'utf-8');
  for (const each of [text, T.asTextBuilder(text)])
    expect(L.toStrict(L.take(T.encodeLazy(each, 'utf-16be'), 4))).toEqual(B.hex('fefffeff'));
  expect(thrownBy(() => T.decodeUtf8(endless(B.replicate(1 << 22, 97))))).toMatchObject({
    code: 'LIMIT_EXCEEDED',
    offset: 2 ** 32,
  });
});

// Decodes, encodes, parses and converts text.
import * as B from '@bytestring/bytes-core';
import * as L from '@bytestring/bytes-lazy';
import * as T from '@bytestring/text-convert';
import { charset } from '@bytestring/text-convert/charsets';
import * as Codec from '@bytestring/text-convert/codec';
import * as V from '@bytestring/text-convert/conversion';
import * as Explicit from '@bytestring/text-convert/explicit';
import * as Laws from '@bytestring/text-convert/laws';
import * as Text from '@bytestring/text-convert/text';
import fc from 'fast-check';
import { names, print, printCalls, printError, resultOf, toArray } from '../../print.mjs';

const { hex, utf8 } = B;

for (const encoding of [
  ...names('utf-8 utf-16le utf-16be utf-32le utf-32be latin1 ascii windows-1252'),
  charset('shift_jis'),
  charset('koi8-r'),
]) {
  const bytes = T.encode('aé€Я語', encoding, { onError: 'replace' });
  print(
    encoding.name ?? encoding,
    bytes,
    T.decode(bytes, encoding),
    T.tryEncode('aé€Я語', encoding),
    T.tryDecode(hex('6181ff'), encoding),
  );
}
for (const onError of [
  'replace',
  'ignore',
  ({ bytes, offset }) => `<${T.encodeHex(bytes)}@${offset}>`,
])
  print('invalid bytes', T.decode(hex('61e28262'), 'utf-8', { onError }));
print(
  'unencodable',
  T.encode('a語', 'ascii', { onError: ({ char, offset }) => `&#${char.codePointAt(0)};${offset}` }),
);
print(
  'marks',
  T.encode('a', 'utf-16be', { bom: 'add' }),
  T.decode(hex('efbbbf61'), 'utf-8').length,
  T.decode(hex('efbbbf61'), 'utf-8', { bom: 'strip' }),
);
await printError('unknown label', () => charset('klingon'));
await printError('bad base64', () => T.decodeBase64('YW*j'));
await printError('bad hex', () => T.decodeHex('abc'));
printCalls('T', T, {
  encodeBase64: [hex('fbff')],
  encodeBase64Url: [hex('fbff')],
  decodeBase64: ['+/8='],
  decodeBase64Url: ['-_8'],
  decodeHex: ['FBff'],
  encodeUtf8: ['é'],
  decodeUtf8: [hex('61ff')],
  decodeUtf8Lenient: [hex('61ff')],
  decodeLazy: [L.fromChunks([hex('c3'), hex('a9')]), 'utf-8'],
  encodeLazy: [T.asLazyText('é'), 'utf-16le'],
  sniffBom: [hex('0000feff')],
  guessEncoding: [hex('636166e920')],
  isText: ['\ud800'],
  isLazyText: [T.toLazy('a')],
  isTextBuilder: [T.asTextBuilder('a').append('b')],
  toStrict: [T.toLazy(utf8('a'))],
});
// An array's `map` passes an index too, which these must go on ignoring.
print(
  'as callbacks',
  ['YQ==', 'Yg=='].map(T.decodeBase64).map(T.encodeBase64),
  ['61', '62'].map(T.decodeHex).map(T.decodeUtf8),
);

const feed = (coder, ...chunks) => [...chunks.map((chunk) => coder.write(chunk)), coder.end()];
print('decoder', feed(T.createDecoder('utf-8'), hex('61c3'), hex('a9')).join(''));
print('encoder', B.concat(feed(T.createEncoder('utf-8'), 'a\ud83d', '\ude3b')));
print('transcoder', B.concat(feed(T.createTranscoder('utf-16le'), hex('e9'), hex('00'))));
print(
  'base64',
  feed(T.createBinaryEncoder('base64'), utf8('a'), utf8('b')).join(''),
  B.concat(feed(T.createBinaryDecoder('hex'), '6', '1')),
);
await printError('cut character', () => feed(T.createDecoder('utf-8'), hex('61'), hex('c3')));
const decoding = T.toTransformStream(T.createDecoder('latin1'));
print(
  'stream',
  (await toArray(new Blob([new Uint8Array([233])]).stream().pipeThrough(decoding))).join(''),
);

for (const name of names(
  'asString asText asLazyText asTextBuilder asByteString asLazyByteString asByteStringBuilder asShortByteString',
))
  print(
    name,
    ...[T, Explicit].flatMap((module) =>
      ['é', utf8('é')].map((value) => resultOf(() => module[name](value))),
    ),
  );
for (const module of [T, Explicit])
  print(
    'convert',
    module.convert('é', 'LazyText'),
    module.accepting('ByteString', B.take)(T.toLazy(utf8('abc')), 2),
  );

for (const text of [' a😻,b\r\nc ', T.asLazyText(' a😻,b\r\nc ')]) {
  const isComma = (char) => char === ',';
  for (const [list, ...args] of [
    ['length isEmpty lines words strip stripStart stripEnd'],
    ['at index take drop splitAt', 2],
    ['count includes startsWith endsWith splitOn', ','],
    ['filter find findIndex span splitWith', isComma],
    ['replaceAll', '😻', 'cat'],
  ])
    for (const name of names(list)) print(`Text.${name}`, Text[name](text, ...args));
}
print('Text.join', Text.join(['a', 'b'], ', '));

for (const name of names(`int int8 int16 int32 int64 integer natural word word8 word16 word32 word64 double float
  char string text lazyText textBuilder byteString lazyByteString shortByteString builder`)) {
  const codec = Codec[name];
  const results = ['7', '-300', '0.1', ''].map((text) => Codec.parse(text, codec));
  print(
    `Codec.${name}`,
    ...results.map((result) =>
      result.ok ? [result.value, Codec.render(result.value, codec)] : result.error,
    ),
  );
}
const level = Codec.enumeration(['debug', 'default', 'warn'], { ignoreCase: true, prefix: true });
print(
  'enumeration',
  ...['WA', 'de', 'x'].map((text) => Codec.parse(text, level)),
  Codec.render('warn', level, 'ByteString'),
);
print(
  'Standard Schema',
  Codec.int['~standard'].validate('5'),
  Codec.int['~standard'].validate('x').issues.length,
);
const even = Codec.parser((text) =>
  text % 2 === 0 ? { ok: true, value: Number(text) } : { ok: false, error: 'odd' },
);
for (const parser of [
  even,
  Codec.withError(even, 'Give an even number.'),
  Codec.prefixError(even, 'size'),
  Codec.parserFromMaybe('four', (text) => (text === '4' ? 4 : undefined)),
  Codec.parserFromThrowing(BigInt),
])
  print(
    'parser',
    Codec.valid(parser, '4'),
    Codec.parseMaybe('x', parser),
    resultOf(() => Codec.parseOrThrow('x', parser)),
  );
print(
  'renderer',
  Codec.render(
    255,
    Codec.renderer((value) => value.toString(16)),
  ),
);

const text = T.asText('é');
const byte = V.unsafeInto(200, V.toSized('word8'));
for (const [list, value] of [
  ['bytesToArray bytesToBuilder bytesToLazy bytesToShort bytesToUint8Array', utf8('é')],
  ['textToBuilder textToLazy textToString textToUtf8', text],
  ['sizedToBigInt sizedToNumber numberToBigInt', byte],
  ['arrayToBytes', [1, 256]],
  ['bigIntToNumber', 2n ** 53n + 1n],
  ['stringToText', '\ud800'],
])
  for (const name of names(list)) print(name, V.tryInto(value, V[name]));
const { error } = V.tryInto(300, V.toSized('word8'));
print('failed conversion', error, error.source, error.target, error instanceof V.ConversionError);
const negated = V.iso(
  (x) => -x,
  (x) => -x,
);
print(
  'composed',
  V.into(2, V.via(V.invert(negated), V.from(String))),
  V.into(byte, V.widen('word8', 'int64')),
);
print(
  'encoded',
  V.tryInto('é', V.tryVia(V.stringToEncoded('latin1'), V.encodedToText('latin1'))),
  V.tryInto(hex('ff'), V.bytesToEncoded('utf-8')),
);
for (const conversion of [
  V.tryFrom('positive', (x) => ({ ok: false, error: x })),
  V.tryFromMaybe('positive', () => undefined),
  V.tryFromThrowing('bigint', BigInt),
])
  print('own conversion', V.tryInto(0.5, conversion));

const integers = fc.integer();
const holds = (laws) =>
  Object.values(laws).every((law) => !fc.check(law, { seed: 1, numRuns: 10 }).failed);
print(
  'laws',
  holds(Laws.fromLaws(negated, integers)),
  holds(Laws.isoLaws(negated, integers, integers)),
);
print(
  'laws',
  holds(Laws.tryFromLaws(V.numberToBigInt, integers)),
  holds(Laws.roundTripLaws(V.from(BigInt), V.bigIntToNumber, integers)),
);
print('broken laws', holds(Laws.isoLaws(V.iso(Math.abs, Math.abs), integers, integers)));

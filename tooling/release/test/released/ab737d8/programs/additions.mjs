// What this release added to the byte, builder, number and text packages.
import * as Bd from '@bytestring/builder';
import * as P from '@bytestring/builder/prim';
import * as B from '@bytestring/bytes-core';
import { Cursor } from '@bytestring/bytes-core/binary';
import { ByteMap, ByteSet } from '@bytestring/bytes-core/collections';
import * as X from '@bytestring/bytes-core/extend';
import * as L from '@bytestring/bytes-lazy';
import * as LC from '@bytestring/char8/lazy';
import * as N from '@bytestring/numeric-read';
import * as T from '@bytestring/text-convert';
import { charset } from '@bytestring/text-convert/charsets';
import * as Codec from '@bytestring/text-convert/codec';
import * as V from '@bytestring/text-convert/conversion';
import { detectEncoding } from '@bytestring/text-convert/detect';
import * as Explicit from '@bytestring/text-convert/explicit';
import * as Text from '@bytestring/text-convert/text';
import { names, print, printCalls, printError } from '../../print.mjs';

const { hex, utf8 } = B;

for (const name of names(
  'int24BE int24LE int48BE int48LE word24BE word24LE word48BE word48LE zigzag zigzag64',
)) {
  const value = name.startsWith('word') ? 70_000 : -70_000;
  const bytes = new Bd.ByteWriter()[name](value).toByteString();
  print(name, bytes, Bd[name](value), P.primBounded(P[name], value), new Cursor(bytes)[name]());
}
for (const name of names(
  'uint8 uint16BE uint16LE uint24BE uint24LE uint32BE uint32LE uint48BE uint48LE uint64BE uint64LE',
)) {
  const bytes = new Bd.ByteWriter()[name](200).toByteString();
  print(name, bytes, new Cursor(bytes)[name](), new Cursor(B.empty)[`tryU${name.slice(1)}`]());
}
const cursor = new Cursor(utf8('key=value'));
print(
  'cursor',
  cursor.peek(),
  cursor.peek(2),
  cursor.tryPeek(99),
  cursor.until('='),
  cursor.tryUntil(';'),
);
await printError('no delimiter', () => cursor.until(';'));
print(
  'fixed',
  [2.675, 0.125, -0.001].map((value) => String(Bd.formatDouble(value, Bd.fixed(2)))),
);
const action = Bd.put(function* () {
  yield Bd.intDec(12);
  return 'done';
});
const run = Bd.runPut(action);
print(
  'put',
  B.concat(run),
  run.result,
  Bd.putToLazyByteStringWith(action, Bd.safeStrategy(64, 64)),
);

const headers = new ByteMap([[utf8('Content-Type'), 1]], { ignoreCase: true });
print(
  'ignoreCase',
  headers.get(utf8('content-TYPE')),
  headers,
  new ByteSet([utf8('a'), utf8('A')], { ignoreCase: true }),
);

const lazy = L.fromChunks([utf8('one t'), utf8('wo;é')]);
print(
  'lazy',
  L.hash(lazy),
  L.show(lazy),
  L.indexOfAny(lazy, utf8(';w')),
  LC.countWords(lazy),
  LC.indexOfAny(lazy, ';'),
);
printCalls('N', N, {
  toInt: [utf8('-12')],
  toDouble: [utf8('1.5x')],
  readInts: [utf8('1;2'), { delimiter: ';' }],
});
print('until', new N.Scanner(utf8('a;1')).until(';'));

const invalid = hex('6162ff63');
const parts = [];
X.cutAtFaults(
  invalid,
  (view, at) => X.utf8SequenceAt(view, at, view.length),
  (...part) => parts.push(part) > 0,
);
X.shareScans(invalid);
print('cutAtFaults', parts, B.indexOf(invalid.slice(1), 0xff));
printCalls('extend', X, {
  delimiterByte: [';', 'mine'],
  delimiterBytes: ['é', 'mine'],
  hashChunks: [L.toChunks(lazy), 7],
  hexDigits: [invalid, 'mine'],
});

const name = T.asCaseInsensitive('Straße');
print(
  'case',
  name.original,
  name.key,
  name.equals('STRASSE'),
  name.compare('t'),
  T.isCaseInsensitive(name),
  name instanceof T.CaseInsensitive,
  T.asString(name),
  Explicit.asCaseInsensitive(utf8('Ab')).equals(utf8('aB')),
);
printCalls('T', T, {
  encodeBase64: [lazy, { wrap: 4, newline: 'crlf' }],
  decodeBase64: ['YW Jj\n', { whitespace: 'skip' }],
  decode: [lazy, 'utf-8'],
  encode: [T.asLazyText('é░'), charset('cp437')],
});
print('file type', T.sniffFileType(hex('89504e470d0a1a0a')).name, T.sniffFileType(lazy));
const russian = T.encode(
  'Это обычный русский текст, и его кодировку нужно определить по частоте букв.',
  charset('windows-1251'),
);
print(
  'detected',
  T.decode(russian, detectEncoding(russian).encoding),
  typeof detectEncoding(russian).confidence,
);
print(
  'boolean',
  ...['true', 'maybe'].map((text) => Codec.parse(text, Codec.boolean)),
  Codec.render(false, Codec.withError(Codec.boolean, 'No.')),
);
print(
  'conversions',
  V.into(hex('01ff'), V.bytesToWord8s),
  V.into(255, V.reinterpret('word8', 'int8')),
);

for (const text of ['xa😻,b,x', T.asLazyText('xa😻,b,x')]) {
  for (const [list, ...args] of [
    ['reverse uncons unsnoc'],
    ['chunksOf takeEnd dropEnd', 3],
    ['breakOn breakOnAll breakOnEnd splitOnce', ','],
    ['stripPrefix stripSuffix commonPrefixes', 'x'],
    ['center justifyLeft justifyRight', 10, '.'],
    ['dropAround dropWhile dropWhileEnd takeWhile takeWhileEnd', (char) => char === 'x'],
  ])
    for (const name of names(list)) print(`Text.${name}`, Text[name](text, ...args));
}
printCalls('Text', Text, { unlines: [['a', 'b']], unwords: [['a', 'b']] });

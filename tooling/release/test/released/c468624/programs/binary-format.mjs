// Writes a binary message and a text report with the builder, and reads the message back.
import * as Bd from '@bytestring/builder';
import * as P from '@bytestring/builder/prim';
import * as B from '@bytestring/bytes-core';
import { Cursor } from '@bytestring/bytes-core/binary';
import { toShort } from '@bytestring/bytes-core/short';
import * as L from '@bytestring/bytes-lazy';
import { names, print, printCalls, printError, resultOf } from '../../print.mjs';

const writer = new Bd.ByteWriter();
const size = writer.string7('MSG').reserve(P.word16BE);
writer.varint(300).countedBytes(B.utf8('Zoë')).nulTerminated(B.utf8('id')).doubleLE(-0.5);
size.fill(size.lengthAfter);
const message = writer.toByteString();
const cursor = new Cursor(message).skip(3);
print('message', message);
print('fields', cursor.word16BE(), cursor.varint(), cursor.countedBytes(), cursor.nulTerminated());
print(
  'rest',
  cursor.offset,
  cursor.remaining,
  cursor.tryBytes(9),
  cursor.rest(),
  cursor.doubleLE(),
  cursor.done,
);
await printError('past the end', () => cursor.word32BE());
await printError('filled twice', () => size.fill(0));

/** Prints what an encoder gives as a function, a primitive and a method, and for a value out of range. */
function printEncoder(name, value) {
  const asMethod = new Bd.ByteWriter()[name](value).toByteString();
  print(
    name,
    Bd[name](value),
    P.primBounded(P[name], value),
    asMethod,
    resultOf(() => Bd.toByteString(Bd[name](2 ** 70))),
  );
  return asMethod;
}
for (const [list, value] of [
  ['int8 int16BE int16LE int32BE int32LE int64BE int64LE signedVarint signedVarint64', -100],
  ['word8 word16BE word16LE word32BE word32LE word64BE word64LE varint varint64', 200],
  ['floatBE floatLE doubleBE doubleLE', 0.1],
]) {
  for (const name of names(list)) {
    const bytes = printEncoder(name, value);
    const tryName = `try${name[0].toUpperCase()}${name.slice(1)}`;
    print(`read ${name}`, new Cursor(bytes)[name](), new Cursor(B.init(bytes))[tryName]());
  }
}
for (const [list, value] of [
  ['intDec int8Dec int16Dec int32Dec int64Dec intHost int16Host int32Host int64Host', -100],
  ['int8HexFixed int16HexFixed int32HexFixed int64HexFixed', -100],
  ['wordDec word8Dec word16Dec word32Dec word64Dec wordHost word16Host word32Host word64Host', 200],
  ['wordHex word8Hex word16Hex word32Hex word64Hex', 200],
  ['word8HexFixed word16HexFixed word32HexFixed word64HexFixed', 200],
  ['floatDec doubleDec floatHexFixed doubleHexFixed floatHost doubleHost', 0.1],
  ['char7 char8 charUtf8', 'a'],
])
  for (const name of names(list)) printEncoder(name, value);

const bytes = B.utf8('aé');
const lazy = L.fromStrict(bytes);
printCalls('Bd', Bd, {
  ...Object.fromEntries(
    names(
      'byteString byteStringCopy byteStringInsert byteStringHex countedBytes nulTerminated',
    ).map((name) => [name, [bytes]]),
  ),
  ...Object.fromEntries(
    names('lazyByteString lazyByteStringCopy lazyByteStringInsert lazyByteStringHex').map(
      (name) => [name, [lazy]],
    ),
  ),
  byteStringThreshold: [bytes, 1],
  lazyByteStringThreshold: [lazy, 1],
  shortByteString: [toShort(bytes)],
  string7: ['aé'],
  string8: ['aé'],
  stringUtf8: ['aé'],
  integerDec: [-(10n ** 25n)],
  intDecPadded: [-42, 6, '0'],
  isBuilder: [Bd.empty],
});
for (const format of [Bd.generic, Bd.scientific, Bd.standardDefaultPrecision, Bd.standard(2)])
  print(
    'floats',
    [0.125, 2.675, 1e7, -0, NaN].map((value) => String(Bd.formatDouble(value, format))),
    Bd.formatFloat(0.1, format),
  );

const row = (values) =>
  Bd.append(
    Bd.join(
      values.map((value) => Bd.doubleDec(value)),
      Bd.char7(','),
    ),
    Bd.char7('\n'),
  );
const report = Bd.concat([
  Bd.foldMap(
    [
      [1, 2.5],
      [-0, 1e21],
    ],
    row,
  ),
  Bd.flush,
  Bd.stringUtf8('end'),
]);
print('report', String(report), JSON.stringify(report), Bd.toLazyByteString(report));
for (const strategy of [Bd.safeStrategy, Bd.untrimmedStrategy])
  print(
    'strategy',
    Bd.toLazyByteStringWith(report, strategy(Bd.smallChunkSize, Bd.defaultChunkSize), lazy),
  );
print('stream', await new Response(Bd.toReadableStream(report)).text());
await printError('limit', () => Bd.toByteString(report, { limit: 4 }));

const pieces = [];
for (const run = Bd.runBuilder(report), buffer = new Uint8Array(5); !run.done;)
  pieces.push(B.from(buffer.subarray(0, run.writeInto(buffer))));
print('runBuilder', B.concat(pieces));

const chunks = [];
new Bd.ByteWriter({ onChunk: (chunk) => chunks.push(chunk), chunkSize: 64 })
  .builder(report)
  .prim(P.word8Hex, 255)
  .flush();
print('onChunk', B.concat(chunks));

const counted = Bd.put(function* () {
  yield Bd.intDec(1);
  yield Bd.intDec(2);
  return 'two numbers';
});
print('put', Bd.putToLazyByteString(counted), Bd.fromPut(counted));

const escaped = P.condB(
  (byte) => byte < 0x80,
  P.liftFixedToBounded(P.word8),
  P.contramap(P.pair(P.char7, P.word8HexFixed), (byte) => ['%', byte]),
);
const twice = P.fixedPrim(2, (byte, target) => void target.fill(byte, 0, 2));
const countDown = (n) => (n > 0 ? [n, n - 1] : undefined);
printCalls('P', P, {
  primMapByteStringBounded: [escaped, bytes],
  primMapLazyByteStringBounded: [escaped, lazy],
  primMapByteStringFixed: [twice, bytes],
  primMapLazyByteStringFixed: [twice, lazy],
  primMapListBounded: [
    P.eitherB(P.emptyB, P.intDec),
    [
      { ok: true, value: 5 },
      { ok: false, error: 'no' },
    ],
  ],
  primMapListFixed: [P.word16LE, [1, 2]],
  primUnfoldrBounded: [P.intDec, 3, countDown],
  primUnfoldrFixed: [P.word8, 3, countDown],
  primFixed: [P.emptyF, 1],
});
await printError('bound', () =>
  Bd.toByteString(
    P.primBounded(
      P.boundedPrim(1, () => 2),
      0,
    ),
  ),
);

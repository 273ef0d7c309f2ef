// Small values share a slab of memory. No object may show or carry the bytes of its neighbours.
import * as Bd from '@bytestring/builder';
import * as B from '@bytestring/bytes-core';
import { Cursor } from '@bytestring/bytes-core/binary';
import { ByteMap, ByteSet } from '@bytestring/bytes-core/collections';
import { toShort } from '@bytestring/bytes-core/short';
import * as L from '@bytestring/bytes-lazy';
import * as IO from '@bytestring/line-io';
import { Scanner } from '@bytestring/numeric-read';
import * as R from '@bytestring/records';
import { thrownBy } from '@bytestring/test-kit';
import * as T from '@bytestring/text-convert';
import { inspect } from 'node:util';
import { serialize } from 'node:v8';
import { expect, it } from 'vitest';

const SECRET = 'password=x';
const sink = { writeSync: (bytes) => bytes.length };
const columns = { hi: R.int() };
const after = (object, use) => (use(object), object);
const started = (iterator) => after(iterator, () => iterator.next());

/** Returns bytes that lie between two secrets, once the secret has also passed through the libraries. */
function besideSecrets(text) {
  R.summarizeSync(B.utf8(`k\n${`${SECRET}\n`.repeat(50)}`), { by: 'k' });
  B.copy(B.utf8(SECRET));
  return B.utf8(SECRET + text + SECRET).slice(SECRET.length, -SECRET.length);
}

const OBJECTS = {
  ByteString: (bytes) => bytes,
  ShortByteString: toShort,
  LazyByteString: (bytes) => L.append(bytes, L.reverse(L.fromStrict(bytes))),
  Builder: (bytes) => Bd.concat([Bd.byteString(bytes), Bd.intDec(1)]),
  ByteWriter: (bytes) => new Bd.ByteWriter().byteString(bytes),
  Cursor: (bytes) => new Cursor(bytes),
  Scanner: (bytes) => new Scanner(bytes),
  Finder: (bytes) => new B.Finder(bytes),
  ByteMap: (bytes) => new ByteMap([[bytes, 1]]),
  ByteSet: (bytes) => new ByteSet([bytes]),
  Reader: (bytes) => new IO.Reader(bytes),
  ReaderSync: (bytes) => after(new IO.ReaderSync(bytes), (reader) => reader.readLine()),
  Writer: (bytes) => after(new IO.Writer(sink), (writer) => writer.writeLine(bytes)),
  WriterSync: (bytes) => after(new IO.WriterSync(sink), (writer) => writer.writeLine(bytes)),
  lines: (bytes) => IO.lines(bytes),
  linesSync: (bytes) => started(IO.linesSync(bytes)),
  lineBatchesSync: (bytes) => started(IO.lineBatchesSync(bytes)),
  lineStream: () => IO.lineStream(),
  LazyText: T.asLazyText,
  CaseInsensitive: T.asCaseInsensitive,
  decoder: (bytes) => after(T.createDecoder('utf-16le'), (decoder) => decoder.write(bytes)),
  records: (bytes) => R.records(bytes, columns),
  recordsSync: (bytes) => started(R.recordsSync(bytes, columns)),
  rowsSync: (bytes) => started(R.rowsSync(bytes)),
  columnBatchesSync: (bytes) => started(R.columnBatchesSync(bytes, columns)),
  'a batch': (bytes) => [...R.columnBatchesSync(bytes, columns)],
  'a record': (bytes) => [...R.recordsSync(bytes, { a: R.bytes('hi'), b: R.verbatim('hi') })],
  'a bad row': (bytes) => thrownBy(() => [...R.recordsSync(bytes, { hi: R.boolean() })]),
  'a dialect': (bytes) => R.sniffSync(bytes),
  'a summary': (bytes) => R.summarizeSync(bytes, { by: 'hi', value: 'hi', percentiles: [50] }),
  'a stored summary': (bytes) => R.encodeSummary(R.summarizeSync(bytes, { by: 'hi' })),
  RecordWriter: () => new R.RecordWriter(sink, columns),
  RecordWriterSync: () => new R.RecordWriterSync(sink, columns),
};

/** The secret as text, and as the numbers in which a typed array or an `ArrayBuffer` is printed. */
const TRACES = new RegExp(
  [SECRET, [...Buffer.from('pass')].join('\\D+(?:"\\d+":)?'), '70 61 73 73'].join('|'),
);

function cloned(object) {
  try {
    return (
      inspect(structuredClone(object), { showHidden: true, depth: null, maxArrayLength: null }) +
      serialize(object).toString('latin1')
    );
  } catch {
    return '';
  }
}

it.each(Object.entries(OBJECTS))('%s shows only its own bytes', (_, make) => {
  const object = make(besideSecrets('hi\n12\n34\n'));
  const printed = inspect(object, { depth: null, maxArrayLength: null, showHidden: true });
  expect(
    [printed, JSON.stringify(object), cloned(object)].map((text) => TRACES.test(text)),
  ).toEqual([false, false, false]);
  object.abort?.();
});

it('refuses to clone bytes', () => {
  const { port1 } = new MessageChannel();
  for (const clone of [structuredClone, serialize, (bytes) => port1.postMessage(bytes)])
    expect(() => clone(B.utf8('hi'))).toThrow('toUint8Array');
  port1.close();
});

it('refuses to turn bytes that are not UTF-8 into text', () => {
  const bytes = B.hex('89ff01');
  for (const value of [bytes, toShort(bytes), L.fromStrict(bytes), Bd.byteString(bytes)])
    for (const convert of [String, (each) => new Response(each), (each) => new Blob([each])])
      expect(() => convert(value)).toThrow('not valid UTF-8');
});

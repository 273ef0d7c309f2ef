// Every function that takes options refuses one that does not exist, and names the nearest that does.
import * as Bd from '@bytestring/builder';
import * as B from '@bytestring/bytes-core';
import { ByteMap, ByteSet } from '@bytestring/bytes-core/collections';
import { configureRuntime } from '@bytestring/bytes-core/runtime';
import * as L from '@bytestring/bytes-lazy';
import * as C from '@bytestring/char8';
import * as LC from '@bytestring/char8/lazy';
import * as IO from '@bytestring/line-io';
import * as F from '@bytestring/line-io/node';
import * as N from '@bytestring/numeric-read';
import * as LN from '@bytestring/numeric-read/lazy';
import * as R from '@bytestring/records';
import * as Csv from '@bytestring/records/csv';
import { mapRanges, summarizeFile } from '@bytestring/records/node';
import { scratchFolder } from '@bytestring/test-kit';
import * as T from '@bytestring/text-convert';
import { enumeration } from '@bytestring/text-convert/codec';
import * as Text from '@bytestring/text-convert/text';
import * as fs from 'node:fs';
import { expect, it } from 'vitest';

const scratch = scratchFolder();
const bytes = B.utf8('1');
const lazy = L.fromStrict(bytes);
const path = () => scratch('file');
const sink = { writeSync: (given) => given.length };
const columns = { n: R.int() };
const ignore = () => undefined;
const each = (api, names, call) => names.split(' ').map((name) => (o) => call(api[name], o));

const CALLS = {
  'ignorecase ignoreCase': [(o) => new ByteMap([], o), (o) => new ByteSet([], o)],
  'assembly webAssembly': [configureRuntime],
  'maxLimit limit': [
    (o) => L.toStrict(lazy, o),
    (o) => L.collect([bytes], o),
    (o) => Bd.toByteString(Bd.intDec(1), o),
    (o) => new IO.Reader(bytes).readAll(o),
    (o) => new IO.ReaderSync(bytes).readWith(ignore, o),
    ...each(F, 'readFile readFileSync', (read, o) => read(path(), o)),
  ],
  'chunksize chunkSize': [
    (o) => new Bd.ByteWriter(o),
    (o) => String(Bd.toLazyByteStringWith(Bd.intDec(1), { ...Bd.safeStrategy(9, 9), ...o })),
  ],
  'precison precision': [(o) => Bd.formatDouble(1, { ...Bd.generic, ...o })],
  'newLines newline': [
    (o) => C.lines(bytes, o),
    (o) => LC.lines(lazy, o),
    (o) => Text.lines('', o),
    (o) => T.encodeBase64(bytes, o),
    ...each(IO, 'lines linesSync lineBatches lineBatchesSync', (read, o) => read(bytes, o)),
    ...each(IO, 'textLines textLinesSync linesWithOffsets linesWithOffsetsSync', (read, o) =>
      read(bytes, o),
    ),
    ...each(IO, 'forEachLine forEachLineSync', (read, o) => read(bytes, ignore, o)),
    ...each(IO, 'lineStream textLineStream', (create, o) => create(o)),
    ...each(IO, 'Reader ReaderSync', (Class, o) => new Class(bytes, o)),
    ...each(IO, 'Writer WriterSync', (Class, o) => new Class(sink, o)),
    ...each(F, 'lastLines lastLinesSync', (read, o) => read(path(), 1, o)),
    ...each(F, 'linesReversed linesReversedSync', (read, o) => read(path(), o).next()),
  ],
  'decimalMark decimal': [
    ...each(N, 'toDouble readFloat readDoubles', (read, o) => read(bytes, o)),
    (o) => N.readFixed(bytes, 2, o),
    (o) => new N.Scanner(bytes, o),
    (o) => LN.parseDouble(lazy, o),
  ],
  'length maxLength': [(o) => LN.readInt(lazy, o), (o) => LN.readFixed(lazy, 2, o)],
  'errors onError': [
    ...each(T, 'decode decodeLazy', (decode, o) => decode(bytes, 'utf-8', o)),
    ...each(T, 'encode encodeLazy', (encode, o) => encode('', 'utf-8', o)),
    ...each(T, 'createDecoder createEncoder createTranscoder', (create, o) => create('utf-8', o)),
  ],
  'spaces whitespace': [(o) => T.decodeBase64('', o), (o) => T.createBinaryDecoder('hex', o)],
  'type typeName': [(o) => enumeration(['a'], o)],
  'abortSignal signal': [
    ...each({ ...IO, ...F }, 'decompressed toWebStream toNodeStream', (convert, o) =>
      convert(bytes, o),
    ),
    ...['readLine', 'isEOF'].map((name) => (o) => new IO.Reader(bytes)[name](o)),
    ...'read readExact readSome readLineUpTo readUntil streamUntil peek skip'
      .split(' ')
      .map((name) => (o) => new IO.ReaderSync(bytes)[name](1, o)),
    ...each(F, 'writeFile writeFileSync appendFile appendFileSync', (write, o) =>
      write(path(), 'new', o),
    ),
  ],
  'startAt start': each(F, 'file follow', (open, o) => open(path(), o)),
  'flags append': [(o) => F.fileSink(path(), o)],
  'headers header': [R, Csv].map((api) => (o) => api.parseCsv('', o)),
  'delimeter delimiter': [
    (o) => N.readInts(bytes, o),
    ...each(R, 'records recordsSync columnBatches columnBatchesSync', (read, o) =>
      read(bytes, columns, o),
    ),
    ...each(R, 'rows rowsSync sniff sniffSync', (read, o) => read(bytes, o)),
    ...each(R, 'summarize summarizeSync', (read, o) => read(bytes, {}, o)),
    ...each(R, 'writeRecords writeRecordsSync', (write, o) =>
      write(F.fileSink(path()), columns, [], o),
    ),
    ...each(R, 'RecordWriter RecordWriterSync', (Class, o) => new Class(sink, R.allColumns(), o)),
    (o) => R.formatCsv([], o),
    (o) => summarizeFile(path(), {}, o),
    (o) => mapRanges(path(), 'task.js', o),
  ],
  'timeZone zone': [
    R.date,
    (o) => R.timestamp('time', o),
    (o) => R.summarizeSync(bytes, { every: { column: 0, interval: '1h', ...o } }),
    (o) => R.rowsSync(bytes, { where: [{ column: 0, op: '=', value: 1, ...o }] }),
  ],
  'groupBy by': [(o) => R.summarizeSync(bytes, o), (o) => R.sniffSync(bytes, { query: o })],
  'sortBy sort': [(o) => R.groupsOf(R.summarizeSync(bytes, {}), o)],
  'defaultValue default': [(o) => R.optional(R.int(), o)],
  'quote quoted': [(o) => R.escapeFormula('', o)],
};

it.each(Object.entries(CALLS))('refuses the first of "%s"', async (names, calls) => {
  const [wrong, right] = names.split(' ');
  fs.writeFileSync(path(), 'old');
  for (const [i, call] of calls.entries())
    await expect(async () => call({ [wrong]: 1 }), `call ${i}`).rejects.toMatchObject({
      code: 'INVALID_ARGUMENT',
      message: expect.stringContaining(`no option "${wrong}". Did you mean "${right}"?`),
    });
  expect([fs.readdirSync(scratch()), fs.readFileSync(path(), 'utf8')]).toEqual([['file'], 'old']);
});

it('refuses options that are not an object, but not the index that map passes', () => {
  expect(() => F.fileSink(path(), 'a')).toThrow('expected an object of options, got "a"');
  expect([bytes, bytes].map(N.toDouble)).toEqual([1, 1]);
});

it('takes one dialect for a reader and a writer, also from sniff or a spread', () => {
  const { dialect, source } = R.sniffSync(B.utf8('n;m\n1;2\n'));
  const shared = { ...dialect, newline: 'lf', onInvalid: ignore };
  expect(R.formatCsv(R.recordsSync(source, columns, shared), shared)).toBe('n\n1\n');
});

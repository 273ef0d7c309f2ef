// Reads and writes CSV and logs with every column type and dialect option.
import { hex, latin1, utf8 } from '@bytestring/bytes-core';
import { file, fileSink, readFileSync } from '@bytestring/line-io/node';
import * as R from '@bytestring/records';
import { charset } from '@bytestring/text-convert/charsets';
import { enumeration } from '@bytestring/text-convert/codec';
import { names, print, printError, resultOf, toArray } from '../../print.mjs';

const { bytes, double, int, integer, optional, parsed, text } = R;
const city = enumeration(['Bergen', 'Cádiz', 'Åre']);
const columns = {
  id: integer(0),
  buyer: text('Company'),
  city: parsed(city),
  quantity: optional(int()),
  amount: double(),
  raw: bytes(2),
};
const orders = await toArray(R.records(file('orders.csv'), columns));
for (const order of orders) print('order', order);

let progress;
const callbacks = {
  onHeader: (header) => print('header', header),
  onProgress: ({ bytes, lines }) => (progress = [bytes, lines]),
};
const amount = { amount: double() };
print(
  'records',
  await R.forEachRecord(
    file('orders.csv'),
    amount,
    (record, line) => print(`line ${line}`, record),
    callbacks,
  ),
  progress,
);
print(
  'rows',
  R.forEachRowSync(file('more-orders.csv'), (row, line) => print(`line ${line}`, row)),
);
print(
  'twins',
  R.forEachRecordSync(file('orders.csv'), amount, () => {}),
  await R.forEachRow(file('orders.csv'), () => {}),
  await toArray(R.rows(new Blob(['a\n1']))),
);

const batched = { quantity: optional(int()), city: text() };
for (const batches of [
  [...R.columnBatchesSync(file('orders.csv'), batched)],
  await toArray(R.columnBatches(file('orders.csv'), batched)),
]) {
  const joined = (name) => batches.flatMap((batch) => [...batch.columns[name]]);
  print(
    'batches',
    joined('quantity'),
    joined('city'),
    batches[0].columns.quantity instanceof Float64Array,
  );
}

for (const [input, dialect] of [
  ['a,b\r\n"x\r\ny",""\r\r\n  \n1,2"3', {}],
  ['a::b\n1::2', { delimiter: '::' }],
  ['  a  b\n1\t "2 3"', { delimiter: 'whitespace' }],
  ["a,b\n'1,2','it''s'", { quote: "'" }],
  ['a,b\n"1,2\\,3', { quote: false, escape: '\\' }],
  ['a\n"1\\"2"', { escape: '\\' }],
  ['title\n// note\n 1 , 2 ', { header: false, skipLines: 1, comment: '//', trim: true }],
  ['a,b\n1\n1,2,3', { ragged: true }],
  ['a,b\n1\n1,2,\n,', { ragged: 'short' }],
  ['', {}],
])
  print('dialect', dialect, R.rowsSync(utf8(input), dialect));
print(
  'names',
  R.recordsSync(
    utf8('1.234,5;none;NA'),
    { a: double(), b: optional(text()), c: optional(text()) },
    { delimiter: ';', header: ['a', 'b', 'c'], decimal: ',', grouping: true, missing: ['none'] },
  ),
);
print(
  'encodings',
  R.rowsSync(latin1('a\né'), { encoding: 'latin1' }),
  R.rowsSync(hex('610a8cea'), { encoding: charset('shift_jis') }),
  R.rowsSync(hex('fffe61000a00e900')),
);

const logColumns = Object.fromEntries(
  names('host ident user time method path protocol referer agent').map((name) => [name, text()]),
);
for (const hit of R.recordsSync(
  file('access.log'),
  { ...logColumns, status: int(), size: optional(int()) },
  R.accessLog,
))
  print('hit', hit);
print('log rows', R.accessLog, R.rowsSync(file('access.log'), { format: 'access-log' }));

const bad = latin1(
  'n,x,t\n1,2,a\n1.5,2,a\n1,"1,5",a\n1,2\n1,2,a,b\n,2,a\n9007199254740993,2,a\n1,1e999,a\n1,2,\xff\n1,2,"a"b\n3,4,z\n1,2,"open\nrest',
);
const onInvalid = (error) =>
  print(
    'bad row',
    error,
    error.column,
    error.option,
    error.lastLine,
    typeof error.text,
    typeof error.problem,
  );
print('good rows', R.recordsSync(bad, { n: int(), x: double(), t: text() }, { onInvalid }));
for (const [label, input, wanted, dialect] of [
  ['bad value', 'a\n1\nx', { a: int() }],
  ['absent column', 'a\n1', { b: int() }],
  ['repeated column', 'a,a\n1,2', { a: int() }],
  ['position past the end', 'a\n1', { a: int(3) }],
  ['refused by a parser', 'a\nUlm', { a: parsed(city) }],
  ['long record', 'a\n123456789', { a: int() }, { maxRecordLength: 4 }],
  ['bad option', 'a\n1', { a: int() }, { delimiter: '' }],
  ['not a log', 'hello', { host: text() }, R.accessLog],
  ['abort', 'a\n1', { a: int() }, { signal: AbortSignal.abort() }],
])
  await printError(label, () => [...R.recordsSync(utf8(input), wanted, dialect)]);

const written = {
  buyer: text('Buyer'),
  city: parsed(city),
  quantity: optional(int()),
  amount: double(),
  id: integer(),
};
for (const dialect of [
  {},
  { delimiter: ';', decimal: ',', newline: 'lf', formulas: 'keep', missing: ['NA'], header: false },
  { quote: "'", escape: '\\', comment: 'K', trim: true, encoding: 'latin1' },
]) {
  const writer = new R.RecordWriterSync(fileSink('out.csv'), written, dialect);
  for (const order of orders) writer.write(order);
  writer.close();
  print('written', readFileSync('out.csv'));
}
const writer = new R.RecordWriter(
  fileSink('out.csv'),
  { name: text(), n: int() },
  { quote: false },
);
await writer.write({ name: 'a', n: 1 });
await printError('unsuitable value', () => writer.write({ name: 'b', n: 1.5 }));
await printError('needs quotes', () => writer.write({ name: 'b,c', n: 1 }));
await writer.flush();
await writer.close();
await printError('closed', () => writer.write({ name: 'd', n: 1 }));
print(
  'written',
  readFileSync('out.csv'),
  resultOf(() => new R.RecordWriterSync(fileSink('out.csv'), written, { newline: 'cr' })),
);

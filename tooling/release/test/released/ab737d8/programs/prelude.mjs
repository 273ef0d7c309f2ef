// Everyday programs with one import.
import * as Portable from '@bytestring/prelude';
import * as P from '@bytestring/prelude/node';
import { print, printCalls } from '../../print.mjs';

const line = P.utf8(' Zürich=5;Zürich=-1.5 ');
printCalls('prelude', Portable, {
  breakOn: [line, '='],
  count: [line, 'ü'],
  endsWith: [line, '5 '],
  equals: [P.utf8('é'), 'é'],
  equalsIgnoreCase: [P.utf8('ZüRICH'), 'zürich'],
  includes: [line, 'Zürich'],
  indexOf: [line, 'ü', 4],
  join: [[P.utf8('a'), P.utf8('b')], '→'],
  lastIndexOf: [line, 61],
  replace: [line, 'ü', 'ue'],
  replaceAll: [line, 'ü', 'ue'],
  split: [line, ';'],
  splitOnce: [line, '='],
  startsWith: [line, ' Zü'],
  stripPrefix: [line, ' Zü'],
  stripSuffix: [line, 'x'],
  strip: [line],
  toLower: [line],
  toUpper: [line],
  words: [line],
  readInt: [P.utf8('12;')],
  readDouble: [P.utf8('1.5;')],
  toInt: [P.utf8('12;')],
  toDouble: [P.utf8('1,5'), { decimal: ',' }],
});

const statuses = new P.ByteMap();
await P.forEachLine(P.file('access.log'), (hit) => {
  const [status] = P.words(P.split(hit, '" ')[1]);
  statuses.set(status, (statuses.get(status) ?? 0) + 1);
});
print('statuses', statuses);

const columns = { city: P.text(), amount: P.double(), quantity: P.optional(P.int()) };
const writer = new P.RecordWriter(P.fileSink('large-orders.csv'), columns);
await P.forEachRecord(
  P.file('orders.csv'),
  columns,
  (order) => order.amount > 10 && writer.write(order),
);
await writer.close();
print('large orders', await P.readFile('large-orders.csv'), P.lastLinesSync('large-orders.csv', 1));

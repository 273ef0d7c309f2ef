// Indexes the words of a text, with the searches and collections of bytes-core.
import * as B from '@bytestring/bytes-core';
import { ByteMap, ByteSet } from '@bytestring/bytes-core/collections';
import * as C from '@bytestring/char8';
import { print, printError } from '../../print.mjs';

const text = B.utf8('the quick fox, the lazy dog and the café\n'.repeat(20));
const counts = new ByteMap();
for (const word of C.words(text)) counts.set(word, counts.getOrInsert(word, 0) + 1);
print('counts', counts, counts.size, counts.get(B.utf8('cat')), counts.within(text)(0, 3));
print('computed', counts.getOrInsertComputed(B.utf8('cat'), B.length));
print(
  'deleted',
  counts.delete(B.utf8('the')),
  counts.has(B.utf8('the')),
  counts.keys(),
  counts.values(),
);

const [ours, theirs] = ['a b c', 'c d'].map((words) => new ByteSet(C.words(B.utf8(words))));
for (const name of [
  'union',
  'intersection',
  'difference',
  'symmetricDifference',
  'isSubsetOf',
  'isSupersetOf',
  'isDisjointFrom',
])
  print(name, ours[name](theirs));

const finder = new B.Finder(B.utf8('café'));
print(
  'finder',
  finder.indexIn(text, 40),
  finder.lastIndexIn(text),
  finder.countIn(text),
  finder.indicesIn(text),
);
print('indexOfAny', B.indexOfAny(text, B.ascii(',\n'), 14));
print(
  'hash',
  [B.empty, B.utf8('a'), text].flatMap((bytes) => [B.hash(bytes), B.hash(bytes, 7)]),
);

const name = B.from(new TextEncoder().encode('Zoë\n'));
print(
  'methods',
  name.at(-1),
  name.slice(1, -1),
  name.toUint8Array(),
  String(name),
  JSON.stringify(name),
);
print('shown', B.show(name), B.readShown(B.show(name)), B.sort(name), name instanceof B.ByteString);

await printError('a string for bytes', () => B.take('abc', 1));
await printError('256 as a byte', () => B.pack([1, 256]));
await printError('hex', () => B.hex('00zz'));
await printError('ascii', () => B.ascii('abé'));
await printError('lone surrogate', () => B.utf8('ab\ud800'));
await printError('readShown', () => B.readShown('"\\q"'));

const own = new B.ByteStringError('INVALID_SYNTAX', 'Not a date.', {
  line: 2,
  offset: 7,
  cause: 1,
});
print('own error', own, own.cause, B.isByteStringError(own), B.isByteStringError(own, 'CLOSED'));

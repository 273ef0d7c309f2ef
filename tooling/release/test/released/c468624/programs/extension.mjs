// What a package that builds on ByteString uses: `/extend` and `/unsafe`.
import * as B from '@bytestring/bytes-core';
import * as X from '@bytestring/bytes-core/extend';
import * as U from '@bytestring/bytes-core/unsafe';
import { print, printCalls, printError } from '../../print.mjs';

function xor(bytes, key) {
  const { length } = X.checkBytes(bytes, 'xor');
  X.checkByte(key, 'xor');
  const result = U.unsafeAllocate(length);
  const view = U.unsafeView(result);
  for (let i = 0; i < length; i++) view[i] = U.unsafeIndex(bytes, i) ^ key;
  return result;
}
print('xor', xor(B.utf8('Hello'), 0x20));
await printError('xor of a string', () => xor('Hello', 1));
await printError('xor with 256', () => xor(B.empty, 256));

const memory = new Uint8Array([97, 98, 99, 100]);
const wrapped = U.unsafeWrap(memory.subarray(1));
const parts = U.unsafeFromParts(memory, 2, 2);
X.copyRange(new Uint8Array([0, 88, 89]), 1, memory, 2, 2);
print(
  'shared',
  wrapped,
  parts,
  U.unsafeSlice(wrapped, 0, 2),
  U.unsafeData(wrapped)[U.unsafeStart(wrapped)],
);

const table = B.utf8('a,b;c\n'.repeat(8));
const locator = new X.Locator(B.utf8(',;'));
const positions = [];
for (let from = 0; from < table.length; from = locator.end) {
  const found = locator.locate(table, from);
  positions.push(...locator.positions.subarray(0, found));
}
print('delimiters', positions);

const crlf = new X.StreamFinder(B.utf8('\r\n'));
print(
  'across chunks',
  crlf.matchEnd(0, B.utf8('a\r')),
  crlf.matchEnd(crlf.stateAfter(0, B.utf8('a\r')), B.utf8('\nb')),
);

const utf8 = new Uint8Array(5);
print('putUtf8', X.putUtf8(0x1f63b, utf8, 1), utf8);
const utf16 = B.hex('61003dd83bde');
printCalls('extend', X, {
  checkChoice: ['c', ['a', 'b'], 'mine'],
  checkCount: [-3, 'mine'],
  checkSize: [0, 1, 'mine'],
  checkString: [1, 'mine'],
  invalidArgument: ['mine', 'a date', 5],
  orThrowEmpty: [undefined, 'mine'],
  outOfRange: [9, 'mine'],
  unencodable: ['a語', 1, 'latin1', 10],
  findBom: [B.hex('fffe6100')],
  bomIsUndecided: [B.hex('efbb')],
  findLoneSurrogate: ['a😻\udc00'],
  latin1String: [B.hex('80e9')],
  windows1252String: [B.hex('80e9')],
  utf8SequenceAt: [utf8, 1, 5],
  utf8Boundary: [utf8, 0, 4],
  isValidUtf16: [utf16],
  utf16Boundary: [utf16.slice(0, 5), false],
  utf16SequenceAt: [utf16.toUint8Array(), 2, false],
  utf16ToUtf8: [utf16, false],
  instantiateWasm: ['AGFzbQEAAAA='],
});
print('WINDOWS_1252_HIGH', X.WINDOWS_1252_HIGH.slice(0, 1), X.WINDOWS_1252_HIGH.length);
print('nativeText', X.nativeText.read(utf16, 'base64'), X.nativeText.write('é', 'utf8', 6));
print('parts of messages', typeof X.describe(1n), typeof X.preview(table));

process.on('warning', ({ name, code }) => print('warning', name, code));
X.warnDeprecated('MINE_DEP001', 'Use the other function.');
X.warnDeprecated('MINE_DEP001', 'Use the other function.');

import { isRepeat, thrownBy } from '@bytestring/test-kit';
import { typeErrors } from '@bytestring/test-kit/types';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import * as B from '../index.js';

it('encodes as Buffer does, for text that the encoding can represent', () => {
  fc.assert(
    fc.property(fc.string({ unit: 'binary', maxLength: 80, size: 'max' }), (text) => {
      expect(B.utf8(text)).toEqual(B.from(Buffer.from(text)));
    }),
  );
  fc.assert(
    fc.property(fc.uint8Array({ maxLength: 100, size: 'max' }), (bytes) => {
      expect(B.latin1(Buffer.from(bytes).toString('latin1'))).toEqual(B.from(bytes));
      expect(B.hex(Buffer.from(bytes).toString('hex').toUpperCase())).toEqual(B.from(bytes));
    }),
  );
});

it.each([
  ['latin1', 'bla語', 3, "'語' U+8A9E"],
  ['latin1', `${'a'.repeat(100)}\u010a`, 100, 'U+010A'],
  ['ascii', 'café', 3, 'U+00E9'],
  ['utf8', '😻\ud83d', 2, 'lone surrogate U+D83D'],
  ['hex', 'abc', 2, 'even number'],
  ['hex', 'abzzcd', 2, '"z"'],
  ['hex', '\u0161\u0162', 0, 'not a hex digit'],
])('%s rejects %j', (name, text, offset, message) => {
  expect(thrownBy(() => B[name](text))).toMatchObject({
    offset,
    message: expect.stringContaining(message),
  });
});

it.skipIf(isRepeat)('rejects an invalid literal at compile time', () => {
  const everyLatin1 = Array.from(
    { length: 256 },
    (_, i) => `\\x${i.toString(16).padStart(2, '0')}`,
  ).join('');
  const cases = [
    ["import { ascii, hex, latin1 } from '@bytestring/bytes-core';", ''],
    ["latin1('bla語');", "'語' is not Latin-1"],
    ["ascii('a long way in, café');", "'é' is not ASCII"],
    ["hex('abc');", 'even number of digits'],
    ["hex('0123456789a');", 'even number of digits'],
    ["hex('abzz');", "'z' is not a hex digit"],
    [`latin1('${'a'.repeat(5000)}語');`, 'is not Latin-1'],
    [`latin1('${everyLatin1}'); ascii('${everyLatin1.slice(0, 512)}'); hex(''); hex('00fF');`, ''],
    [`hex('${'ab'.repeat(50_000)}'); latin1('${'é'.repeat(50_001)}');`, ''],
    ['declare const text: string; latin1(text); ascii(text); hex(text); hex(`0${text}`);', ''],
    ["declare const branded: string & { brand: 1 }; hex(branded); ['00'].map(hex);", ''],
    ["declare const either: 'a' | '語'; latin1(either);", 'is not Latin-1'],
  ];
  expect(typeErrors(cases.map(([code]) => code))).toEqual(
    cases.map(([, message]) => message && expect.stringContaining(message)),
  );
});

it('round-trips every byte through show and readShown', () => {
  const all = B.pack(Array.from({ length: 70_000 }, (_, i) => i & 255));
  expect(B.show(all)).toMatch(/^[ -~]+$/);
  expect(B.readShown(B.show(all))).toEqual(all);
  for (const [shown, offset] of [
    ['a', 0],
    ['"a', 2],
    ['"\\q"', 1],
    ['"\\x1"', 1],
    ['"é"', 1],
    ['"a"b', 3],
  ]) {
    expect(thrownBy(() => B.readShown(shown))).toMatchObject({ code: 'INVALID_SYNTAX', offset });
  }
});

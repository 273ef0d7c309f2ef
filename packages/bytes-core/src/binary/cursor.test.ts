import { thrownBy } from '@bytestring/test-kit';
import { expect, it } from 'vitest';
import * as B from '../index.js';
import { Cursor } from './index.js';

const tryName = (name) => `try${name[0].toUpperCase()}${name.slice(1)}`;

it.each([
  ['int8', 'ff', -1],
  ['word16LE', '0102', 0x0201],
  ['int32BE', 'fffffffe', -2],
  ['word64BE', 'ffffffffffffffff', 2n ** 64n - 1n],
  ['floatLE', '0000c03f', 1.5],
  ['doubleBE', '8000000000000000', -0],
  ['varint', 'e58e26', 624_485],
  ['varint', 'ffffffffffffff0f', Number.MAX_SAFE_INTEGER],
  ['signedVarint', 'c0bb78', -123_456],
  ['varint64', 'ffffffffffffffffff01', 2n ** 64n - 1n],
  ['signedVarint64', '8080808080808080807f', -(2n ** 63n)],
  ['zigzag', '01', -1],
  ['zigzag', 'feffffff0f', 2 ** 31 - 1],
  ['zigzag', 'fdffffffffffff1f', -Number.MAX_SAFE_INTEGER],
  ['zigzag64', 'ffffffffffffffffff01', -(2n ** 63n)],
  ['int24BE', 'fffffe', -2],
  ['word24LE', '0102ff', 0xff0201],
  ['int48LE', '000000000080', -(2 ** 47)],
  ['word48BE', 'ff0102030405', 0xff0102030405],
  ['uint32BE', 'fffffffe', 2 ** 32 - 2],
  ['uint64LE', '0100000000000000', 1n],
  ['countedBytes', '026869', B.utf8('hi')],
  ['nulTerminated', '686900', B.utf8('hi')],
])('%s reads %s, and consumes nothing if the input is truncated', (name, digits, want) => {
  const bytes = B.hex(`00${digits}00`).slice(0, -1);
  for (const method of [name, tryName(name)]) {
    const cursor = new Cursor(bytes).skip(1);
    expect([cursor[method](), cursor.done]).toEqual([want, true]);
  }
  for (let length = 1; length < bytes.length; length++) {
    const cursor = new Cursor(B.take(bytes, length)).skip(1);
    expect(cursor[tryName(name)]()).toBeUndefined();
    expect(thrownBy(() => cursor[name]())).toMatchObject({ code: 'UNEXPECTED_END', offset: 1 });
    expect(cursor.offset).toBe(1);
  }
});

it.each([
  ['varint', '8080808080808010', 'TOO_LARGE'],
  ['signedVarint', '8080808080808070', 'TOO_SMALL'],
  ['varint64', 'ffffffffffffffffff02', 'TOO_LARGE'],
  ['tryVarint', '80'.repeat(10), 'TOO_LARGE'],
])('%s rejects %s', (name, digits, code) => {
  const cursor = new Cursor(B.hex(digits));
  expect(thrownBy(() => cursor[name]())).toMatchObject({ code, offset: 0 });
  expect(cursor.offset).toBe(0);
});

it('moves only within its input', () => {
  const cursor = new Cursor(B.utf8('abc'));
  cursor.offset = 2;
  expect(cursor.rest()).toEqual(B.utf8('c'));
  expect(() => (cursor.offset = 4)).toThrow('past the end');
  expect(() => cursor.bytes(-1)).toThrow('at least 0');
});

it('looks ahead, and reads up to a delimiter', () => {
  const cursor = new Cursor(B.ascii('a\r\nb;c'));
  expect([cursor.peek(), cursor.peek(2), cursor.tryPeek(7), cursor.offset]).toEqual([
    0x61,
    B.ascii('a\r'),
    undefined,
    0,
  ]);
  expect([cursor.until('\r\n'), cursor.until(0x3b), cursor.tryUntil(B.ascii(';'))].join()).toBe(
    'a,b,',
  );
  expect(thrownBy(() => cursor.until(';'))).toMatchObject({ code: 'UNEXPECTED_END', offset: 5 });
  for (const bad of ['', 'é', 256, null])
    expect(() => cursor.until(bad)).toThrow('until: expected a delimiter');
});

it('rejects a zigzag value that is not a safe integer', () => {
  expect(thrownBy(() => new Cursor(B.hex('ffffffffffffff1f')).zigzag()).code).toBe('TOO_SMALL');
});

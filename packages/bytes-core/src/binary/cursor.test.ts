import { forAllSeeds, randomBytes, thrownBy } from '@bytestring/test-kit';
import { describe, expect, it } from 'vitest';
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
  ['protobufInt32', 'ffffffffffffffffff01', -1],
  ['protobufInt32', '80808080f8ffffffff01', -(2 ** 31)],
  ['protobufInt32', 'ac02', 300],
  ['protobufInt64', '80808080808080808001', -(2n ** 63n)],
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
  ['protobufInt32', '8080808008', 'TOO_LARGE'],
  ['protobufInt32', 'fffffffff7ffffffff01', 'TOO_SMALL'],
  ['protobufInt64', 'ffffffffffffffffff02', 'TOO_LARGE'],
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

it('reads every fixed width as Buffer does', () => {
  const names = {
    int8: 'readInt8',
    int16: 'readInt16',
    word16: 'readUInt16',
    int32: 'readInt32',
    word32: 'readUInt32',
    int64: 'readBigInt64',
    word64: 'readBigUInt64',
    float: 'readFloat',
    double: 'readDouble',
  };
  forAllSeeds(200, (random) => {
    const buffer = Buffer.from(randomBytes(random, 9));
    for (const order of ['BE', 'LE']) {
      const read = (name) => new Cursor(buffer).skip(1)[name === 'int8' ? name : name + order]();
      for (const [ours, theirs] of Object.entries(names))
        expect(read(ours)).toBe(buffer[ours === 'int8' ? theirs : theirs + order](1));
      for (const size of [3, 6]) {
        expect(read(`int${8 * size}`)).toBe(buffer[`readInt${order}`](1, size));
        expect(read(`word${8 * size}`)).toBe(buffer[`readUInt${order}`](1, size));
      }
    }
  });
});

it('copies the bytes that it returns from an array', () => {
  const buffer = Buffer.from('ab;cd\x01ef');
  const cursor = new Cursor(buffer);
  const results = [
    cursor.peek(1),
    cursor.until(';'),
    cursor.bytes(2),
    cursor.countedBytes(),
    cursor.rest(),
  ];
  buffer.fill(0);
  expect(results.map(String)).toEqual(['a', 'ab', 'cd', 'e', 'f']);
});

it('finds a delimiter of any form, near or far', () => {
  for (const delimiter of ['\n', '\r\n', '\r\n\r\n']) {
    for (let length = 0; length < 140; length++) {
      const input = B.ascii(`${'\rx'.repeat(70).slice(0, length)}${delimiter}!`);
      for (const form of [delimiter, B.ascii(delimiter), Buffer.from(delimiter)]) {
        const cursor = new Cursor(input);
        expect([cursor.until(form).length, String(cursor.rest())]).toEqual([length, '!']);
        expect(new Cursor(B.dropEnd(input, 2)).tryUntil(form)).toBeUndefined();
      }
    }
  }
  for (const wrong of ['', 'é', 'aé', 256, 1.5, undefined, Uint16Array.of(1)])
    expect(thrownBy(() => new Cursor(B.hex('e9')).until(wrong)).code).toBe('INVALID_ARGUMENT');
});

it('reads text of every short length, and rejects an invalid byte in any place', () => {
  const text = 'abcdefghijklmnopqrstuvwxyz';
  for (const after of [0, 30]) {
    for (let length = 0; length <= text.length; length++) {
      const bytes = Buffer.from(`\xff${text.slice(0, length)}${'\xff'.repeat(after)}`, 'latin1');
      expect(new Cursor(bytes).skip(1).stringUtf8(length)).toBe(text.slice(0, length));
      for (let offset = 1; offset <= length; offset++) {
        const cursor = new Cursor(bytes.with(offset, 0x80)).skip(1);
        expect(thrownBy(() => cursor.stringUtf8(length))).toMatchObject({
          code: 'INVALID_ENCODING',
          offset,
        });
        expect(cursor.offset).toBe(1);
      }
    }
  }
  expect(new Cursor(B.utf8('\ufeff\ufffdé')).stringUtf8(8)).toBe('\ufeff\ufffdé');
  expect(thrownBy(() => new Cursor(B.utf8('é')).stringUtf8(1)).code).toBe('INVALID_ENCODING');
  expect(new Cursor(B.utf8('a')).tryStringUtf8(2)).toBeUndefined();
});

describe('a section', () => {
  it('ends where its length says, however much is read', () => {
    const cursor = new Cursor(B.hex('04020a0b0c0d'));
    const seen = cursor.counted(() => [
      cursor.counted((inner) => [inner.word8(), inner.remaining]),
      cursor.rest(),
      cursor.tryWord16BE(),
      cursor.tryUntil(0x0d),
    ]);
    expect(seen).toEqual([[10, 1], B.hex('0c'), undefined, undefined]);
    expect([cursor.word8(), cursor.done]).toEqual([13, true]);
  });

  it('consumes nothing if it fails, and counts the offset from the start of the input', () => {
    const cursor = new Cursor(B.hex('00030102030405')).skip(1);
    const error = thrownBy(() =>
      cursor.counted(() => cursor.within(2, () => cursor.skip(1).word16BE())),
    );
    expect(error).toMatchObject({ code: 'UNEXPECTED_END', offset: 3 });
    expect(error.message).toContain('the section ends at offset 4');
    expect([cursor.offset, cursor.remaining]).toEqual([1, 6]);
  });

  it('cannot be longer than what holds it', () => {
    const cursor = new Cursor(B.hex('0205000000000000'));
    const never = () => expect.unreachable();
    expect(thrownBy(() => cursor.counted(() => cursor.counted(never)))).toMatchObject({
      code: 'UNEXPECTED_END',
      offset: 1,
    });
    expect(thrownBy(() => cursor.within(9, never)).code).toBe('UNEXPECTED_END');
    expect(thrownBy(() => cursor.within(1, () => (cursor.offset = 2))).code).toBe('OUT_OF_RANGE');
    expect(cursor.offset).toBe(0);
  });

  it('refuses a parser that awaits', () => {
    expect(() => new Cursor(B.hex('00')).counted(async () => 1)).toThrow('does not await');
  });
});

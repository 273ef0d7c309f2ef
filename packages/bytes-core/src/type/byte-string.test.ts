import { thrownBy } from '@bytestring/test-kit';
import { deepStrictEqual } from 'node:assert';
import { inspect } from 'node:util';
import { runInNewContext } from 'node:vm';
import { expect, it } from 'vitest';
import * as B from '../index.js';
import { toShort } from '../short/index.js';
import { unsafeData, unsafeView, unsafeWrap } from '../unsafe.js';

it('copies its input and output, and exposes no adjacent bytes', () => {
  const source = Buffer.from('asdf');
  const bytes = B.from(source);
  source.fill(0);
  bytes.toUint8Array().fill(0);
  expect(bytes.toString()).toBe('asdf');
  expect(bytes.toUint8Array().buffer.byteLength).toBe(4);
  expect(unsafeWrap(Buffer.from('asdf')).toUint8Array().buffer.byteLength).toBe(4);
});

it('takes any view or buffer, from any realm', () => {
  const { buffer } = Uint8Array.of(1, 2, 3, 4);
  expect(B.from(buffer)).toEqual(B.hex('01020304'));
  expect(B.from(new DataView(buffer, 1, 2))).toEqual(B.hex('0203'));
  expect(B.from(new Uint16Array(buffer, 2))).toEqual(B.hex('0304'));
  expect(B.from(runInNewContext('new ArrayBuffer(2)'))).toEqual(B.hex('0000'));
  for (const wrong of ['ArrayBuffer', [1], 3, null])
    expect(() => B.from(wrong)).toThrow('from: expected');
});

it('shares memory only through the /unsafe functions', () => {
  const data = new Uint8Array(100_000);
  const slice = unsafeWrap(data).slice(5, 10);
  expect(unsafeView(slice).buffer).toBe(data.buffer);
  expect(unsafeData(B.copy(slice)).length).toBeLessThanOrEqual(8192);
});

it('follows the protocols of JavaScript', () => {
  const bytes = B.hex('efbbbf61ff');
  expect(bytes.slice(0, 0).length).toBe(0);
  expect([...bytes.slice(3)]).toEqual([0x61, 0xff]);
  expect([`${B.hex('efbbbfefbfbd')}`, B.toStringLossy(bytes)]).toEqual([
    '\ufeff\ufffd',
    '\ufeffa\ufffd',
  ]);
  expect(() => `${bytes}`).toThrow('found "\\xff" at offset 4');
  expect(JSON.stringify(bytes)).toBe('"77u/Yf8="');
  expect(bytes).toBeInstanceOf(B.ByteString);
  expect(() => deepStrictEqual(B.utf8('a'), B.utf8('b'))).toThrow();
  expect(() => bytes.toString('hex')).toThrow('expected no argument');
});

it.each([
  ['ByteString', (bytes) => bytes],
  ['ShortByteString', toShort],
])('lets Buffer.from copy a %s, which still converts to text in concatenation', (_, make) => {
  const bytes = make(B.hex('0089ff0100').slice(1, 4));
  bytes.valueOf().fill(0);
  Buffer.from(bytes).fill(0);
  expect(Buffer.from(bytes).toString('hex')).toBe('89ff01');
  expect(() => new Uint8Array(3).set(bytes)).toThrow('pass toUint8Array()');
  expect(() => bytes[0]).toThrow('Use at(index)');
  expect(Buffer.from(make(B.empty))).toHaveLength(0);
  expect(make(B.utf8('é')) + '!').toBe('é!');
});

it('is escaped and shortened when inspected', () => {
  expect(inspect(B.utf8('a\x1b[2J\n'))).toBe(String.raw`ByteString(6) "a\x1b[2J\n"`);
  expect(inspect(B.replicate(1e6, 0x61))).toBe(`ByteString(1000000) "${'a'.repeat(60)}"...`);
});

it('throws errors with a code', () => {
  const error = thrownBy(() => B.take('text', 1));
  expect(B.isByteStringError(error, 'INVALID_ARGUMENT')).toBe(true);
  expect(error.message).toBe('take: expected a ByteString (see utf8 and from), got "text".');
  expect(B.isByteStringError(new Error())).toBe(false);
});

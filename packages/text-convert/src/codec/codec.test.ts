import * as B from '@bytestring/bytes-core';
import { expect, it } from 'vitest';
import * as T from '../index.js';
import * as C from './index.js';

it.each([
  ['int8', -128, '-128', '128'],
  ['word16', 65535, '65535', '-1'],
  ['int64', -(2n ** 63n), '-9223372036854775808', '1.0'],
  ['natural', 10n ** 20n, '100000000000000000000', ''],
  ['float', Math.fround(0.1), '0.1', '1e39'],
  ['double', -Infinity, '-Infinity', '1e999'],
  ['double', -0, '-0', ' 1'],
  ['boolean', true, 'true', 'True'],
  ['boolean', false, 'false', '0'],
  ['char', '😻', '😻', 'ab'],
  ['text', 'é', 'é', '\ud800'],
  ['byteString', B.utf8('é'), 'é', B.hex('ff')],
])('%s renders and parses %s', (name, value, text, bad) => {
  expect(C.render(value, C[name])).toBe(text);
  for (const target of [
    'Text',
    'LazyText',
    'TextBuilder',
    'ByteString',
    'LazyByteString',
    'Builder',
    'ShortByteString',
  ]) {
    expect(C.parseOrThrow(C.render(value, C[name], target), C[name])).toEqual(value);
  }
  expect(C.parseMaybe(bad, C[name])).toBeUndefined();
});

it('throws on rendering a value that would not parse back', () => {
  expect(() => C.render(256, C.word8)).toThrow('does not fit');
  expect(() => C.render('true', C.boolean)).toThrow('got "true"');
  expect(() => C.render(-1n, C.natural)).toThrow('unsigned');
  expect(() => C.render(B.hex('ff'), C.byteString)).toThrow('not valid utf-8');
});

it('distinguishes an invalid name from an ambiguous one', () => {
  const loose = C.enumeration(['in', 'info', 'inline', 'warn'], { ignoreCase: true, prefix: true });
  expect(['IN', 'inf', 'W'].map((text) => C.parseMaybe(text, loose))).toEqual([
    'in',
    'info',
    'warn',
  ]);
  expect(['i', 'x', ''].map((text) => C.parse(text, loose).error.code)).toEqual([
    'AMBIGUOUS_VALUE',
    'INVALID_SYNTAX',
    'INVALID_SYNTAX',
  ]);
  expect(['w', 'WARN'].map((text) => C.parseMaybe(text, C.enumeration(['warn'])))).toEqual([
    undefined,
    undefined,
  ]);
});

it('rewords errors and keeps their code', () => {
  const port = C.prefixError(C.withError(C.word16, 'not a port'), 'PORT: ');
  expect(C.parse('70000', port).error).toMatchObject({
    code: 'TOO_LARGE',
    message: 'PORT: not a port',
  });
  expect(() => C.valid(port, '70000')).toThrow('Invalid constant "70000": PORT: not a port');
});

it('keeps render, if there is one, when errors are reworded', () => {
  const port = C.prefixError(C.withError(C.word16, 'not a port'), 'PORT: ');
  expect(C.render(80, port)).toBe('80');
  expect(() => C.render(70000, port)).toThrow('does not fit');
  expect(C.withError(C.parserFromThrowing(BigInt), 'no')).not.toHaveProperty('render');
});

it('names the type of an enumeration in its errors', () => {
  const messages = (options) =>
    ['x', 'a'].map(
      (text) =>
        C.parse(text, C.enumeration(['ab', 'ac'], { prefix: true, ...options })).error.message,
    );
  expect([...messages({ typeName: 'mode' }), ...messages({})]).toEqual([
    '"x" is not a valid mode. Use one of "ab", "ac".',
    '"a" is an ambiguous mode. It could be "ab", "ac".',
    '"x" is invalid. Use one of "ab", "ac".',
    '"a" is ambiguous. It could be "ab", "ac".',
  ]);
});

it('is a Standard Schema', () => {
  const { validate } = C.parserFromThrowing((text) => new URL(text).host)['~standard'];
  expect([validate(T.asLazyText('https://a.test/')), validate('nope'), validate(7)]).toEqual([
    { value: 'a.test' },
    { issues: [{ message: expect.stringContaining('URL') }] },
    { issues: [{ message: 'Expected text, got 7.' }] },
  ]);
});

import { putToLazyByteString } from '@bytestring/builder';
import { utf8 } from '@bytestring/bytes-core';
import { expect, it } from 'vitest';
import { putBase64 } from './base64-put.js';

it.each([
  ['aGVsbG8=', undefined, 'hello'],
  ['aGVs$G8=', 4, 'hel'],
  ['aGVsbG8', 7, 'hello'],
])('decodes %s', (text, errorOffset, output) => {
  const [result, bytes] = putToLazyByteString(putBase64(utf8(text)));
  expect([result, String(bytes)]).toEqual([errorOffset, output]);
});

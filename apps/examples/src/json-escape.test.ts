import { utf8 } from '@bytestring/bytes-core';
import { expect, it } from 'vitest';
import { jsonString } from './json-escape.js';

it('escapes what JSON needs escaped', () => {
  expect(String(jsonString(utf8('é"\\\n')))).toBe(String.raw`"é\"\\\u000a"`);
});

import * as B from '@bytestring/bytes-core';
import { expect, it } from 'vitest';
import { decode } from '../index.js';

it.each(['utf-16le', 'utf-16be'])('decodes 2^27 units of %s', (encoding) => {
  const text = decode(B.replicate(2 ** 28, 0x4e), encoding);
  expect([text.length, text.at(-1)]).toEqual([2 ** 27, '\u4e4e']);
});

import * as B from '@bytestring/bytes-core';
import * as L from '@bytestring/bytes-lazy';
import { describeFlavour, isRepeat, modelText, randomChunks } from '@bytestring/test-kit';
import { describe } from 'vitest';
import { asLazyText } from '../index.js';
import * as X from './index.js';

const lacks = [
  ...`tail init singleton replicate copy cons snoc append concat equals compare slice spanEnd
    breakEnd indexOf lastIndexOf indexOfAny indices split replace findLastIndex findIndices
    isAscii isValidUtf8 sort`.split(/\s+/),
  // Empty text has one piece, where empty bytes have none. text.test.ts has a model of these two.
  'splitOn',
  'splitWith',
];

/** Makes lazy text whose chunks may split a code point, and whose length may be unknown. */
function lazy(bytes, random) {
  const chunks = randomChunks(B.utf8(modelText(bytes)), random);
  return asLazyText(L.fromChunks([chunks, () => chunks, chunks.values()][random(3)]));
}

// Only decoding differs without Node's built-ins, and text.test.ts covers that.
describe.skipIf(isRepeat)('by code point', () => {
  describeFlavour('Text', { api: X, make: modelText, text: true, lacks });
  describeFlavour('LazyText', { api: X, make: lazy, text: true, lacks });
});

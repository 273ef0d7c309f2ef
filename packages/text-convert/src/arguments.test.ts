import { thrownBy } from '@bytestring/test-kit';
import { expect, it } from 'vitest';
import * as K from './codec/index.js';
import * as C from './conversion/index.js';
import * as E from './explicit.js';
import * as T from './index.js';

const total = C.sizedToBigInt;
const failing = C.numberToBigInt;

it.each([
  [/^from: .* see into\)/, () => C.from(1, total)],
  [/^iso: .* see into\)/, () => C.iso(String)],
  [/^tryFrom: .* see tryInto\), got 1/, () => C.tryFrom(1, failing)],
  [/^tryFrom: .* see tryInto\), got Object/, () => C.tryFrom('a', C.stringToText)],
  [/^tryFromMaybe: .* see tryInto\)/, () => C.tryFromMaybe(String)],
  [/^tryFromThrowing: .* see tryInto\)/, () => C.tryFromThrowing('a', failing)],
  [/^into: .* see tryInto\)/, () => C.into(1, failing)],
  [/^tryInto: /, () => C.tryInto(failing, 1)],
  [/^invert: expected an Iso/, () => C.invert(total)],
  [/^via: .* see tryVia\)/, () => C.via(total, failing)],
  [/^tryVia: expected a From/, () => C.tryVia(failing, String)],
  [/^tryVia: expected a string/, () => C.tryVia(total, failing, failing)],
  [/^renderer: .* see render\)/, () => K.renderer(1, K.int)],
  [/^parser: .* see parse\)/, () => K.parser('1', K.int)],
  [/^parserFromMaybe: expected a string/, () => K.parserFromMaybe(Number)],
  [/^parserFromMaybe: expected a function/, () => K.parserFromMaybe('1', K.int)],
  [/^parserFromThrowing: /, () => K.parserFromThrowing('a number', Number)],
  [/^withError: expected a Parse/, () => K.withError('no', K.int)],
  [/^withError: expected a string/, () => K.withError(K.int)],
  [/^prefixError: expected a Parse/, () => K.prefixError(Number, 'no')],
  [/^prefixError: expected a string/, () => K.prefixError(K.int, String)],
  [/^valid: expected a Parse/, () => K.valid(Number, '1')],
  [/^enumeration: expected an array/, () => K.enumeration('ab')],
  [/^name: .* see typeName\)/, () => K.enumeration(['a'], { name: 'mode' })],
  [/^typeName: /, () => K.enumeration(['a'], { typeName: String })],
  [/^accepting: expected one of/, () => T.accepting(String, 'string')],
  [/^accepting: expected a function/, () => E.accepting('string')],
  [/^toTransformStream: /, () => T.toTransformStream(T.createDecoder)],
])('throws at once for a wrong argument: %s', (message, call) => {
  expect(thrownBy(call)).toMatchObject({
    code: 'INVALID_ARGUMENT',
    message: expect.stringMatching(message),
  });
});

import * as B from '@bytestring/bytes-core';
import { expect, it } from 'vitest';
import * as F from './fractional.js';
import * as N from './index.js';

const readers = [N, F].flatMap((api) =>
  Object.entries(api).filter(([name]) => /^(read|parse|to)[A-Z]/.test(name)),
);

function secondArgumentOf(name) {
  if (name === 'readSigned') return N.readDecimal;
  return /Fixed|Limited/.test(name) ? 2 : undefined;
}

it.each(readers)(
  '%s reads a Buffer as it reads a byte string, and keeps none of it',
  (name, read) => {
    const attempt = (bytes) => {
      try {
        return read(bytes, secondArgumentOf(name));
      } catch (error) {
        return error.message;
      }
    };
    for (const text of ['17', '-17 left', 'x']) {
      const buffer = Buffer.from(` ${text}`).subarray(1);
      const result = attempt(buffer);
      buffer.fill(0);
      expect(result).toEqual(attempt(B.utf8(text)));
    }
  },
);

it('scans a Buffer up to a delimiter of any length', () => {
  const buffer = Buffer.from('a\rb\r\n12');
  const scanner = new N.Scanner(buffer);
  const line = scanner.until('\r\n');
  buffer.fill(0);
  expect([String(line), scanner.until('::'), scanner.int()]).toEqual(['a\rb', undefined, 12]);
  expect(scanner.reset(Buffer.from('7')).int()).toBe(7);
});

import * as B from '@bytestring/bytes-core';
import { forAllSeeds, publicData } from '@bytestring/test-kit';
import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { pick, times } from '../../test/random.js';
import { double, forEachRecordSync } from '../index.js';
import { NONE } from '../scan/kernel/memory-map.js';
import { FULL_BACKEND } from '../scan/backend.js';

function misread(texts, expected = texts.map(Number)) {
  const values = [];
  const dialect = { header: false, onInvalid: () => values.push(Infinity) };
  forEachRecordSync(B.utf8(texts.join('\n')), { x: double(0) }, ({ x }) => values.push(x), dialect);
  const wanted = expected.map((value) => (Number.isFinite(value) ? value : Infinity));
  return texts.filter((_, i) => !Object.is(values[i], wanted[i]));
}

it.skipIf(!publicData).each(['freetype-2-7', 'lemire-fast-float', 'more-test-cases'])(
  'rounds every line of %s correctly',
  (name) => {
    const lines = readFileSync(`${publicData}/floats/${name}.txt`, 'utf8').trim().split('\n');
    const fields = lines.map((line) => line.split(' '));
    const expected = fields.map(([, , bits]) => Buffer.from(bits, 'hex').readDoubleBE());
    expect(
      misread(
        fields.map(([, , , text]) => text),
        expected,
      ),
    ).toEqual([]);
  },
);

it('agrees with Number on long decimals, with any exponent', () => {
  forAllSeeds(20, (random) => {
    const digits = (count) => times(count, () => random(10)).join('');
    const texts = times(2000, () => {
      const all = '0'.repeat(pick(random, [0, 0, 3, 14])) + digits(1 + random(20));
      const at = random(all.length + 1);
      const exponent = pick(random, ['', `e${random(700) - 350}`, `E+0${random(30)}`]);
      return `${pick(random, ['', '-'])}${all.slice(0, at)}${random(9) ? '.' : ''}${all.slice(at)}${exponent}`;
    });
    expect(misread(texts)).toEqual([]);
  });
});

it('agrees with Number at and beside the ties between two doubles', () => {
  forAllSeeds(10, (random) => {
    const texts = times(1000, () => {
      const odd = 2n ** 53n + 2n * BigInt(random(2 ** 30)) * BigInt(random(2 ** 22)) + 1n;
      const places = BigInt(random(4));
      const tie = odd * 5n ** places * (places ? 1n : 2n ** BigInt(random(10)));
      return `${tie + BigInt(random(3) - 1)}e-${places}`;
    });
    expect(misread(texts)).toEqual([]);
  });
});

it.skipIf(!globalThis.WebAssembly).each([
  ['0.30000000000000004', true],
  ['-1.500000000000000000e+00', true],
  ['0.00012345678901234567', true],
  ['1e300', true],
  ['12345678901234567890', false],
  ['4.9e-324', false],
  ['1e', false],
  ['0.0000000000000000000000000001', true],
  ['0.00000000000000000000000000001', false],
  ['1.00000000e00001', false],
])('converts %s in the kernel: %s', (text, isConverted) => {
  const workspace = FULL_BACKEND.workspaces.acquire(0);
  workspace.input.set(B.ascii(text).toUint8Array());
  workspace.cells.set([0, text.length]);
  expect(workspace.kernel.readNumbers(0, 1, 1, '.'.charCodeAt(0))).toBe(Number(isConverted));
  expect(workspace.numbers[0]).toBe(isConverted ? Number(text) : NaN);
  expect(workspace.kernel.readNumbers(0, 1, 1, NONE)).toBe(0);
  FULL_BACKEND.workspaces.release(workspace);
});

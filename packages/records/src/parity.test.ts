// Checks that the kernels agree with the state machine and the TypeScript conversions, under any chunking.
import * as B from '@bytestring/bytes-core';
import { forAllSeeds, isRepeat } from '@bytestring/test-kit';
import { expect, it } from 'vitest';
import {
  corrupted,
  pick,
  randomColumns,
  randomDialect,
  randomNumeral,
  randomTable,
  times,
} from '../test/random.js';
import { expectParity, readRows } from '../test/reading.js';
import { accessLog, double, int, integer, optional, text } from './index.js';
import { createKernel } from './scan/kernel/kernel.js';
import { INPUT_SIZE, MAX_FIELDS, MAX_ROWS, MAX_UNITS } from './scan/kernel/memory-map.js';

it('has a kernel wherever there is WebAssembly', () => {
  expect(createKernel() !== undefined).toBe('WebAssembly' in globalThis);
});

// Without WebAssembly, both sides would be the same code.
it.skipIf(isRepeat)('splits any table the same way with and without the kernel', () => {
  forAllSeeds(700, (random) => {
    const dialect = randomDialect(random);
    const width = 1 + random(pick(random, [3, 12]));
    const columns = random(2) ? undefined : randomColumns(random, width);
    expectParity(randomTable(random, dialect, width), columns, dialect, random);
  });
});

it('reads any number the same way with and without the kernel, and as Number does', () => {
  forAllSeeds(40, (random) => {
    // A column that starts with long numbers takes another path through the kernel.
    const first = times(pick(random, [0, 10]), () => '1234567890');
    const numerals = [...first, ...times(300, () => randomNumeral(random))];
    const input = B.utf8(numerals.map((numeral) => `${numeral};x\n`).join(''));
    const dialect = {
      delimiter: ';',
      header: false,
      missing: pick(random, [undefined, ['7', '-1']]),
    };
    for (const column of [int, integer, double])
      expectParity(
        input,
        { n: optional(column(0)) },
        { ...dialect, decimal: pick(random, ['.', ',']) },
      );
    const read = expectParity(input, { n: double(0) }, { ...dialect, infer: false }).filter(
      Array.isArray,
    );
    expect(read.map(([, { n }]) => n)).toEqual(read.map(([line]) => Number(numerals[line - 1])));
  });
});

it('accepts a field as text if and only if it is valid UTF-8', () => {
  const edges = [
    0x41, 0x80, 0x8f, 0x90, 0x9f, 0xa0, 0xbf, 0xc0, 0xc1, 0xc2, 0xdf, 0xe0, 0xed, 0xef,
  ];
  forAllSeeds(20, (random) => {
    const byte = () =>
      pick(random, random(2) ? edges.slice(1, 7) : [...edges, 0xf0, 0xf4, 0xf5, 0xff]);
    const fields = times(500, () =>
      B.pack([...times(random(40), () => 0x61), ...times(1 + random(4), byte)]),
    );
    expect(readRows(B.join([B.utf8('x'), ...fields], B.utf8('\n'))).slice(1)).toEqual(
      fields.map((field, i) => (B.isValidUtf8(field) ? [String(field)] : `bad line ${i + 2}`)),
    );
  });
});

it.skipIf(isRepeat)('splits any log the same way with and without the kernel', () => {
  forAllSeeds(150, (random) => {
    const line = () => {
      const request = pick(random, [
        'GET /a?b=é HTTP/1.1',
        'GET /a b HTTP/2',
        'GET /',
        '-',
        'get / HTTP/1',
      ]);
      const agent = pick(random, ['', ' "-" "curl/8 (x)"', ' "" "a \\"b\\" \\\\"', ' "-" "x" "y"']);
      const whole = `::1 - ${pick(random, ['-', 'a b'])} [1/Jan/2026:00:00:00 +0000] "${request}" 200 ${pick(random, ['-', '12'])}${agent}`;
      const at = random(whole.length);
      const change = pick(random, ['', ' ', '"', '\\', '[', ']', '\t', '\n']);
      return random(3) ? whole : whole.slice(0, at) + change + whole.slice(at + random(2));
    };
    const input = corrupted(
      random,
      times(40, () => line() + pick(random, ['\n', '\r\n'])).join(''),
    );
    const columns = random(2) ? undefined : randomColumns(random, 11);
    expectParity(input, columns, { ...accessLog, ragged: random(2) === 0 }, random);
  });
});

it.each([
  ['more rows than a block', () => 'a\n'.repeat(3 * MAX_ROWS)],
  ['more cells than a block', () => `${','.repeat(40)}\n`.repeat(5000)],
  ['the widest rows', () => `${','.repeat(MAX_FIELDS - 1)}\n`.repeat(4)],
  [
    'records longer than the kernel holds',
    () => `a,b\n"${'é\n""'.repeat(INPUT_SIZE)}",1\n`.repeat(2),
  ],
  [
    'more keys than a dictionary',
    () => times(MAX_UNITS + 9000, (i) => `k${i},${i % 7}\n`).join(''),
  ],
  [
    'keys that differ only far in',
    () => times(3000, (i) => `${'x'.repeat(i % 90)}${i % 3}${'\0'.repeat(i % 40)},\n`).join(''),
  ],
  ['comments that open quotes', () => 'a,b\n#,"\n'.repeat(9000)],
])('reads %s the same way with and without the kernel', (_, make) => {
  const input = B.utf8(make());
  for (const columns of [undefined, { first: text(0) }])
    expect(expectParity(input, columns, { header: false, comment: '#' }).every(Array.isArray)).toBe(
      true,
    );
});

import { utf8 } from '@bytestring/bytes-core';
import { unsafeData } from '@bytestring/bytes-core/unsafe';
import { runModule } from '@bytestring/test-kit';
import { beforeEach, expect, it, vi } from 'vitest';
import { LONGEST_TEXT, MOST_ENTRIES, MOST_REFUSALS } from './utf8-cache.js';

let cachedUtf8;
beforeEach(async () => {
  vi.resetModules();
  ({ cachedUtf8 } = await import('./utf8-cache.js'));
});

const distinct = (length, prefix) => Array.from({ length }, (_, i) => `${prefix}${i}`);
const isKept = (text) => cachedUtf8(text) === cachedUtf8(text);

it('gives the right bytes when it stores, finds, refuses and starts afresh', () => {
  const odd = ['', '0', '007', '__proto__', 'constructor', 'é😻', 'x'.repeat(LONGEST_TEXT + 1)];
  const texts = [...odd, ...odd, ...distinct(MOST_ENTRIES + MOST_REFUSALS, 'ü'), ...odd, ...odd];
  expect(texts.filter((text) => !cachedUtf8(text).equals(utf8(text)))).toEqual([]);
});

it('keeps every one of many strings that alternate, and no more than its bound', () => {
  const texts = distinct(2 * MOST_ENTRIES, 'key');
  texts.forEach(cachedUtf8);
  expect(texts.filter(isKept)).toEqual(texts.slice(0, MOST_ENTRIES));
});

it('lets in a string that comes when it is full, time after time', () => {
  for (const late of ['first', 'second']) {
    distinct(MOST_ENTRIES, late).forEach(cachedUtf8);
    expect(isKept(late)).toBe(false);
    for (let i = 0; i < MOST_REFUSALS; i++) cachedUtf8(late);
    expect(isKept(late)).toBe(true);
  }
});

it('keeps no long string', () => {
  const texts = [LONGEST_TEXT, LONGEST_TEXT + 1].map((length) => 'x'.repeat(length));
  texts.forEach(cachedUtf8);
  expect(texts.map(isKept)).toEqual([true, false]);
});

it('keeps no slab alive', () => {
  cachedUtf8('abc');
  expect(unsafeData(cachedUtf8('abc')).buffer.byteLength).toBe(3);
});

it("keeps no substring's parent alive", () => {
  const { stdout } = runModule(
    `import { includes, utf8 } from '@bytestring/prelude';
    const search = (i) => includes(utf8('a'), (i + 'x'.repeat(4e6)).slice(0, 40));
    for (let i = 0; i < 20; i++) search(i);
    gc();
    console.log(process.memoryUsage().heapUsed);`,
    ['--expose-gc'],
  );
  expect(JSON.parse(stdout)).toBeLessThan(30e6);
});

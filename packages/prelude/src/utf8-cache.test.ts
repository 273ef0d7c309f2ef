import { utf8 } from '@bytestring/bytes-core';
import { unsafeData } from '@bytestring/bytes-core/unsafe';
import { runModule } from '@bytestring/test-kit';
import { beforeEach, expect, it, vi } from 'vitest';
import { MAX_ENTRIES, MAX_MISSES_WHEN_FULL, MAX_TEXT_LENGTH } from './utf8-cache.js';

let cachedUtf8;
beforeEach(async () => {
  vi.resetModules();
  ({ cachedUtf8 } = await import('./utf8-cache.js'));
});

const distinct = (length, prefix) => Array.from({ length }, (_, i) => `${prefix}${i}`);
const isCached = (text) => cachedUtf8(text) === cachedUtf8(text);

it('returns the right bytes on a miss, on a hit, when full and after being cleared', () => {
  const odd = ['', '0', '007', '__proto__', 'constructor', 'é😻', 'x'.repeat(MAX_TEXT_LENGTH + 1)];
  const texts = [
    ...odd,
    ...odd,
    ...distinct(MAX_ENTRIES + MAX_MISSES_WHEN_FULL, 'ü'),
    ...odd,
    ...odd,
  ];
  expect(texts.filter((text) => !cachedUtf8(text).equals(utf8(text)))).toEqual([]);
});

it('caches many alternating strings, up to its limit', () => {
  const texts = distinct(2 * MAX_ENTRIES, 'key');
  texts.forEach(cachedUtf8);
  expect(texts.filter(isCached)).toEqual(texts.slice(0, MAX_ENTRIES));
});

it('eventually caches a repeated string, each time that it is full', () => {
  for (const late of ['first', 'second']) {
    distinct(MAX_ENTRIES, late).forEach(cachedUtf8);
    expect(isCached(late)).toBe(false);
    for (let i = 0; i < MAX_MISSES_WHEN_FULL; i++) cachedUtf8(late);
    expect(isCached(late)).toBe(true);
  }
});

it('does not cache a long string', () => {
  const texts = [MAX_TEXT_LENGTH, MAX_TEXT_LENGTH + 1].map((length) => 'x'.repeat(length));
  texts.forEach(cachedUtf8);
  expect(texts.map(isCached)).toEqual([true, false]);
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

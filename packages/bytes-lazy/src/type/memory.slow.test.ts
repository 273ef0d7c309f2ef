import { runModule } from '@bytestring/test-kit';
import { expect, it } from 'vitest';

it.each([
  ['L.length(value)', 2e9],
  ['L.count(value, 1)', 2e9],
  ['L.length(L.map(value, (byte) => byte + 1))', 2e9],
])('%s reads 2 GB in constant memory while a variable holds it', (expression, want) => {
  const { stdout, stderr } = runModule(`
    import * as B from '@bytestring/bytes-core';
    import * as L from '@bytestring/bytes-lazy';
    const value = L.fromChunks(function* () {
      for (let i = 0; i < 40_000; i++) yield B.replicate(50_000, 1);
    });
    console.log(JSON.stringify([${expression}, L.head(value), process.resourceUsage().maxRSS * 1024]));`);
  expect(stderr).toBe('');
  const [answer, head, peak] = JSON.parse(stdout);
  expect([answer, head]).toEqual([want, 1]);
  expect(peak).toBeLessThan(150e6);
});

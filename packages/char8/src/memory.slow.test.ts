import { runModule } from '@bytestring/test-kit';
import { expect, it } from 'vitest';

it.each([
  ['many lines', "'x'.repeat(999) + '\\n'", 2e6, 2e9 - 2e6],
  ['one line', "'x'.repeat(1000)", 1, 2e9],
])('lines reads 2 GB of %s in constant memory while a variable holds it', (_, text, ...want) => {
  const { stdout, stderr } = runModule(`
    import * as C from '@bytestring/char8';
    import * as LC from '@bytestring/char8/lazy';
    const chunk = C.pack((${text}).repeat(50));
    const value = LC.fromChunks(function* () {
      for (let i = 0; i < 40_000; i++) yield C.copy(chunk);
    });
    let [lines, bytes] = [0, 0];
    for (const line of LC.lines(value)) [lines, bytes] = [lines + 1, bytes + LC.length(line)];
    console.log(JSON.stringify([lines, bytes, LC.head(value), process.resourceUsage().maxRSS * 1024]));`);
  expect(stderr).toBe('');
  const [lines, bytes, head, peak] = JSON.parse(stdout);
  expect([lines, bytes, head]).toEqual([...want, 'x']);
  expect(peak).toBeLessThan(150e6);
});

it('packLossy replaces ten million characters in a heap of 256 MB', () => {
  const { stdout, stderr } = runModule(
    `import * as C from '@bytestring/char8';
    console.log(C.unpack(C.packLossy('\\n' + '語😻'.repeat(5e6), '?')) === '\\n' + '?'.repeat(1e7));`,
    ['--max-old-space-size=256'],
  );
  expect([stderr, stdout]).toEqual(['', 'true\n']);
});

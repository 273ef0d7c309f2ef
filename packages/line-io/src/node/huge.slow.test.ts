import { runModule, scratchFolder } from '@bytestring/test-kit';
import * as fs from 'node:fs';
import { expect, it } from 'vitest';
import { readFile, readFileSync } from './index.js';

const scratch = scratchFolder();

it.each([readFile, readFileSync])('reads a file of more than 2 GiB', async (read) => {
  const path = scratch('sparse');
  fs.writeFileSync(path, '');
  fs.truncateSync(path, 2 ** 31 + 5);
  fs.appendFileSync(path, 'end');
  const bytes = await read(path);
  expect([bytes.length, String(bytes.slice(-3))]).toEqual([2 ** 31 + 8, 'end']);
});

it.each(['forEachLineSync', 'forEachLine'])('%s uses constant memory', (name) => {
  const block = Buffer.from(`${'x'.repeat(99)}\n`.repeat(1e6));
  const peaks = [1, 3].map((blocks) => {
    fs.writeFileSync(scratch('lines'), '');
    for (let i = 0; i < blocks; i++) fs.appendFileSync(scratch('lines'), block);
    const { stdout } = runModule(`
      import { ${name} } from '@bytestring/line-io';
      import { file } from '@bytestring/line-io/node';
      const lines = await ${name}(file(${JSON.stringify(scratch('lines'))}), () => {});
      console.log(JSON.stringify([lines, process.resourceUsage().maxRSS * 1024]));`);
    const [lines, peak] = JSON.parse(stdout);
    expect(lines).toBe(blocks * 1e6);
    return peak;
  });
  expect(Math.max(...peaks)).toBeLessThan(150e6);
});

it('allocates no spare capacity beyond the maximum array length', () => {
  const { stdout } = runModule(`
    import { unsafeWrap } from '@bytestring/bytes-core/unsafe';
    import { ReaderSync } from '@bytestring/line-io';
    const most = unsafeWrap(new Uint8Array(2 ** 32 - 2 ** 20));
    console.log(new ReaderSync([most, new Uint8Array(9)]).readAll().length - most.length);`);
  expect(stdout).toBe('9\n');
});

it.each(['ascii', 'utf-8', 'utf-16le'])('repairs 10 MB of bad %s in a small heap', (encoding) => {
  const program = `
    import { textLinesSync } from '@bytestring/line-io';
    const options = { encoding: '${encoding}', onError: 'replace' };
    const [line] = textLinesSync(new Uint8Array(1e7).fill(0xdc), options);
    console.log(line.length);`;
  const { stdout } = runModule(program, ['--max-old-space-size=256']);
  expect(Number(stdout)).toBe(encoding === 'utf-16le' ? 5e6 : 1e7);
});

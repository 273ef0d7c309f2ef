import { runModule } from '@bytestring/test-kit';
import { expect, it } from 'vitest';

/** Runs `body` over `rows` rows of 100 bytes whose notes all differ, and returns its memory use in bytes. */
function memoryOf(rows, body) {
  const { stdout, stderr } = runModule(
    `import * as R from '@bytestring/records';
    const source = (function* () {
      yield Buffer.from('key,value,note\\n');
      for (let at = 0; at < ${rows}; at += 500)
        yield Buffer.from(Array.from({ length: 500 }, (_, i) => 'é' + i + ',1.5,' + String(at + i).padEnd(90, 'x') + '\\n').join(''));
    })();
    const columns = { key: R.text(), value: R.double(), note: R.text() };
    const kept = [];
    gc();
    const before = process.memoryUsage().heapUsed;
    ${body};
    gc();
    console.log(JSON.stringify({ peak: process.resourceUsage().maxRSS * 1024, held: process.memoryUsage().heapUsed - before, kept: kept.length }));`,
    ['--expose-gc'],
  );
  expect(stderr).toBe('');
  return JSON.parse(stdout);
}

it.each([
  'R.forEachRecordSync(source, columns, () => {})',
  'for await (const row of R.rows(source));',
  "R.summarizeSync(source, { by: 'key', value: 'value' })",
])('%s needs no more memory for five times the rows', (body) => {
  expect(memoryOf(3e6, body).peak).toBeLessThan(memoryOf(6e5, body).peak + 30e6);
});

it('keeps little of the file alive through a kept field', () => {
  const { held, kept } = memoryOf(
    1e6,
    'R.forEachRecordSync(source, columns, ({ note }, line) => line % 2000 || kept.push(note))',
  );
  expect(kept).toBe(500);
  expect(held).toBeLessThan(5e6);
});

it.each([
  ['a line over the limit', `'{"a":"' + 'x'.repeat(1e6)`, 'x', 'limit of 67108864 bytes'],
  ['deep nesting', `'{"a":'`, '[', '1000 levels'],
  ['an array of very many elements', `'['`, '1,', 'the line is not JSON'],
])('rejects %s of JSON in a small heap', (_, start, repeated, message) => {
  const { stdout, stderr } = runModule(
    `import { utf8 } from '@bytestring/bytes-core';
    import { forEachRecordSync, int, jsonLines } from '@bytestring/records';
    const chunks = [utf8(${start}), ...Array(${repeated === 'x' ? 9000 : 600}).fill(utf8('${repeated}'.repeat(50_000)))];
    try { forEachRecordSync(chunks, { a: int('/a/0'), b: int(0) }, () => {}, jsonLines); } catch (error) { console.log(error.message); }`,
    ['--max-old-space-size=256'],
  );
  expect([stderr, stdout]).toEqual(['', expect.stringContaining(message)]);
});

it.each([
  ['jsonLines', '{"path":"/ID","note":"a\\\\tb"}'],
  ['logfmt', 'path=/ID note="a b"'],
])('reads five times as much with %s in the same memory', (dialect, line) => {
  const peakFor = (chunks) =>
    Number(
      runModule(`import { utf8 } from '@bytestring/bytes-core';
        import * as R from '@bytestring/records';
        function* source() {
          for (let i = 0; i < ${chunks}; i++) yield utf8(Array.from({ length: 1000 }, (_, j) => '${line}\\n'.replace('ID', i * 1000 + j)).join(''));
        }
        R.forEachRecordSync(source(), { path: R.text(), note: R.text() }, () => {}, R.${dialect});
        console.log(process.resourceUsage().maxRSS);`).stdout,
    );
  expect(peakFor(5000) / peakFor(1000)).toBeLessThan(1.5);
});

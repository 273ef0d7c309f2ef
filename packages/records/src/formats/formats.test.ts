// Checks that the features in the layers above the formats work with every format.
import * as B from '@bytestring/bytes-core';
import { decompressed } from '@bytestring/line-io';
import { follow } from '@bytestring/line-io/node';
import * as built from '@bytestring/records';
import { mapRanges, summarizeFile } from '@bytestring/records/node';
import { isRepeat, scratchFolder, thrownBy } from '@bytestring/test-kit';
import { writeFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { times } from '../../test/random.js';
import * as R from '../index.js';

const scratch = scratchFolder();
const T = '[10/Oct/2024:13:55:36 +0000]';
const ROWS = 30_000;

const FORMATS = {
  'json-lines': [(library) => library.jsonLines, (path, size) => JSON.stringify({ path, size })],
  logfmt: [(library) => library.logfmt, (path, size) => `path=${path} size=${size} level=info`],
  'log-pattern': [
    (library) => library.logFormat('%v %h %l %u %t "%r" %>s %b'),
    (path, size) => `example.org ::1 - - ${T} "GET ${path} HTTP/1.1" 200 ${size}`,
  ],
  // The columns change places in the middle.
  'extended-log': [
    (library) => library.extendedLog,
    (path, size, i) =>
      i < ROWS / 2
        ? `${i === 0 ? '#Fields: path size note\n' : ''}${path} ${size} some-further-text`
        : `${i === ROWS / 2 ? '#Fields: size path note\n' : ''}${size} ${path} some-further-text`,
  ],
};

describe.each(Object.entries(FORMATS))('%s', (name, [dialectIn, lineOf]) => {
  const content = B.utf8(times(ROWS, (i) => `${lineOf(`/${i % 3}`, i % 10, i)}\n`).join(''));
  const columns = { path: R.text(), size: R.int() };
  const query = { by: 'path', value: 'size', infer: true };
  const dialect = dialectIn(R);
  const sumsOf = (summary) => Array.from(R.groupsOf(summary), ({ keys, sum }) => [...keys, sum]);
  const SUMS = times(3, (key) => [`/${key}`, 45_000]);
  const path = scratch(name);
  writeFileSync(path, content.toUint8Array());

  it('is sniffed, decompressed and summarized', async () => {
    const sniffed = await R.sniff(decompressed(B.from(gzipSync(content.toUint8Array()))), {
      query,
    });
    expect(sniffed.dialect.format.name).toBe(name);
    expect(sniffed.columns).toContainEqual({ name: 'size', sample: '0', isNumeric: true });
    expect(sumsOf(await R.summarize(sniffed.source, query, sniffed.dialect))).toEqual(SUMS);
  });

  it('is read in batches, as rows, and from a file that is followed', async () => {
    const lengths = Array.from(
      R.columnBatchesSync(content, columns, dialect),
      ({ length }) => length,
    );
    expect([lengths.reduce((a, b) => a + b), R.forEachRowSync(content, () => 0, dialect)]).toEqual([
      ROWS,
      ROWS,
    ]);
    const followed = R.records(follow(path, { start: 0 }), columns, dialect);
    expect((await followed.next()).value).toEqual({ path: '/0', size: 0 });
    await followed.return();
  });

  it.skipIf(isRepeat)('is read on threads', async () => {
    const options = { ...dialectIn(built), threads: 3 };
    expect(sumsOf(await summarizeFile(path, query, options))).toEqual(SUMS);
    const parts = await mapRanges(
      path,
      new URL('../../test/fixtures/summarize.js', import.meta.url),
      { ...options, data: query },
    );
    expect([parts.length > 1, sumsOf(R.mergeSummaries(parts))]).toEqual([true, SUMS]);
  });
});

describe('a summary of records with their own keys', () => {
  const summaryOf = (lines, query) =>
    R.summarizeSync(
      B.utf8(lines.join('\n')),
      { infer: true, ...query },
      { ...R.jsonLines, comment: '#' },
    );

  it('counts the rows that it leaves out', () => {
    const lines = [
      '{"v":"text"}',
      '{"k":"","v":1.234}',
      '{"k":null,"v":1}',
      '{"k":"a"}',
      '#{"k":"a","v":1}',
      '# prose',
    ];
    const summary = summaryOf(lines, { by: 'k', value: 'v' });
    expect([...R.groupsOf(summary)]).toMatchObject([{ keys: [''], sum: 1.234 }]);
    expect([summary.missing, ...summary.notices.map(({ message }) => message)]).toEqual([
      3,
      'Skipped 2 rows without the key, first on line 1.',
      'Skipped 1 row with an empty or missing value, first on line 4.',
    ]);
  });

  it('rejects a name that no row has, and a key that is an object', () => {
    const lines = ['{"req":{"url":"/"}}', '{"ms":1}'];
    expect(thrownBy(() => summaryOf(lines, { by: 'url' }))).toMatchObject({
      code: 'OUT_OF_RANGE',
      column: 'url',
      problem: expect.stringContaining('"req.url", "ms"'),
    });
    expect(thrownBy(() => summaryOf(lines, { by: 'req' }))).toMatchObject({
      line: 1,
      column: 'req',
    });
  });
});

describe('sniff', () => {
  const request = `${T} "GET /a HTTP/1.1" 200 5`;
  const read = (log, columns) => [
    ...R.recordsSync(B.utf8(log), columns, R.sniffSync(B.utf8(log)).dialect),
  ];

  it.each([
    [`example.org:443 192.0.2.1 - ann ${request}`, '192.0.2.1'],
    [`192.0.2.1, 198.51.100.7 - ann ${request}`, '192.0.2.1, 198.51.100.7'],
    [`192.0.2.1 - ann ${request} "-" "x" "198.51.100.7" 0.004`, '192.0.2.1'],
    [`${'\0'.repeat(2000)}192.0.2.1 - ann ${request}`, '192.0.2.1'],
  ])('reads the variant %#', (log, host) => {
    expect(read(log, { host: R.text(), user: R.text(), path: R.text(5) })).toEqual([
      { host, user: 'ann', path: '/a' },
    ]);
  });

  it.each([`192.0.2.1 - - - ${request}`, `192.0.2.1 198.51.100.7 - - ${request}`])(
    'asks for the pattern of %s',
    (log) => {
      expect(thrownBy(() => R.sniffSync(B.utf8(log)))).toMatchObject({
        option: 'format',
        reason: 'unknown-log',
      });
    },
  );

  it.each(['[{"a":1},{"a":2}]', '[\n{"a":1},\n{"a":2}\n]\n', '[{"a":1},\n{"a":2}]\n', '[[1],[2]]'])(
    'finds that %j is one array',
    (json) => {
      const { dialect } = R.sniffSync(B.utf8(json));
      expect(dialect.format.name).toBe('json-array');
      expect([...R.rowsSync(B.utf8(json), dialect)]).toEqual([['1'], ['2']]);
    },
  );

  it.each([
    ['{\n  "a": 1\n}\n', /not JSON Lines/],
    ['{"n":2,"tags":[{}],"data":[{"a":1},{"a":2}]}\n', /jsonArray\("\/data"\)/],
    ['{\n "hits": {\n  "hits": [\n   {"a": 1}\n  ]\n }\n}', /jsonArray\("\/hits\/hits"\)/],
    [`{"data":[${'{"a":1},'.repeat(50_000)}`, /jsonArray\("\/data"\)/],
  ])('refuses JSON document %#', (json, message) => {
    expect(thrownBy(() => R.sniffSync(B.utf8(json))).message).toMatch(message);
  });

  it.each([
    ['Starting\non port 80\n{"a":1}\n', 'json-lines'],
    ['[1,"a"]\n[2,"b"]\n', 'json-lines'],
    ['a=1\nb=2\n', undefined],
    ['k,v\na=1 b=2,3\nc,4\n', undefined],
    ['#Fields are in metres\na,1\n', undefined],
    ['a,b\n"{""x"":1}",2\n', undefined],
  ])('detects %j as %s', (input, name) => {
    expect(R.sniffSync(B.utf8(input)).dialect.format?.name).toBe(name);
  });
});

it.each([[{}], [R.jsonLines], [R.accessLog]])('says that an input is gzip (%#)', (dialect) => {
  const read = () => [...R.recordsSync(gzipSync('a\n1\n'), { status: R.int() }, dialect)];
  expect(thrownBy(read).message).toContain('Wrap the source in decompressed().');
});

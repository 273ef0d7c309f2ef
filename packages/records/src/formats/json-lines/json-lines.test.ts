import * as B from '@bytestring/bytes-core';
import { forAllSeeds, publicData, thrownBy } from '@bytestring/test-kit';
import { readdirSync, readFileSync } from 'node:fs';
import assert from 'node:assert';
import { describe, expect, it } from 'vitest';
import { damaged, pick, times } from '../../../test/random.js';
import { expectParity, firstError, read } from '../../../test/reading.js';
import * as R from '../../index.js';
import {
  bytes,
  double,
  int,
  integer,
  json,
  jsonLines,
  optional,
  sniffSync,
  text,
} from '../../index.js';
import { MAX_DEPTH } from './limits.js';

/** The value of one column in each line, or 'bad'. */
const valuesOf = (lines, column, options) =>
  expectParity(B.utf8(`${lines}\n`), { column }, { ...jsonLines, ...options }).map((event) =>
    Array.isArray(event) ? event[1].column : 'bad',
  );

it.each([
  ['{"a":{"b":1}}', int('a.b'), 1],
  ['{"a.b":1}', int('a.b'), 1],
  ['{"hosts":{"x.org":{"n":1}}}', int('hosts.x.org.n'), 1],
  ['{"a":{"b":1},"a.b":2}', int('a.b'), 'bad'],
  ['{"a":{"b":1},"a.b":1}', int('a.b'), 1],
  ['{"a":{"b":1},"a.b":2}', int('/a.b'), 2],
  ['{"a":[5,{"b/~":6}]}', int('/a/1/b~1~0'), 6],
  ['{"a":{"0":7}}', int('/a/0'), 7],
  ['{"a":[5]}', optional(int('a.0')), undefined],
  ['[1,"a"]', text(1), 'a'],
  ['[1,"a"]', optional(text('a')), 'bad'],
  ['5', optional(text('a')), 'bad'],
  ...['{"a":null}', '{}', '{"a":5}', '{"a":{"b":null}}'].flatMap((line) => [
    [line, optional(text('a.b')), undefined],
    [line, optional(int('a.b')), undefined],
    [line, text('a.b'), 'bad'],
    [line, double('a.b'), 'bad'],
  ]),
  ['{"a":""}', optional(text('a')), ''],
  ['{"n":1,"n":2}', int('n'), 2],
  ['{"a":{"b":1},"a":{}}', optional(int('a.b')), undefined],
  [String.raw`{"\u006e":2}`, int('n'), 2],
  ['{"__proto__":2}', int('__proto__'), 2],
  ['{"id":9007199254740993}', integer('id'), 9007199254740993n],
  ['{"id":9007199254740993}', text('id'), '9007199254740993'],
  ['{"id":9007199254740993}', int('id'), 'bad'],
  ...['"12"', '12.0', '1.2e1', '1200E-2'].map((n) => [`{"n":${n}}`, int('n'), 12]),
  ...['12.5', '12.0000000000000000001', '1e-999', '1e999', 'true'].map((n) => [
    `{"n":${n}}`,
    int('n'),
    'bad',
  ]),
  ['{"n":1e30}', integer('n'), 10n ** 30n],
  ['{"a":1.50}', text('a'), '1.50'],
  ['{"a":false}', text('a'), 'false'],
  ['{"a":[1]}', text('a'), 'bad'],
  ['{"a":null}', json('a'), null],
  ['{"a":"[1]"}', json('a'), '[1]'],
  ['{}', json('a'), 'bad'],
  ['{}', optional(json('a')), undefined],
  [String.raw`{"a":"\ud83d\ude3b${'\u2028'}\n"}`, text('a'), '😻\u2028\n'],
  [String.raw`{"a":"x\ud83d"}`, text('a'), 'x\ud83d'],
  [String.raw`{"a":"x\ud83d"}`, bytes('a'), 'bad'],
  ['{"a":1}{"a":2}', int('a'), 'bad'],
  ['\0\0\0{"a":1}', int('a'), 1],
  ['\0{"a":1}', int('a'), 'bad'],
])('reads %s', (line, column, want) => {
  expect(valuesOf(line, column)).toEqual([want]);
});

describe('a key at the same position as in the line before', () => {
  const long = 'k'.repeat(60);
  const wide = (last) => `{${times(511, (i) => `"x${i}":0,`).join('')}"a":1,"${last}":2}`;

  it.each([
    [
      'in another object',
      ['{"p":{"a":1}}', '{"q":{"a":2}}', '{"r":0,"a":3}'],
      'p.a',
      [1, undefined, undefined],
    ],
    [
      'with a longer or shorter name',
      ['{"a":1}', '{"ab":2}', '{"a":3}', '{"":4}'],
      'a',
      [1, undefined, 3, undefined],
    ],
    ['with other spacing', ['{"a":1}', '{"a" : 2}', '{"a" :3}', '{"a": 4}'], 'a', [1, 2, 3, 4]],
    ['with an escape', ['{"\\u0061":1}', '{"\\u0061":2}', '{"\\u0062":3}'], 'a', [1, 2, undefined]],
    [
      'in a broken line',
      ['{"a":1}', '{"a"1}', '{"a":', '{"a":}', '{"a":2}'],
      'a',
      [1, 'bad', 'bad', 'bad', 2],
    ],
    ['that is repeated', ['{"a":1,"a":2}', '{"a":3,"a":4}'], 'a', [2, 4]],
    ['after 512 others', [wide('b'), '{"b":3}', wide('c'), wide('b')], 'b', [2, 3, undefined, 2]],
  ])('is read right %s', (_, lines, name, values) => {
    expect(valuesOf(lines.join('\n'), optional(int(name)))).toEqual(values);
  });

  it('is compared in full, whatever its length', () => {
    for (let length = 0; length < long.length; length++) {
      const stem = long.slice(0, length);
      const lines = ['a', 'a', 'b', 'a'].map((last, i) => `{"${stem}${last}":${i}}`);
      expect(valuesOf(lines.join('\n'), optional(int(`${stem}a`)))).toEqual([0, 1, undefined, 3]);
    }
  });

  it('is looked up again by a reader with other columns', () => {
    const lines = '{"a":1,"b":2}\n{"a":3,"b":4}';
    expect([valuesOf(lines, int('a')), valuesOf(lines, int('b'))]).toEqual([
      [1, 3],
      [2, 4],
    ]);
  });
});

it('continues after a truncated line and a banner, and skips blank lines', () => {
  const input = '\ufeff{"a":1,"b":"cut\n{"a":2}\r\nListening on 80\n\n \t\n{"a":3}';
  expect(read(input, { a: int() }, jsonLines)).toEqual([
    'bad line 1',
    { a: 2 },
    'bad line 3',
    { a: 3 },
  ]);
});

it('reads a JSON text sequence', () => {
  const input = B.utf8('\x1e{"a":1}\n\x1e{"a":2}\n');
  const { dialect, names } = sniffSync(input);
  expect([names, ...expectParity(input, { a: int() }, dialect)]).toEqual([
    ['a'],
    [1, { a: 1 }],
    [2, { a: 2 }],
  ]);
});

it('has one bad row for a line that is not UTF-8', () => {
  const input = B.concat([
    B.utf8('{"a":"é"}\n{"a":"'),
    B.singleton(0xe9),
    B.utf8('"}\n{"a":"é"}\n'),
  ]);
  expect(read(input, { a: text() }, sniffSync(input).dialect)).toEqual([
    { a: 'é' },
    'bad line 2',
    { a: 'é' },
  ]);
});

it('applies the options to strings, and not to numbers', () => {
  const options = { decimal: ',', missing: ['-'], comment: '//' };
  expect(
    valuesOf('{"a":1.5}\n// x\n{"a":"1,5"}\n{"a":"-"}', optional(double('a')), options),
  ).toEqual([1.5, 1.5, undefined]);
});

it('lets columns overlap', () => {
  const columns = { all: json('a'), dotted: text('a.b'), pointer: text('/a/b') };
  expect(read(String.raw`{"a":{"b":"x\ty"}}`, columns, jsonLines)).toEqual([
    { all: { b: 'x\ty' }, dotted: 'x\ty', pointer: 'x\ty' },
  ]);
});

it.each([
  ['[{"a":1},{"a":2}]', 'one JSON array of objects'],
  ['[\n  {"a":1}\n]', 'JSON array that is printed over several lines'],
  ['{\n  "a": 1\n}', 'JSON object that is printed over several lines'],
  ['{"a":1,}', 'expected a key in double quotes, but found "}" after 7 bytes'],
  ['{"b":{"c":1}}', 'no such field: it has "b.c"'],
  ['{"a":{"b":1},"a.b":2}', 'is an object'],
])('says what is wrong with %j', (input, message) => {
  expect(firstError(input, { a: int() }, jsonLines).message).toContain(message);
});

it('rejects nesting deeper than the documented limit', () => {
  const nested = (depth) => `{"a":1,"b":${'['.repeat(depth - 1)}${']'.repeat(depth - 1)}}`;
  expect(valuesOf(`${nested(MAX_DEPTH)}\n${nested(MAX_DEPTH + 1)}`, int('a'))).toEqual([1, 'bad']);
  expect(firstError('['.repeat(1e5), { a: int() }, jsonLines)).toMatchObject({
    code: 'LIMIT_EXCEEDED',
    problem: expect.stringContaining('1000 levels'),
  });
});

it('returns rows with a field for each key seen so far', () => {
  const seen = [];
  const input = '{"a":1,"b":"x"}\n{"b":{"c":[1]},"a":null}\n{"c":true}\n[1]\n{"a":2}\n';
  R.forEachRowSync(B.utf8(input), (row) => seen.push(row), {
    ...jsonLines,
    onHeader: (names) => seen.push(names.join()),
  });
  expect(seen).toEqual([
    'a,b',
    ['1', 'x'],
    ['', '{"c":[1]}'],
    'a,b,c',
    ['', '', 'true'],
    ['1'],
    ['2', '', ''],
  ]);
  const unique = `{${times(5000, (i) => `"k${i}":1`)}}`;
  expect(firstError(unique, undefined, jsonLines)).toMatchObject({
    code: 'LIMIT_EXCEEDED',
    thrown: true,
  });
});

it('parses JSON in a field of any other format', () => {
  expect(read('a\n"{""b"":[1]}"\nnope\n', { a: json() })).toEqual([
    { a: { b: [1] } },
    'bad line 3',
  ]);
});

const KEYS = ['a', 'b', 'é', '0', 'a key of more than sixteen bytes', ''];
const PIECES = [
  'a',
  'é',
  '😻',
  ' ',
  '\\n',
  '\\"',
  '\\\\',
  '\\/',
  '\\u00e9',
  '\\uD83D\\uDE3B',
  'x'.repeat(15),
  '{',
  ',',
];

function randomJson(random, depth, kind = random(depth > 0 ? 6 : 4)) {
  const blank = () => pick(random, ['', '', '', ' ', '\t ']);
  const list = (item) => blank() + times(random(5), () => blank() + item() + blank()).join();
  const key = () => (random(10) ? `"${pick(random, KEYS)}"` : '"\\u0061"');
  if (kind < 2)
    return `"${times(random(5), () => (random(200) ? pick(random, PIECES) : '\\udc00')).join('')}"`;
  if (kind === 2) return pick(random, ['0', '-0', '12', '-1.50', '1e3', '2.5E-7', '123456789']);
  if (kind === 3) return pick(random, ['true', 'false', 'null']);
  if (kind === 4) return `[${list(() => randomJson(random, depth - 1))}]`;
  return `{${list(() => `${key()}${blank()}:${blank()}${randomJson(random, depth - 1)}`)}}`;
}

it('agrees with JSON.parse on generated and damaged lines', () => {
  const changes = ['', ...'{}[]",:\\.-+eE0u tn\t\0\x1f\x7f', 'null', '\\u12'];
  forAllSeeds(300, (random) => {
    const lines = times(40, () => randomJson(random, 3, 5)).map((line) =>
      random(2) ? line : damaged(random, line, changes),
    );
    const paths = times(random(5), () => times(1 + random(2), () => pick(random, KEYS)));
    const columns = { ...paths.map((path) => optional(json(`/${path.join('/')}`))) };
    const want = lines.flatMap((line) => {
      const isObject = (value) => typeof value === 'object' && value !== null;
      try {
        const record = JSON.parse(line);
        const find = (path) =>
          path.reduce((value, key) => (isObject(value) ? value[key] : undefined), record);
        const isUnwanted =
          Array.isArray(record) && paths.length > 0 && !paths.some(([key]) => key === '0');
        const overflows = (value) =>
          isObject(value)
            ? Object.values(value).some(overflows)
            : Math.abs(value) === Infinity && typeof value === 'number';
        return isObject(record) && !isUnwanted && !overflows(paths.map(find))
          ? { ...paths.map(find) }
          : 'bad';
      } catch {
        return /^[ \t]*$/.test(line.startsWith('\0') ? line.slice(1) : line) ? [] : 'bad';
      }
    });
    const input = B.utf8(`${lines.join('\n')}\n`);
    const got = expectParity(input, columns, jsonLines, random);
    assert.deepStrictEqual(
      got.map((event) => (Array.isArray(event) ? event[1] : 'bad')),
      want,
    );
    const dotted = {
      ...paths.map((path) => optional(pick(random, [text, int, double, bytes])(path.join('.')))),
    };
    expectParity(input, random(2) ? dotted : undefined, jsonLines, random);
  });
});

it.skipIf(!publicData)('reads the valid texts of JSONTestSuite', () => {
  const names = readdirSync(`${publicData}/json`);
  const texts = names.map((name) => readFileSync(`${publicData}/json/${name}`, 'utf8'));
  const lines = texts.map((each) => `{"a":${each.replace(/[\r\n]/g, ' ')},"n":1}`).join('\n');
  expect(valuesOf(lines, json('a'))).toEqual(texts.map((each) => JSON.parse(each)));
  expect(valuesOf(lines, int('n'))).toEqual(Array(95).fill(1));
});

describe('the writer', () => {
  function written(columns, records, options) {
    const chunks = [];
    const sink = { writeSync: (chunk) => (chunks.push(B.from(chunk)), chunk.length) };
    const writer = new R.RecordWriterSync(sink, columns, { ...jsonLines, ...options });
    for (const record of records) writer.write(record);
    writer.close();
    return B.concat(chunks);
  }

  it.each([
    [
      { url: text('req.url'), id: integer(), method: text('req.method') },
      { url: '=a', id: 2n ** 64n, method: 'é"' },
      '{"req":{"url":"=a","method":"é\\""},"id":18446744073709551616}',
    ],
    [
      { a: optional(text()), b: double(), c: json() },
      { b: -0, c: [null, { d: 1 }] },
      '{"b":-0,"c":[null,{"d":1}]}',
    ],
    [{ a: text(2), b: optional(int(0)) }, { a: '\ud83d' }, '[null,null,"\\ud83d"]'],
    [{ a: int('/t/1'), b: bytes('/x.y') }, { a: 1, b: B.utf8('é') }, '{"t":[null,1],"x.y":"é"}'],
    [{ a: int(), b: int('a.b') }, { a: 1, b: 2 }, '{"a":1,"a.b":2}'],
  ])('writes what reads back', (columns, record, line) => {
    const output = written(columns, [record]);
    expect(String(output)).toBe(`${line}\n`);
    expect(read(output, columns, jsonLines)).toEqual([record]);
  });

  it.each([
    [double(), NaN],
    [text(), undefined],
    [json(), undefined],
    [json(), { a: NaN }],
    [json(), [new Map()]],
    [json(), new Date(NaN)],
    [bytes(), B.hex('ff')],
  ])('rejects a value that JSON would lose', (a, value) => {
    expect(thrownBy(() => written({ a }, [{ a: value }])).message).toMatch(
      /^Record 1, column "a": /,
    );
  });

  it('rejects columns that collide, and formats that it cannot write', () => {
    for (const [columns, options] of [
      [{ a: int(), b: int('a') }],
      [{ a: int(), b: int(0) }],
      [{ a: int() }, R.logfmt],
      [{ a: int() }, R.accessLog],
    ])
      expect(thrownBy(() => written(columns, [], options))).toMatchObject({
        code: 'INVALID_ARGUMENT',
      });
  });
});

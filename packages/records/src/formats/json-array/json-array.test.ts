import * as B from '@bytestring/bytes-core';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import * as R from '../../index.js';

/** Returns each record with its line, and then the error if there is one. */
function read(
  json,
  { pointer, size = Infinity, columns = { a: R.optional(R.json()) }, ...rest } = {},
) {
  const seen = [];
  const bytes = B.utf8(json);
  const source = size === Infinity ? bytes : B.chunksOf(bytes, size);
  try {
    R.forEachRecordSync(source, columns, ({ a }, line) => seen.push([a, line]), {
      ...R.jsonArray(pointer),
      ...rest,
    });
  } catch (error) {
    seen.push(error);
  }
  return seen;
}

const values = (seen) => seen.map((each) => (Array.isArray(each) ? each[0] : each.code));

it.each([
  ['[]', '', []],
  ['\ufeff [ {"a":1} ,{"a" : 2},{}]\r\n', '', [1, 2, undefined]],
  ['{"n":"[{\\"a\\":0}]","data":[{"a":1}],"more":[{"a":2}]}', '/data', [1]],
  ['{"x":{"data":[{"a":0}]},"d\\u0061ta":[{"a":1}]}', '/data', [1]],
  ['{"a/b":[0,{"":[{"a":1}]}]}', '/a~1b/1/', [1]],
  ['', '', ['UNEXPECTED_END']],
  ['[{"a":1},{"a":2}', '', [1, 2, 'UNEXPECTED_END']],
  ['[{"a":1},{"a":2},{"a":"x', '', [1, 2, 'UNEXPECTED_END']],
  ['{"data":[{"a":1}],"next":', '/data', [1, 'UNEXPECTED_END']],
  ['[{"a":1},]', '', [1, 'INVALID_SYNTAX']],
  ['[{"a":1}{"a":2}]', '', [1, 'INVALID_SYNTAX']],
  ['[{"a":1}][{"a":2}]', '', [1, 'INVALID_SYNTAX']],
  ['{"data":[{"a":1}],"n":01}', '/data', [1, 'INVALID_SYNTAX']],
  ['{"data":[{"a":1}],"data":[]}', '/data', [1, 'INVALID_SYNTAX']],
  ['{"data":[]}', '', ['INVALID_SYNTAX']],
  ['{"data":[]}', '/items', ['INVALID_SYNTAX']],
  ['['.repeat(100_000), '', ['LIMIT_EXCEEDED']],
  [`{"x":${'['.repeat(100_000)}`, '/data', ['LIMIT_EXCEEDED']],
])('reads document %#', (json, pointer, expected) => {
  for (const size of [Infinity, 1, 7])
    expect(values(read(json, { pointer, size }))).toEqual(expected);
});

it('gives the line and the offset of bad syntax, which onInvalid cannot skip', () => {
  const json = '[\n  {"a": 1},\n  {\n    "a": tru\n  },\n  {"a": 3}\n]';
  const [first, error] = read(json, { onInvalid: () => undefined });
  expect(first).toEqual([1, 2]);
  expect(error).toMatchObject({ line: 4, offset: 16, message: expect.stringContaining('"tru') });
});

it('treats an element that is no record, or has a bad value, as one bad row', () => {
  const errors = [];
  const onInvalid = ({ fields }) => errors.push(...fields);
  const seen = read('[{"a":1},5,{"a":\n"x"},{"a":4}]', { columns: { a: R.int() }, onInvalid });
  expect([values(seen), errors]).toEqual([
    [1, 4],
    ['5', '{"a":\n"x"}'],
  ]);
});

it('limits the length of an element, and not of the document', () => {
  const small = Array.from({ length: 50_000 }, () => ({ a: 1 }));
  const json = JSON.stringify({
    before: 'x'.repeat(1e6),
    data: [...small, { a: 'y'.repeat(100) }],
  });
  const seen = read(json, { pointer: '/data', maxRecordLength: 50, size: 65_536 });
  expect([seen.length, seen.at(-1).code]).toEqual([50_001, 'LIMIT_EXCEEDED']);
});

it('delivers an element as soon as it is whole', async () => {
  const { readable, writable } = new TransformStream();
  const all = R.records(readable, { a: R.int() }, R.jsonArray());
  void writable.getWriter().write(new TextEncoder().encode('[{"a":1}'));
  expect((await all.next()).value).toEqual({ a: 1 });
  await all.return();
});

const documents = fc
  .tuple(
    fc.array(fc.record({ z: fc.jsonValue(), a: fc.jsonValue() }), { maxLength: 8 }),
    fc.jsonValue(),
    fc.constantFrom(0, 2, '\t'),
    fc.constantFrom('\n', '\r\n', '\r'),
  )
  .map(([data, other, indent, newline]) =>
    JSON.stringify({ other, data, last: other }, null, indent).replaceAll('\n', newline),
  );

it('reads what JSON.parse reads, with the same lines in any chunks', () => {
  fc.assert(
    fc.property(documents, fc.integer({ min: 1, max: 90 }), (json, size) => {
      const whole = read(json, { pointer: '/data' });
      expect(values(whole)).toEqual(JSON.parse(json).data.map(({ a }) => a));
      expect(read(json, { pointer: '/data', size })).toEqual(whole);
    }),
    { seed: 36, numRuns: 200 },
  );
});

it('refuses exactly the damaged documents that JSON.parse refuses', () => {
  const damage = fc.constantFrom('', ...'"\\,:[]{}x0 \n');
  fc.assert(
    fc.property(documents, fc.nat(), damage, (whole, position, character) => {
      const at = position % whole.length;
      const json = (whole.slice(0, at) + character + whole.slice(at + 1)).toWellFormed();
      let isValid;
      try {
        isValid = Array.isArray(JSON.parse(json).data);
      } catch {
        isValid = false;
      }
      const seen = read(json, { pointer: '/data', columns: {}, onInvalid: () => undefined });
      expect(seen.at(-1) instanceof Error).toBe(!isValid);
    }),
    { seed: 36, numRuns: 600 },
  );
});

it('writes an array that reads back, and leaves one that is aborted open', () => {
  const write = (records, dialect) => R.formatCsv(records, { columns: { a: R.int() }, ...dialect });
  expect(write([], R.jsonArray())).toBe('[]\n');
  expect(write([{ a: 1 }, { a: 2 }], R.jsonArray())).toBe('[\n  {"a":1},\n  {"a":2}\n]\n');
  expect(JSON.parse(write([{ a: 1 }], R.jsonArray('/x/y')))).toEqual({ x: { y: [{ a: 1 }] } });

  let text = '';
  const sink = { writeSync: (bytes) => ((text += B.from(bytes)), bytes.length) };
  const writer = new R.RecordWriterSync(sink, { a: R.int() }, R.jsonArray());
  writer.write({ a: 1 });
  writer.flush();
  writer.abort();
  expect(text).toBe('[\n  {"a":1}');
});

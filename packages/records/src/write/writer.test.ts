import * as B from '@bytestring/bytes-core';
import { forAllSeeds, isRepeat, runModule, thrownBy } from '@bytestring/test-kit';
import { charset } from '@bytestring/text-convert/charsets';
import { int as intCodec } from '@bytestring/text-convert/codec';
import { parse } from 'csv-parse/sync';
import { Writable } from 'node:stream';
import { expect, it } from 'vitest';
import { z } from 'zod';
import { pick, times } from '../../test/random.js';
import * as R from '../index.js';

function writing(columns, dialect, use) {
  const pieces = [];
  const sink = { writeSync: (bytes) => (pieces.push(B.from(bytes)), bytes.length) };
  const writer = new R.RecordWriterSync(sink, columns, dialect);
  use(writer);
  writer.close();
  return B.concat(pieces);
}

const written = (columns, records, dialect) =>
  String(
    writing(columns, { newline: 'lf', ...dialect }, (writer) =>
      records.forEach((record) => writer.write(record)),
    ),
  );

const PARTS = [
  'a',
  'é',
  '😻',
  ',',
  ';',
  '|',
  '"',
  "'",
  '\\',
  '\n',
  '\r',
  ' ',
  '\t',
  '#',
  '=',
  '-',
  'NA',
  '\ufeff',
  'þ',
];
const randomText = (random) => times(random(5), () => pick(random, PARTS)).join('');
const randomDouble = (random) =>
  pick(random, [
    -0,
    random(1e9) / 10 ** random(9),
    -random(1e6) / 7,
    10 ** (random(600) - 300),
    1e9 - random(3) / 1e6,
  ]);

const VALUES = {
  text: randomText,
  bytes: (random) =>
    B.append(
      B.pack(times(random(3), () => pick(random, [0xff, 0xfe, 0xc3]))),
      B.utf8(randomText(random)),
    ),
  int: (random) => pick(random, [0, 1 - 2 ** 53, random(2 ** 32) - 1e9, random(1e5)]),
  integer: (random) => BigInt(random(99) - 50) ** BigInt(random(20)),
  double: randomDouble,
};

it('writes records that read back unchanged, in any dialect', () => {
  forAllSeeds(1500, (random) => {
    const dialect = {
      formulas: 'keep',
      newline: pick(random, ['lf', 'crlf']),
      delimiter: pick(random, [',', ',', ';', '\t', 'whitespace', '||', '-', '.']),
      quote: pick(random, ['"', '"', "'", 'þ', false]),
      escape: pick(random, [undefined, undefined, '\\']),
      comment: pick(random, [undefined, '#', 'a|', 'é', '😻']),
      missing: pick(random, [undefined, undefined, ['NA', '0'], ['\\N'], ['#']]),
      decimal: pick(random, ['.', '.', ',']),
      trim: random(3) === 0,
    };
    const kinds = times(1 + random(4), () => [
      pick(random, ['text', 'text', ...Object.keys(VALUES)]),
      random(2),
    ]);
    const columns = Object.fromEntries(
      kinds.map(([kind, optional], i) => [`c${i}`, optional ? R.optional(R[kind]()) : R[kind]()]),
    );
    const records = times(8, () =>
      Object.fromEntries(
        kinds.map(([kind, optional], i) => [
          `c${i}`,
          optional && random(3) === 0 ? undefined : VALUES[kind](random),
        ]),
      ),
    );

    const kept = [];
    const output = writing(columns, dialect, (writer) => {
      for (const record of records) {
        const error = thrownBy(() => writer.write(record));
        if (!error) kept.push(record);
        // Only in the other cases can a value be impossible to write.
        else if (
          dialect.quote &&
          !dialect.missing &&
          dialect.delimiter !== 'whitespace' &&
          kinds.length > 1 &&
          Object.values(record)
            .slice(1)
            .some((value) => value !== undefined)
        )
          throw error;
        else expect(error.code).toBe('UNENCODABLE');
      }
    });
    expect([...R.recordsSync(output, columns, dialect)]).toEqual(kept);
  });
});

it('writes what csv-parse reads, and numbers as String does', () => {
  forAllSeeds(30, (random) => {
    const records = times(200, () => ({ a: randomText(random), b: randomDouble(random) + 0 }));
    expect(
      parse(written({ a: R.text(), b: R.double() }, records, { formulas: 'keep' }), {
        columns: true,
      }),
    ).toEqual(records.map(({ a, b }) => ({ a, b: String(b) })));
  });
});

it('quotes only where it must, and ends lines with CRLF', () => {
  const columns = { a: R.text('A, or B'), b: R.optional(R.text()) };
  const records = [{ a: ' x ', b: '' }, { a: '', b: undefined }, { a: '5" é\n' }];
  expect(written(columns, records, { newline: undefined })).toBe(
    '"A, or B",b\r\n" x ",""\r\n"",\r\n"5"" é\n",\r\n',
  );
  expect(written({ a: R.text() }, [{ a: '' }])).toBe('a\n""\n');
});

it('quotes a heading that would look like an empty line', () => {
  const columns = { blank: R.text(' ') };
  const csv = written(columns, [{ blank: 'a' }]);
  expect([...R.recordsSync(B.utf8(`  \n${csv}`), columns)]).toEqual([{ blank: 'a' }]);
});

it('escapes text that looks like a formula, but not numbers', () => {
  const formulas = ['=1', '+a', '-1+1', '\0=1', '@a', '\f=x', ' =1', '＝1', '\u00a0=1'];
  expect(
    written(
      { '=a': R.text() },
      formulas.map((each) => ({ '=a': each })),
      { delimiter: ',' },
    ).split('\n'),
  ).toEqual([...['=a', ...formulas].map((each) => `'${each}`), '']);
  expect(
    written(
      { a: R.bytes(), b: R.int(), c: R.parsed(intCodec) },
      [{ a: B.utf8('=1'), b: -1, c: -2 }],
      { header: false },
    ),
  ).toBe("'=1,-1,-2\n");
});

it('puts columns at their positions, or where the given names are', () => {
  expect(written({ a: R.int(3), b: R.int(), c: R.int(0) }, [{ a: 1, b: 2, c: 3 }])).toBe(
    'c,b,,a\n3,2,,1\n',
  );
  expect(written({ a: R.int() }, [{ a: 1 }], { header: ['x', 'a', 'y'] })).toBe(',1,\n');
  expect(thrownBy(() => written({ a: R.int(), b: R.int('a') }, [])).code).toBe('INVALID_ARGUMENT');
});

it('writes ISO-2022-JP that reads back', () => {
  const [columns, dialect] = [{ a: R.text() }, { encoding: charset('iso-2022-jp') }];
  const records = ['¥100', '¥200', '語', '語'].map((a) => ({ a }));
  const output = writing(columns, dialect, (writer) =>
    records.forEach((each) => writer.write(each)),
  );
  expect([...R.recordsSync(output, columns, dialect)]).toEqual(records);
});

it('writes other encodings', () => {
  const output = writing({ a: R.text() }, { encoding: 'windows-1252' }, (writer) => {
    expect(() => writer.write({ a: '語' })).toThrow('Record 1');
    writer.write({ a: '€' });
  });
  expect(output).toEqual(B.latin1('a\r\n\x80\r\n'));
});

it.each([
  [R.text(), undefined],
  [R.text(), 1],
  [R.text(), 'a\ud800'],
  [R.int(), 1.5],
  [R.int(), 2 ** 53],
  [R.double(), NaN],
  [R.double(), '1'],
  [R.bytes(), 'a'],
  [R.parsed(z.enum(['a'])), 'b'],
])('rejects invalid value %#, and writes no part of its record', (column, value) => {
  const output = writing({ first: R.int(), v: column }, {}, (writer) =>
    expect(() => writer.write({ first: 1, v: value })).toThrow(/^Record 1, column "v": /),
  );
  expect(String(output)).toBe('first,v\r\n');
});

it('keeps the order of overlapping writes to a slow stream', async () => {
  const pieces = [];
  const stream = new Writable({
    write: (chunk, _, done) => (pieces.push(chunk), setImmediate(done)),
  });
  const columns = { id: R.int(), note: R.text() };
  const records = times(5000, (id) => ({ id, note: 'é'.repeat(id % 1000 ? 20 : 70_000) }));
  const writer = new R.RecordWriter(stream, columns);
  await Promise.all([...records.map((record) => writer.write(record)), writer.close()]);
  expect(JSON.stringify([...R.recordsSync(pieces, columns)])).toBe(JSON.stringify(records));
  await expect(writer.write(records[0])).rejects.toMatchObject({ code: 'CLOSED' });
  await expect(new R.RecordWriter(stream, columns).write({})).rejects.toMatchObject({
    code: 'INVALID_ARGUMENT',
  });
});

it('reports a failure of its target, and still closes the target', async () => {
  const full = new Error('The disk is full.');
  let closes = 0;
  const sink = {
    writeSync: () => {
      throw full;
    },
    closeSync: () => closes++,
  };
  expect(thrownBy(() => new R.RecordWriterSync(sink, { a: R.int() }).close())).toBe(full);
  await expect(new R.RecordWriter(sink, { a: R.int() }).close()).rejects.toBe(full);
  expect(closes).toBe(2);
});

it.skipIf(isRepeat)('sends its buffered records to standard output when the process exits', () => {
  const { stdout } = runModule(`
    import { stdout } from '@bytestring/line-io/node';
    import { int, RecordWriterSync } from '@bytestring/records';
    new RecordWriterSync(stdout(), { a: int() }).write({ a: 1 });`);
  expect(stdout).toBe('a\r\n1\r\n');
});

it('writes the byte order mark of utf-8-sig once', () => {
  const bytes = writing({ a: R.text() }, { encoding: 'utf-8-sig' }, (writer) =>
    writer.write({ a: 'é' }),
  );
  expect(bytes).toEqual(B.utf8('\ufeffa\r\né\r\n'));
});

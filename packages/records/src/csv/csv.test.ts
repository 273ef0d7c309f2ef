import * as B from '@bytestring/bytes-core';
import { forAllSeeds, isRepeat, thrownBy } from '@bytestring/test-kit';
import { expect, it } from 'vitest';
import { z } from 'zod';
import { pick, randomColumns, randomDialect, randomTable } from '../../test/random.js';
import { comparable, events } from '../../test/reading.js';
import * as Main from '../index.js';
import * as Csv from './index.js';

it.skipIf(isRepeat)('delivers the same records and errors as the main entry', () => {
  forAllSeeds(120, (random) => {
    const dialect = randomDialect(random);
    const width = 1 + random(pick(random, [3, 12]));
    const columns = randomColumns(random, width);
    const table = randomTable(random, dialect, width);
    expect(comparable(events(table, columns, dialect, Csv))).toEqual(
      comparable(events(table, columns, dialect)),
    );
  });
});

it('reads every type of column from a stream', async () => {
  const columns = Csv.allColumns({
    id: Csv.integer(),
    paid: Csv.boolean(),
    price: Csv.money(),
    day: Csv.date(),
    size: Csv.optional(Csv.parsed(z.enum(['S', 'L']))),
  });
  const file = new Blob([
    '\ufeffid,paid,price,day,size,note\r\n',
    '7,yes,$1.50,2026-01-02,,"a,\nb"\r\n',
  ]);
  const all = [];
  expect(await Csv.forEachRecord(file, columns, (record) => all.push(record))).toBe(1);
  expect(all).toEqual([
    { id: 7n, paid: true, price: 1.5, day: new Date('2026-01-02'), size: undefined, note: 'a,\nb' },
  ]);
});

it('keeps its cached reader apart from that of the main entry', () => {
  for (const { parseCsv } of [Csv, Main, Csv, Csv, Main])
    expect(parseCsv('name;born\nAnn;1990\n')).toEqual([{ name: 'Ann', born: '1990' }]);
});

it.each([
  ['use the option format', 'INVALID_ARGUMENT', B.utf8('{}'), Main.jsonLines],
  [
    'use the option where',
    'INVALID_ARGUMENT',
    B.utf8('a\n1'),
    { where: [{ column: 'a', op: '=', value: 2 }] },
  ],
  ['read windows-1252', 'UNSUPPORTED_ENCODING', B.utf8('a\n1'), { encoding: 'windows-1252' }],
  ['read utf-16le', 'UNSUPPORTED_ENCODING', B.hex('fffe61000a003100'), {}],
])('names the main entry as the way to %s', (feature, code, input, dialect) => {
  const message = expect.stringContaining(
    `To ${feature}, import the reader from @bytestring/records`,
  );
  expect(thrownBy(() => Csv.parseCsv(input, dialect))).toMatchObject({ code, message });
  expect(thrownBy(() => Csv.forEachRecordSync(input, {}, () => 0, dialect))).toMatchObject({
    code,
    message,
  });
});

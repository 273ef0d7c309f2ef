import * as B from '@bytestring/bytes-core';
import { forAllSeeds, thrownBy } from '@bytestring/test-kit';
import { expect, it } from 'vitest';
import { pick, times } from '../../../test/random.js';
import { expectParity, firstError, read } from '../../../test/reading.js';
import * as R from '../../index.js';
import { allColumns, int, jsonLines, text } from '../../index.js';

const test = (column, op, value, rest) => ({ column, op, value, ...rest });
const CSV =
  'id,n,word,time\na,9,Oslo,2026-03-01T10:00+02:00\nb,10,oslo,2026-03-01T09:00Z\nc,,,\nd,010,NA,NULL\n';

it.each([
  [test('n', '=', '10'), 'b'],
  [test('n', '=', 10), 'bd'],
  [test('n', '!=', 10), 'ac'],
  [test('n', '<', '10'), 'a'],
  [test('n', '<=', 10), 'abd'],
  [test('n', '>', 9), 'bd'],
  [test(1, '>=', '9'), 'abd'],
  [test('word', '=', 'NA'), 'd'],
  [test('word', '!=', 'Oslo'), 'bcd'],
  [test('word', '~', 'slo'), 'ab'],
  [test('time', '<', '2026-03-01T08:30'), 'a'],
  [test('time', '>=', '2026-03-01T10:00', { zone: 'Europe/Oslo' }), 'b'],
  [test('time', '=', new Date('2026-03-01T08:00Z')), 'a'],
  [test('time', '=', new Date('2026-03-01T08:00Z').toJSON()), 'a'],
  [test('word', 'in', ['Oslo', 'NA', 'Rome']), 'ad'],
  [test('word', 'not in', ['Oslo', 'NA']), 'bc'],
  [test('word', 'in', ['oslo', '']), 'bc'],
  [test('word', 'in', []), ''],
  [test('n', 'in', [10, 3]), 'bd'],
  [test('n', 'in', ['9.0', '10', 'x'], { loose: true }), 'ab'],
  [test('time', 'in', [new Date('2026-03-01T09:00Z'), new Date(0)]), 'b'],
  [test('time', 'in', ['2026-03-01T08:00', '2026-03', '2027-01-01'], { loose: true }), 'ab'],
  [test('word', '!~', 'slo'), 'cd'],
  [test('word', '=~', '^\\p{Lu}'), 'ad'],
  [test('word', '=', ''), 'c'],
  [test('word', '!=', ''), 'abd'],
  [test('time', '=', ''), 'cd'],
])('%j selects the rows %s, in every reading function', (condition, want) => {
  const [source, dialect] = [B.utf8(CSV), { where: [condition] }];
  for (const ids of [
    expectParity(source, { id: text() }, dialect).map(([, { id }]) => id),
    R.parseCsv(CSV, dialect).map(({ id }) => id),
    Array.from(R.rowsSync(source, dialect), ([id]) => id),
    [...R.columnBatchesSync(source, { id: text() }, dialect)].flatMap(({ columns }) => columns.id),
    Array.from(R.groupsOf(R.summarizeSync(source, { by: 'id', ...dialect })), ({ keys }) => keys),
    Array.from(R.groupsOf(R.summarizeSync(source, { by: 'id' }, dialect)), ({ keys }) => keys),
  ])
    expect(ids.join('')).toBe(want);
});

it.each([[{ n: int() }], [allColumns({ n: int() })]])(
  'reports a bad row only if no condition drops it (%#)',
  (columns) => {
    const where = [test('size', '>', 1), test('kind', '=', 'x')];
    const csv = 'kind,size,n\ny,junk,junk\nx,0,junk\nx,junk,1\nx,2,junk\ny\nx,2,7';
    expect(read(csv, columns, { where })).toMatchObject([
      'bad line 4',
      'bad line 5',
      'bad line 6',
      { n: 7 },
    ]);
  },
);

it('reports a bad row when text is compared with bytes in another encoding', () => {
  const csv = B.latin1('city\nZürich\n');
  expect(
    firstError(csv, { city: R.bytes() }, { where: [test('city', '=', 'Zürich')] }),
  ).toMatchObject({ line: 2, option: 'encoding' });
});

it.each([
  ['a\n1\n', {}],
  ['{"a":1}\n', jsonLines],
  ['a=1\n', R.logfmt],
])('throws for a column that no row of %j has', (input, format) => {
  const dialect = { ...format, where: [test('typo', '=', 'x')] };
  for (const columns of [{ a: text() }, allColumns(), undefined])
    expect(read(input, columns, dialect).at(-1)).toBe('bad line 1');
  expect(thrownBy(() => R.summarizeSync(B.utf8(input), {}, dialect))).toMatchObject({
    code: 'OUT_OF_RANGE',
    column: 'typo',
  });
});

it.each([
  ['a=1'],
  [[null]],
  [[test('a', '==', 1)]],
  [[test('a', '=', null)]],
  [[test('a', '~', '')]],
  [[test('a', '=', ['x'])]],
  [[test('a', 'in', 'x')]],
  [[test('a', 'in', ['x', 1])]],
  [[test('a', '=~', '(')]],
  [[test('a', '~', 1)]],
  [[test('a', '<', 'abc')]],
  [[test('a', '<', NaN)]],
])('rejects the filter %j', (where) =>
  expect(thrownBy(() => R.parseCsv('a\n1', { where })).code).toBe('INVALID_ARGUMENT'),
);

it('keeps the same rows as filtering afterwards, under any chunking', () => {
  forAllSeeds(40, (random) => {
    const objects = times(pick(random, [5, 200]), (id) => ({
      id,
      ...(id && random(3) ? {} : { req: { n: random(9) } }),
      [`key${random(4)}`]: 'x',
    }));
    const passing = objects.filter(({ req }) => req?.n >= 4).map(({ id }) => String(id));
    const log = B.utf8(objects.map((each) => JSON.stringify(each)).join('\n'));
    const dialect = { ...jsonLines, where: [test('req.n', '>=', 4)] };
    for (const columns of [{ id: text() }, allColumns(), undefined])
      expect(
        expectParity(log, columns, dialect, random).map(([, row]) => row.id ?? row[0]),
      ).toEqual(passing);

    const rows = times(50, () =>
      times(1 + random(4), () => pick(random, ['x', 'y', 'two\nlines'])),
    );
    const csv = B.utf8(rows.map((row) => row.map((field) => `"${field}"`).join()).join('\n'));
    const ragged = { header: false, ragged: true, where: [test(1, '!=', 'x')] };
    expect(expectParity(csv, undefined, ragged, random).map(([, row]) => row)).toEqual(
      rows.filter((row) => row[1] !== 'x'),
    );
  });
});

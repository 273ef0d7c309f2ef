import * as B from '@bytestring/bytes-core';
import { expect, it } from 'vitest';
import { times } from '../../test/random.js';
import { profileColumns } from '../index.js';

const profileOf = async (text, dialect) => (await profileColumns(B.utf8(text), dialect)).columns;

it.each([
  ['NA|3|-2|', 'integer', 2, -2, 3],
  ['1,5|1.200,25|n/a', 'number', 1, 1.5, 1200.25],
  ['$5|$0.50', 'number', 0, 0.5, 5],
  ['$5|€6', 'text', 0, '$5', '€6'],
  ['12|007', 'text', 0, '007', '12'],
  ['9007199254740993|1', 'text', 0, '1', '9007199254740993'],
  ['03/04/2026|23/04/2026|NULL', 'time', 1, new Date('2026-04-03'), new Date('2026-04-23')],
  ['TRUE|false|', 'boolean', 1, false, true],
  ['NO|NA|""|Å', 'text', 1, 'NA', 'Å'],
  ['|NULL', 'empty', 2, undefined, undefined],
  [`a|${'é'.repeat(99)}語`, 'text', 0, 'a', 'é'.repeat(99)],
])('finds that %s is a column of type %s', async (fields, type, missing, min, max) => {
  const csv = B.utf8(['k;v', ...fields.split('|').map((field) => `a;${field}`)].join('\n'));
  for (const source of [csv, [...B.chunksOf(csv, 1)]])
    expect((await profileColumns(source, { header: true })).columns[1]).toEqual({
      name: 'v',
      type,
      missing,
      min,
      max,
    });
});

it('lets the last row change the type', async () => {
  const rows = times(60_000, (i) => `${i + 1},${i},${i}`);
  expect(await profileOf(['a,b,c', ...rows, '0,0.5,x'].join('\n'))).toMatchObject([
    { type: 'integer', min: 0, max: 60_000 },
    { type: 'number', min: 0, max: 59_999 },
    { type: 'text', min: '0', max: 'x' },
  ]);
});

it('reads JSON Lines, and a table without a header', async () => {
  expect(await profileOf('{"a":{"b":1}}\n{"a":{"b":null},"c":[2]}\n')).toMatchObject([
    { name: 'a.b', type: 'integer', missing: 1 },
    { name: 'c', type: 'text', missing: 1, min: '[2]' },
  ]);
  expect(await profileOf('x;1\ny;2\n')).toMatchObject([{ name: undefined, min: 'x' }, { max: 2 }]);
});

it('throws for a bad row, or passes it to onInvalid and leaves it out', async () => {
  const csv = B.utf8('a,b\nx,1\ny,2\nz,3,4\nx,0\n');
  await expect(profileColumns(csv)).rejects.toMatchObject({ line: 4 });
  const lines = [];
  const profile = await profileColumns(csv, { onInvalid: ({ line }) => lines.push(line) });
  expect([lines, profile]).toMatchObject([[4], { rows: 3, columns: [{ missing: 0 }, { max: 2 }] }]);
});

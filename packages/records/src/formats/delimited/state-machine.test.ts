// Checks the state machine against csv-parse, and against public data files.
import * as B from '@bytestring/bytes-core';
import { file } from '@bytestring/line-io/node';
import { forAllSeeds, publicData } from '@bytestring/test-kit';
import { parse } from 'csv-parse/sync';
import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { pick, times } from '../../../test/random.js';
import { read, readRows, withoutKernel } from '../../../test/reading.js';
import { double, optional, rowsSync, text } from '../../index.js';

const LENIENT = {
  record_delimiter: ['\r\n', '\n', '\r'],
  relax_column_count: true,
  skip_empty_lines: true,
};

const ours = (input, dialect) =>
  withoutKernel(() => readRows(B.utf8(input), { ragged: true, infer: false, ...dialect }));

it('reads well-formed files as csv-parse does', () => {
  forAllSeeds(500, (random) => {
    const delimiter = pick(random, [',', '\t', '||']);
    const quote = pick(random, ['"', "'"]);
    const escape = pick(random, [quote, quote, '\\']);
    const trim = random(3) === 0;
    const some = (parts) => times(random(5), () => pick(random, parts)).join('');
    const padding = () => (trim ? some([' ']) : '');
    const inside = [
      'a',
      'é',
      ' ',
      '#',
      '\n',
      '\r\n',
      '\r',
      delimiter,
      escape + quote,
      escape + escape,
    ];
    const field = () =>
      random(2) ? some(['a', 'é', ' ']) : padding() + quote + some(inside) + quote + padding();
    const line = () =>
      random(9) ? times(2 + random(3), field).join(delimiter) : pick(random, ['', `#a,${quote}`]);
    const input = times(random(8), () => line() + pick(random, LENIENT.record_delimiter)).join('');
    const dialect = { delimiter, quote, escape, trim, comment: '#' };
    expect(ours(input, dialect)).toEqual(
      parse(input, { ...LENIENT, ...dialect, comment_no_infix: true }),
    );
  });
});

it('agrees with csv-parse on which random text is CSV', () => {
  forAllSeeds(4000, (random) => {
    const input = times(random(14), () =>
      pick(random, ['a', 'a', ',', ',', '"', '"', '\n', '\r']),
    ).join('');
    const rows = ours(input);
    const isBad = rows.some((row) => typeof row === 'string');
    try {
      expect(rows).toEqual(parse(input, LENIENT));
    } catch (error) {
      // By default csv-parse rejects a quote within an unquoted field, which we treat as text.
      if (error.code === 'INVALID_OPENING_QUOTE') {
        if (!isBad) expect(rows).toEqual(parse(input, { ...LENIENT, relax_quotes: true }));
      } else if (!isBad || !error.code?.startsWith('CSV_')) {
        throw error;
      }
    }
  });
});

describe.skipIf(!publicData)('public data', () => {
  it('reads all of csv-spectrum', () => {
    const folder = `${publicData}/csv/spectrum`;
    const names = readdirSync(folder).filter((name) => name.endsWith('.csv'));
    expect(names).not.toHaveLength(0);
    for (const name of names) {
      let header;
      const rows = [
        ...rowsSync(file(`${folder}/${name}`), { onHeader: (each) => (header = each) }),
      ];
      expect(
        rows.map((row) => Object.fromEntries(row.map((field, i) => [header[i], field]))),
      ).toEqual(JSON.parse(readFileSync(`${folder}/${name.replace('.csv', '.json')}`, 'utf8')));
    }
  });

  it('reads the penguins', () => {
    const path = `${publicData}/csv/penguins_raw.csv`;
    expect([...rowsSync(file(path))]).toEqual(parse(readFileSync(path)).slice(1));
    const birds = read(file(path), { stage: text(), mass: optional(double('Body Mass (g)')) });
    expect([birds.length, birds[0], birds.filter(({ mass }) => mass === undefined).length]).toEqual(
      [344, { stage: 'Adult, 1 Egg Stage', mass: 3750 }, 2],
    );
  });
});

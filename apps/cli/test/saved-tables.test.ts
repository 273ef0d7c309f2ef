// Tables as people save them. Each goes through every reader and both commands, which must all agree.
import * as B from '@bytestring/bytes-core';
import * as R from '@bytestring/records';
import * as Csv from '@bytestring/records/csv';
import { describe, expect, it } from 'vitest';
import { call } from './call.js';

const CLEAN = 'k,v\na,1.5\nb,2\n';
const WANT = { a: 1.5, b: 2 };
const semicolons = CLEAN.replaceAll(',', ';');
const COLUMNS = { k: R.text(), v: R.money() };

const sums = (records) => {
  const all = {};
  for (const { k, v } of records) all[k] = (all[k] ?? 0) + v;
  return all;
};

async function command(args, bytes) {
  const { status, stdout, stderr } = await call(
    [...args, '--format', 'json'],
    bytes.toUint8Array(),
  );
  if (status !== 0) throw Object.assign(new Error(stderr), { flags: stderr.match(/--[a-z-]+/g) });
  return JSON.parse(stdout);
}

/** Each returns the sum of `v` for each `k`. */
const TYPED_READERS = {
  records: (bytes) => sums(R.recordsSync(bytes, COLUMNS)),
  'records in small chunks': (bytes) =>
    sums(R.recordsSync(B.chunksOf(bytes, bytes.length > 999 ? 997 : 1), COLUMNS)),
  parseCsv: (bytes) => sums(R.parseCsv(bytes, { columns: COLUMNS })),
  '/csv': (bytes) => sums(Csv.parseCsv(bytes, { columns: { k: Csv.text(), v: Csv.money() } })),
  sniff: (bytes) => sums(R.recordsSync(bytes, COLUMNS, R.sniffSync(bytes).dialect)),
  summarize: (bytes) =>
    sums(
      Array.from(R.groupsOf(R.summarizeSync(bytes, { by: 'k', value: 'v' })), ({ keys, sum }) => ({
        k: keys[0],
        v: sum,
      })),
    ),
  stats: async (bytes) =>
    sums(
      (await command(['stats', '--by', 'k', '--value', 'v'], bytes)).map(({ key, sum }) => ({
        k: key,
        v: sum,
      })),
    ),
};

/** Each is given no name, and returns the header and the rows as text. */
const TEXT_READERS = {
  rows(bytes) {
    const all = [];
    R.forEachRowSync(bytes, (row) => all.push(row), { onHeader: (names) => all.push(names) });
    return all;
  },
  parseCsv: (bytes) => tableOf(R.parseCsv(bytes)),
  '/csv': (bytes) => tableOf(Csv.parseCsv(bytes)),
  select: async (bytes) => tableOf(await command(['select'], bytes)),
};

const tableOf = (records) => [Object.keys(records[0]), ...records.map(Object.values)];
const bytesOf = (input) => (typeof input === 'string' ? B.utf8(input) : input);
const TABLE = [
  ['k', 'v'],
  ['a', '1.5'],
  ['b', '2'],
];

const SAME_TEXT = {
  semicolons,
  tabs: CLEAN.replaceAll(',', '\t'),
  pipes: CLEAN.replaceAll(',', '|'),
  'a sep line': `sep=;\r\n${semicolons}`,
  'a title': `Sales\n${CLEAN}`,
  'two titles': `Sales\nby shop\n\n${semicolons}`,
  'a padded title': `Sales,\n,\n${CLEAN}`,
  'a title with a comma': `Sales, by shop\n${CLEAN}`,
  'a title with another delimiter': `Sales, by shop\n${semicolons}`,
  'spaces after commas': CLEAN.replaceAll(',', ', '),
  'padding around quotes': CLEAN.replace(/[^,\n]+/g, ' "$&" '),
  'empty rows': ',\nk,v\na,1.5\n,\n\nb,2\n,\n',
  'trailing delimiters': CLEAN.replaceAll('\n', ',,\n'),
  'a trailing delimiter in the rows': 'k,v\na,1.5,\nb,2,\n',
  'joined files': 'k,v\na,1.5\nk,v\nb,2\n',
  'joined files with byte order marks': '\ufeffk,v\r\na,1.5\r\n\ufeffk,v\r\nb,2\r\n',
  'a Markdown fence': `\`\`\`csv\n${CLEAN}\`\`\`\n`,
  'comments above': `# made today\n# by hand, mostly\n${CLEAN}`,
  'a comment between rows': 'k,v\na,1.5\n# note\nb,2\n',
};

describe.each(Object.entries(TYPED_READERS))('%s', (name, read) => {
  it.each([
    ...Object.entries(SAME_TEXT).map(([title, input]) => [title, input, WANT]),
    ['a decimal comma', semicolons.replace('.', ','), WANT],
    ['a decimal comma in quotes', CLEAN.replace('1.5', '"1,5"'), WANT],
    ['a comma in a name', 'k;v;Preis, netto\na;1,50;1,5\n', { a: 1.5 }],
    [
      'a row that starts with #',
      'k,v\n#general,10\nalice,5\nbo,5\n',
      { '#general': 10, alice: 5, bo: 5 },
    ],
    ['a mark that a later row shows', 'k;v\na;1.234\nb;2,5\n', { a: 1234, b: 2.5 }],
    ['a mark that another column shows', 'k;v;w\na;1.234;7\nb;2.500;0,5\n', { a: 1234, b: 2500 }],
    ['a fraction between commas', 'k,v\na,1.234\n', { a: 1.234 }],
    ['a fraction between tabs', 'k\tv\na\t1.234\n', { a: 1.234 }],
    ['dollars', 'k,v\na,"$1,200"\n', { a: 1200 }],
    ['a minus sign and a currency code', 'k,v\na,\u221264.75\nb,12.00 EUR\n', { a: -64.75, b: 12 }],
    ['escaped quotes', 'k,v\na,1\n"\\"b\\"",2\n', { a: 1, '"b"': 2 }],
    ['a total as a group of its own', 'k,v\na,1\nTotal,1\n', { a: 1, Total: 1 }],
  ])('reads %s', async (_, input, want) => expect(await read(bytesOf(input))).toEqual(want));

  it.each([
    ['rows and comments that start with #', 'k,v\n#general,10\n# note\nbo,5\n', 'comment'],
    ['comments and rows that start with #', '# note\nk,v\n#general,10\n', 'comment'],
    ['1.234 between semicolons', 'k;v\na;1.234\nb;2.500\n', 'decimal'],
    ['1.200 €', 'k,v\na,1.200 €\n', 'decimal'],
    ['1,234', 'k,v\na,"1,234"\n', 'decimal'],
    ['1.234 after the sample', `k;v\n${'a;1\n'.repeat(70_000)}b;1.234\n`, 'decimal', 70_002],
    ['ditto marks', 'k,v\na,1\n",2\n",3\n', 'quote'],
    ['windows-1250', B.latin1('k,v\nWroc\xb3aw,1\n'), 'encoding'],
    ['UTF-16 without a mark', B.from(Buffer.from(CLEAN, 'utf16le')), 'encoding'],
  ])('refuses %s', async (_, input, option, line) => {
    const error = await (async () => read(bytesOf(input)))().catch((thrown) => thrown);
    if (name === 'stats') expect(error.flags).toContain(`--${option}`);
    else expect(error.option).toBe(option);
    expect(error.message).toContain(`Line ${line ?? ''}`);
  });
});

describe.each(Object.entries(TEXT_READERS))('%s without names', (_, read) => {
  it.each([
    ...Object.entries(SAME_TEXT).map(([title, input]) => [title, input, TABLE]),
    [
      'a comma in a name',
      'Name;Preis, netto\nA;1,50\n',
      [
        ['Name', 'Preis, netto'],
        ['A', '1,50'],
      ],
    ],
    [
      'one column with semicolons',
      'name\nSmith; John\nDoe; Jane\n',
      [['name'], ['Smith; John'], ['Doe; Jane']],
    ],
    ['one column that repeats its name', 'word\nhello\nword\n', [['word'], ['hello'], ['word']]],
    ['one column of decimal commas', 'sum\n12\n3,99\n', [['sum'], ['12'], ['3,99']]],
    [
      'an unnamed first column',
      ',city,age\nAnn,Oslo,unknown\nBo,Rome,5\n',
      [
        ['', 'city', 'age'],
        ['Ann', 'Oslo', 'unknown'],
        ['Bo', 'Rome', '5'],
      ],
    ],
    [
      'a row of text below the header',
      'a,b\n\nx,y\nz,1\n',
      [
        ['a', 'b'],
        ['x', 'y'],
        ['z', '1'],
      ],
    ],
  ])('reads %s', async (_, input, want) => expect(await read(bytesOf(input))).toEqual(want));

  it('takes years for a header', async () => {
    const [names, row] = await read(B.utf8('country,2019,2020\nNO,1,3\n'));
    expect(Object.fromEntries(names.map((name, i) => [name, row[i]]))).toEqual({
      country: 'NO',
      2019: '1',
      2020: '3',
    });
  });
});

describe('stats', () => {
  const stats = (input, ...flags) => call(['stats', ...flags, '--format', 'csv'], input);
  const REPORT = 'item,shop,n\nx,a,1\ny,a,2\nGrand total,,3\n';

  it.each([
    ['country,2019,2020\nNO,1,3\n', ['--value', '2'], '--header'],
    ['pear\nfig\nplum\n', [], '--header'],
    [REPORT, ['--by', 'none', '--value', 'n'], '--totals skip'],
    ['k,v\na,15%\na,0.2\n', [], 'has no unit'],
    ['k,v\na,9007199254740993\n', [], 'more digits'],
    ['k,v\na,100.43.83.137\nb,1\n', ['--value', 'v'], 'Line 2'],
  ])('refuses %j', async (input, flags, message) => {
    expect(await stats(input, ...flags)).toMatchObject({
      status: 1,
      stdout: '',
      stderr: expect.stringContaining(message),
    });
  });

  it.each([
    ['name,id,amount\na,7,5\n', ['--by', 'name'], 'name,count\na,1\n'],
    [
      'k,v\na,1000000000.10\na,0.20\n',
      ['--key', 'k'],
      'k,count,min,mean,max,sum\na,2,0.2,500000000.15,1000000000.1,1000000000.3\n',
    ],
    [
      REPORT,
      ['--by', 'none', '--value', 'n', '--totals', 'keep'],
      'count,min,mean,max,sum\n3,1,2,3,6\n',
    ],
    ['name\nSmith; John\nDoe; Jane\n', [], 'name,count\n"Doe; Jane",1\n"Smith; John",1\n'],
    ['GET\nPUT\nGET\n', [], 'key,count\nGET,2\nPUT,1\n'],
    [
      't\n1772359200000000\n1772359200000000000\n',
      ['--every', '1d', '--time', 't'],
      't,count\n2026-03-01T00:00:00Z,2\n',
    ],
  ])('answers %j without a notice', async (input, flags, stdout) => {
    expect(await stats(input, ...flags)).toMatchObject({ stdout, stderr: '' });
  });

  it('counts the totals and the titles that it leaves out', async () => {
    expect(
      await stats(`Report\n\n${REPORT}`, '--by', 'none', '--value', 'n', '--totals', 'skip'),
    ).toMatchObject({
      stdout: 'count,min,mean,max,sum\n2,1,1.5,2,3\n',
      stderr: expect.stringMatching(/1 line of title[^]*1 row with a total, first on line 6/),
    });
  });

  it('never reads 20260301100000 as a Unix time', async () => {
    expect((await stats('time\n20260301100000\n', '--every', '1d')).stderr).toContain(
      '--time-format',
    );
  });
});

describe('--where', () => {
  const passing = async (test, fields, delimiter = ',') => {
    const input = B.utf8(
      [`2024${delimiter}x`, ...fields.map((field) => `"${field}"${delimiter}y`)].join('\n'),
    );
    return (await command(['select', '--where', `2024${test}`], input)).map(
      (record) => record[2024],
    );
  };

  it.each([
    ['>100', ['$1,200.50', '(64.75)', 'n/a'], ['$1,200.50']],
    ['>100', ['2.500', '1,5'], ['2.500'], ';'],
    ['=120', ['120.00', '120', '1.2e2', 'x'], ['120.00', '120']],
    ['=19.5', ['19,50', '195'], ['19,50'], ';'],
    ['!=7', ['007', '7.0', ''], ['007', '']],
    ['=1E5', ['100000', '1E5'], ['1E5']],
    ['="1.10"', ['1.1', '1.10'], ['1.10']],
    ['=NA', ['NA', 'NO'], ['NA']],
    [
      '>1725884862351626138',
      ['1725884862351626139', '1725884862351626138'],
      ['1725884862351626139'],
    ],
    [
      '=1725884862351626138',
      ['1725884862351626139', '1725884862351626138'],
      ['1725884862351626138'],
    ],
    ['<=2021-10-28', ['2021-10-28 12:00', '2021-10-29'], ['2021-10-28 12:00']],
    ['=2021-10-28', ['2021-10-28 12:00', '2021-10-29', 'never'], ['2021-10-28 12:00']],
    ['>2021-10', ['2021-10-31 12:00', '2021-11-01'], ['2021-11-01']],
    ['<2026-04-01', ['03/04/2026', '23/03/2026'], ['23/03/2026']],
  ])('%s keeps the right ones of %j', async (test, fields, want, delimiter) => {
    expect(await passing(test, fields, delimiter)).toEqual(want);
  });

  it.each(['amount=>100', 'k=a or k=b'])('takes %s for a mistake', async (test) => {
    expect((await call(['select', '--where', test], CLEAN)).status).toBe(2);
  });
});

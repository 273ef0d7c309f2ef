import * as B from '@bytestring/bytes-core';
import { forAllSeeds, thrownBy } from '@bytestring/test-kit';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { damaged, pick, times } from '../../test/random.js';
import { expectParity, firstError, read } from '../../test/reading.js';
import {
  columnBatchesSync,
  date,
  formatCsv,
  jsonLines,
  optional,
  parseCsv,
  timestamp,
} from '../index.js';

const ONE_FIELD = { header: false, delimiter: '|' };

/** The instant in ISO 8601, or `'bad'`. */
function instant(text, options) {
  const [event] = expectParity(B.utf8(`${text}\n`), { t: timestamp(0, options) }, ONE_FIELD);
  return Array.isArray(event) ? new Date(event[1].t).toISOString() : 'bad';
}

describe('without a format', () => {
  it.each([
    ['2026-03-01', '2026-03-01T00:00:00.000Z'],
    ['2026-03-01 10:00', '2026-03-01T10:00:00.000Z'],
    ['2026-03-01T10:00:00.123456789+0530', '2026-03-01T04:30:00.123Z'],
    ['2026-03-01t10:00:00,5z', '2026-03-01T10:00:00.500Z'],
    ['2026-03-01 10:00:00 -01', '2026-03-01T11:00:00.000Z'],
    ['20260301T100000Z', '2026-03-01T10:00:00.000Z'],
    ['2026-W01-1', '2025-12-29T00:00:00.000Z'],
    ['2024-366', '2024-12-31T00:00:00.000Z'],
    ['2000-02-29', '2000-02-29T00:00:00.000Z'],
    ['0099-01-01', '0099-01-01T00:00:00.000Z'],
    ['1969-12-31T23:59:59.9999Z', '1969-12-31T23:59:59.999Z'],
    ['+275760-09-13T00:00:00Z', '+275760-09-13T00:00:00.000Z'],
    ['01/Mar/2026:10:00:00 -0100', '2026-03-01T11:00:00.000Z'],
    ['[01/Mar/2026:10:00:00 +0000]', '2026-03-01T10:00:00.000Z'],
    ['Sun, 06 Nov 1994 08:49:37 GMT', '1994-11-06T08:49:37.000Z'],
    ['Sunday, 06-Nov-94 08:49:37 GMT', '1994-11-06T08:49:37.000Z'],
    ['Sun Nov  6 08:49:37 1994', '1994-11-06T08:49:37.000Z'],
  ])('reads %s', (text, want) => expect(instant(text)).toBe(want));

  it.each([
    '2026-02-30',
    '1900-02-29',
    '2026-13-01',
    '2026-00-10',
    '2026-366',
    '2025-W53-1',
    '03/04/2026',
    '1772359200',
    '20260301',
    '2026-03-01T25:00',
    '2026-03-01T10:60',
    '2026-03-01T10:00+25:00',
    '2026-03-01T10:00Zx',
    '2026-03-01T',
    '31/Feb/2026:10:00:00 +0000',
    '+275760-09-13T00:00:01Z',
    'Sun, 06 Nov 1994 08:49:37 CST',
  ])('rejects %s', (text) => expect(instant(text)).toBe('bad'));

  it('says that a number needs a format', () => {
    expect(firstError('t\n1772359200', { t: timestamp() }).message).toMatch(
      /^Line 2, column "t": .*needs a format/,
    );
  });

  it('agrees with Date.parse, and reads damaged times the same way with and without the kernel', () => {
    forAllSeeds(60, (random) => {
      const offset = () => pick(random, ['Z', '+05:30', '-11:00']);
      const texts = times(40, () =>
        new Date((random(2 ** 30) - 2 ** 28) * 30_011).toISOString().replace('Z', offset()),
      );
      const columns = { t: timestamp(0, { zone: pick(random, [undefined, 'America/Sao_Paulo']) }) };
      expect(read(texts.join('\n'), columns, ONE_FIELD)).toEqual(
        texts.map((text) => ({ t: Date.parse(text) })),
      );
      const logged = () =>
        `${10 + random(22)}/${pick(random, ['Feb', 'Dec', 'mar'])}/2024:${10 + random(15)}:00:${10 + random(52)} -0130`;
      const broken = texts.map((text) =>
        damaged(random, random(3) ? text : logged(), [...'0369:-+ TZ.,/', '', '24', '60']),
      );
      expectParity(B.utf8(broken.join('\n')), columns, ONE_FIELD, random);
    });
  });
});

describe('a format', () => {
  it.each([
    ['d.M.yyyy HH:mm', '1.3.2026 09:05', '2026-03-01T09:05:00.000Z'],
    ['MM/dd/yyyy h:mm a', '03/04/2026 12:30 AM', '2026-03-04T00:30:00.000Z'],
    ['yyyyMMdd', '20260301', '2026-03-01T00:00:00.000Z'],
    ['dd-MMM-yy', '01-Mar-26', '2026-03-01T00:00:00.000Z'],
    ['EEEE, MMMM d, yyyy', 'Sunday, March 1, 2026', '2026-03-01T00:00:00.000Z'],
    ["yyyy-MM-dd'T'HH:mm:ss.SSSXXX", '2026-03-01T10:00:00.120Z', '2026-03-01T10:00:00.120Z'],
    ['yyyy年M月d日', '2026年3月1日', '2026-03-01T00:00:00.000Z'],
    ['unix', '1772359200.123', '2026-03-01T10:00:00.123Z'],
    ['unix-ms', '-1', '1969-12-31T23:59:59.999Z'],
  ])('%s reads and writes %s', (format, text, want) => {
    expect(instant(text, { format })).toBe(want);
    const columns = { t: date({ format }) };
    expect(formatCsv([{ t: new Date(want) }], { columns, ...ONE_FIELD })).toBe(`${text}\r\n`);
  });

  it.each([
    ['d.M.yyyy', '31.4.2026'],
    ['d.M.yyyy', '1.3.26'],
    ['d.M.yyyy', '1x3x2026'],
    ['d.M.yyyy h a', '1.3.2026 13 PM'],
    ['unix', '1e300'],
  ])('%s rejects %s', (format, text) => expect(instant(text, { format })).toBe('bad'));

  it.each([
    ['YYYY-MM-dd', /write yyyy/],
    ['yyyy-mm-dd', /M is the month/],
    ['yyyy-MM-dd hh:mm', /12-hour/],
    ['HH:mm', /no year/],
    ["yyyy 'at", /never closed/],
  ])('%s is an invalid format', (format, message) =>
    expect(() => date({ format })).toThrow(message),
  );
});

describe('a zone', () => {
  it.each([
    ['+05:30', '2026-03-01', '2026-02-28T18:30:00.000Z'],
    ['Europe/Oslo', '2026-07-01 10:00', '2026-07-01T08:00:00.000Z'],
    ['Europe/Oslo', '2026-07-01 10:00Z', '2026-07-01T10:00:00.000Z'],
    // The zone skips the first of these times, and repeats the second.
    ['Europe/Oslo', '2026-03-29 02:30', '2026-03-29T01:30:00.000Z'],
    ['Europe/Oslo', '2026-10-25 02:30', '2026-10-25T00:30:00.000Z'],
    ['Australia/Lord_Howe', '2026-04-05 01:45', '2026-04-04T14:45:00.000Z'],
    ['Pacific/Apia', '2011-12-30 12:00', '2011-12-30T22:00:00.000Z'],
    ['Africa/Monrovia', '1960-01-01', '1960-01-01T00:44:30.000Z'],
  ])('%s reads %s', (zone, text, want) => expect(instant(text, { zone })).toBe(want));

  it('never defaults to the system’s zone', () => {
    vi.stubEnv('TZ', 'Asia/Tokyo');
    onTestFinished(() => vi.unstubAllEnvs());
    expect(instant('2026-03-01 10:00')).toBe('2026-03-01T10:00:00.000Z');
  });

  it('does not call Intl for each row', () => {
    const format = vi.spyOn(Intl.DateTimeFormat.prototype, 'format', 'get');
    onTestFinished(() => format.mockRestore());
    const hours = times(8000, (hour) =>
      new Date(Date.UTC(2031, 0, 1, hour)).toISOString().slice(0, 16),
    );
    expect(
      read(hours.join('\n'), { t: timestamp(0, { zone: 'America/Denver' }) }, ONE_FIELD),
    ).toHaveLength(8000);
    expect(format.mock.calls.length).toBeLessThan(200);
  });

  it('writes its offset, and what it writes reads back', () => {
    const columns = { t: timestamp({ zone: 'America/St_Johns' }) };
    expect(formatCsv([{ t: 0 }], { columns })).toBe('t\r\n1969-12-31T20:30:00.000-03:30\r\n');
    forAllSeeds(10, (random) => {
      const records = times(20, () => ({ t: (random(2 ** 30) - 2 ** 29) * 5003 }));
      expect(parseCsv(formatCsv(records, { columns }), { columns })).toEqual(records);
    });
  });

  it('must exist', () => {
    expect(thrownBy(() => date({ zone: 'Europe/Olso' })).code).toBe('INVALID_ARGUMENT');
  });
});

it('returns undefined or NaN for a missing time, if the column is optional', () => {
  const csv = 'a,t\n1,\n2,NULL\n3,1970-01-02';
  expect(read(csv, { t: optional(date()) })).toEqual([
    { t: undefined },
    { t: undefined },
    { t: new Date(864e5) },
  ]);
  expect(read(csv, { t: date() })).toEqual(['bad line 2', 'bad line 3', { t: new Date(864e5) }]);
  expect(
    read('t\n0\n5', { t: optional(timestamp({ format: 'unix' })) }, { missing: ['0'] }),
  ).toEqual([{ t: undefined }, { t: 5000 }]);
  const [batch] = columnBatchesSync(B.utf8(csv), { t: optional(timestamp()) });
  expect(batch.columns.t).toEqual(Float64Array.of(NaN, NaN, 864e5));
});

it('reads and writes JSON Lines', () => {
  const columns = { a: timestamp({ format: 'unix-ms' }), b: date('at.iso') };
  const line = '{"a":1500,"at":{"iso":"1970-01-01T00:00:02.000Z"}}\n';
  expect(read(`${line}{"a":[],"at":{}}`, columns, jsonLines)).toEqual([
    { a: 1500, b: new Date(2000) },
    'bad line 2',
  ]);
  expect(formatCsv([{ a: 1500, b: new Date(2000) }], { ...jsonLines, columns })).toBe(line);
});

it.each([
  [date(), new Date(NaN)],
  [date(), '2026-03-01'],
  [timestamp(), 1.5],
  [date({ format: 'dd.MM.yy' }), new Date('1850-01-01')],
])('throws when writing a value that would not read back (%#)', (t, value) => {
  expect(() => formatCsv([{ t: value }], { columns: { t } })).toThrow(/"t"/);
});

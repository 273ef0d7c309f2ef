import * as B from '@bytestring/bytes-core';
import { forAllSeeds, thrownBy } from '@bytestring/test-kit';
import { encode } from '@bytestring/text-convert';
import { describe, expect, it } from 'vitest';
import { pick, times } from '../../test/random.js';
import { expectParity, firstError, read } from '../../test/reading.js';
import * as R from '../index.js';
import { allColumns, formatCsv, int, parseCsv, text } from '../index.js';

describe('parseCsv', () => {
  it('reads each text as if it were the first, whatever came before', () => {
    const outcome = (parse) => {
      try {
        return parse();
      } catch ({ message, line, offset }) {
        return { message, line, offset };
      }
    };
    forAllSeeds(30, (random) => {
      const headers = ['a,b\n', 'a,b\r\n', 'a,b\r', '\ufeff\na,b\n', 'a;b\n', 'b,a\n'];
      const rows = [
        '1,2\n',
        '\n',
        'é,"x\ny"\r\n',
        ',\n',
        ' 3 ,4\n',
        '# note\n',
        '"\\"",1\n',
        '5,6,\n',
        `${'x'.repeat(300)},\n`.repeat(200),
      ];
      const [header, trim] = [
        pick(random, headers),
        pick(random, [true, false, undefined, undefined]),
      ];
      const cases = times(20, () => [
        (random(5) ? header : pick(random, headers)) +
          times(random(5), () => pick(random, rows)).join('') +
          pick(random, ['', '', '5,6', '7', '"']),
        { trim: random(5) ? trim : !trim },
      ]);
      const inTurn = cases.map(([csv, options]) => {
        if (random(9) === 0) R.forEachRowSync(B.utf8('p|q\n1|2\n'), () => 0, { delimiter: '|' });
        return outcome(() => parseCsv(csv, options));
      });
      // A call with a callback never uses the cached pipeline.
      const alone = cases.map(([csv, options]) =>
        outcome(() => parseCsv(csv, { ...options, onHeader: () => undefined })),
      );
      expect(JSON.stringify(inTurn)).toBe(JSON.stringify(alone));
    });
  });

  it.each([
    ['a;b\n1,5;2', [{ a: '1,5', b: '2' }]],
    ['a\tb\n1\t2', [{ a: '1', b: '2' }]],
    ['\n\na|b\n1|2', [{ a: '1', b: '2' }]],
    ['a;b,c\n1,2', [{ 'a;b': '1', c: '2' }]],
    ['a;b|c\n1', [{ 'a;b|c': '1' }]],
    ['"a,x";b\n1;2', [{ 'a,x': '1', b: '2' }]],
    ['\ufeff"a,x";b\r\n;\r\n1;\r\n', [{ 'a,x': '1', b: '' }]],
    ['a\nx;y', [{ a: 'x;y' }]],
    ['a,A, a\n1,2,3', [{ a: '1', A: '2', ' a': '3' }]],
    ['a,b\n', []],
    ['', []],
  ])('reads %j', (csv, want) => expect(parseCsv(csv)).toEqual(want));

  it('takes bytes in any encoding, and a dialect', () => {
    const want = [{ a: 'é', b: '2' }];
    expect(parseCsv(Buffer.from('a;b\né;2'))).toEqual(want);
    expect(parseCsv(new TextEncoder().encode('a;b\né;2').buffer)).toEqual(want);
    expect(parseCsv(encode('\ufeffa;b\né;2', 'utf-16le'))).toEqual(want);
    expect(parseCsv(Buffer.from('a;b\né;2', 'latin1'), { encoding: 'latin1' })).toEqual(want);
    expect(
      parseCsv('x, y\n# p, q\na;b\né;2', { skipLines: 1, comment: '#', encoding: 'latin1' }),
    ).toEqual(want);
    expect(parseCsv('é;2', { header: ['a', 'b'] })).toEqual(want);
  });

  it('treats __proto__ as an ordinary name', () => {
    for (const count of [1, 3000]) {
      const last = parseCsv(`__proto__,constructor\n${'x,y\n'.repeat(count)}`).at(-1);
      expect(Object.entries(last)).toEqual([
        ['__proto__', 'x'],
        ['constructor', 'y'],
      ]);
      expect(Object.getPrototypeOf(last)).toBe(Object.prototype);
      expect(formatCsv([last])).toBe('__proto__,constructor\r\nx,y\r\n');
    }
  });

  it('throws for a repeated name, a bad row and input that is not a string or bytes', () => {
    expect(() => parseCsv('a,b,a\n1,2,3')).toThrow(/^Line 1.*"a"/);
    expect(thrownBy(() => parseCsv('a,b\n1,2\n3'))).toMatchObject({ line: 3, fields: ['3'] });
    expect(thrownBy(() => parseCsv(undefined)).code).toBe('INVALID_ARGUMENT');
    expect(() => parseCsv('a\n\ud800')).toThrow(/surrogate/);
  });

  it('carries no state from one text to the next', () => {
    forAllSeeds(200, (random) => {
      const names = ['a', 'b', 'c', 'é'].filter(() => random(4)).concat('z');
      const word = () =>
        times(1 + random(3), () =>
          pick(random, ['x', 'Oslo', '語', '"', ',', ';', '\n', ' ']),
        ).join('');
      const records = times(pick(random, [1, 5, 300]), () =>
        Object.fromEntries(names.map((name) => [name, word()])),
      );
      const delimiter = names.length > 1 ? pick(random, [',', ';', '\t', '|']) : ',';
      expect(parseCsv(formatCsv(records, { delimiter, formulas: 'keep' }))).toEqual(records);
    });
  });

  it('can be called from the callback of another reader', () => {
    const seen = [];
    R.forEachRecordSync(
      B.utf8('n,csv\n1,"a\n2"\n3,"a\n4"'),
      { n: int(), csv: text() },
      ({ n, csv }) => seen.push(n, parseCsv(csv, { columns: { a: int() } })[0].a),
    );
    expect(seen).toEqual([1, 2, 3, 4]);
  });
});

describe('formatCsv', () => {
  it('has every key in its header, in the order first seen', () => {
    expect(formatCsv([{ b: 1 }, { a: 2, b: null }, { toString: 'x' }])).toBe(
      'b,a,toString\r\n1,,\r\n,2,\r\n,,x\r\n',
    );
    expect(formatCsv(new Set([{ a: 1, b: 2 }]), { columns: ['b', 'c'] })).toBe('b,c\r\n2,\r\n');
    expect([formatCsv([]), formatCsv([], { columns: ['a'] })]).toEqual(['', 'a\r\n']);
  });

  it('writes arrays', () => {
    const row = ['a"b', 0.1, 2n ** 64n, true, new Date(0), null, undefined];
    expect(formatCsv([row])).toBe(
      '"a""b",0.1,18446744073709551616,true,1970-01-01T00:00:00.000Z,,\r\n',
    );
    expect(formatCsv([[1, 2]], { columns: ['a', 'b'] })).toBe('a,b\r\n1,2\r\n');
    expect(() => formatCsv([[1, 2]], { columns: ['a'] })).toThrow(/Record 1/);
  });

  it.each([[{}], [[1]], [NaN], [Symbol()], [() => 1], [new Date(NaN)], [new Map()]])(
    'rejects the value %o, and says where',
    (b) => {
      expect(() => formatCsv([{ b: 1 }, { b }])).toThrow(/^Record 2, column "b"/);
    },
  );

  it.each([['a,b'], [[1]], [[{}, []]], [[null]], [[new Map()]]])(
    'rejects the table %o',
    (table) => {
      expect(thrownBy(() => formatCsv(table)).code).toBe('INVALID_ARGUMENT');
    },
  );

  it('escapes formulas in text, and not negative numbers', () => {
    expect(formatCsv([['=1+1', -5]])).toBe("'=1+1,-5\r\n");
  });
});

describe('allColumns', () => {
  function written(columns, records, dialect) {
    const chunks = [];
    R.writeRecordsSync(
      { writeSync: (chunk) => chunks.push(Buffer.from(chunk)) && chunk.length },
      columns,
      records,
      dialect,
    );
    return Buffer.concat(chunks).toString();
  }

  it('gives the named columns their types, in the order of the file', () => {
    const [record] = read('id,Born,city\n007,1990,Oslo', allColumns({ year: int('born') }));
    expect(Object.entries(record)).toEqual([
      ['id', '007'],
      ['year', 1990],
      ['city', 'Oslo'],
    ]);
    const [batch] = R.columnBatchesSync(B.utf8('a,b\n1,2\n'), allColumns({ b: int() }));
    expect(batch.columns).toEqual({ a: ['1'], b: Float64Array.of(2) });
  });

  it('keeps the columns and their order when one is added', () => {
    const records = R.recordsSync(
      B.utf8('name,2024,n,2023\nAnn,1.50,2,x\n'),
      allColumns({ n: int() }),
    );
    const added = Array.from(records, (record) => ({ ...record, twice: 2 * record.n }));
    const want = 'name,2024,n,2023,twice\r\nAnn,1.50,2,x,4\r\n';
    expect(written(allColumns({ twice: int() }), added)).toBe(want);
    expect(formatCsv(added)).toBe(want);
  });

  it('throws instead of dropping a key that the first record lacks', () => {
    expect(() => written(allColumns(), [{ a: '1' }, { a: '2', b: '3' }])).toThrow(/Record 2.*"b"/);
  });

  it('rejects a column that would hide another', () => {
    expect(firstError('a,b\n1,2', allColumns({ a: int('b') }))).toMatchObject({ thrown: true });
  });

  it.each([
    ['JSON Lines', R.jsonLines, '{"n":1,"a.b":"x"}\n{"n":2,"c":"y"}\n'],
    ['logfmt', R.logfmt, 'n=1 a.b=x\nn=2 c=y\n'],
  ])('reads every key of %s', (_, dialect, log) => {
    const records = expectParity(B.utf8(log), allColumns({ n: int() }), dialect).map(
      ([, record]) => record,
    );
    expect(records).toEqual([
      { n: 1, 'a.b': 'x' },
      { n: 2, c: 'y' },
    ]);
  });

  it('writes JSON Lines, and reads a pattern', () => {
    expect(written(allColumns({ n: int() }), [{ n: 1, 'a.b': 'x' }], R.jsonLines)).toBe(
      '{"n":1,"a.b":"x"}\n',
    );
    expect(
      read('GET 200', allColumns({ status: int() }), R.logFormat('$request_method $status')),
    ).toEqual([{ request_method: 'GET', status: 200 }]);
  });
});

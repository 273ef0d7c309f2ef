import * as B from '@bytestring/bytes-core';
import { encode } from '@bytestring/text-convert';
import { charset } from '@bytestring/text-convert/charsets';
import { thrownBy } from '@bytestring/test-kit';
import { describe, expect, it } from 'vitest';
import { events, firstError, read, readRows } from '../../../test/reading.js';
import { bytes, int, rowsSync, text } from '../../index.js';

const byteByByte = (input) =>
  B.chunksOf(typeof input === 'string' ? B.utf8(input.replaceAll('¦', '')) : input, 1);

it.each([
  ['1,"a\r\nb"', [['1', 'a\r\nb']]],
  ['1,"a\rb"', [['1', 'a\rb']]],
  [
    'a,"b"\r¦\nc,d',
    [
      ['a', 'b'],
      ['c', 'd'],
    ],
  ],
  ['"x"¦"y"', [['x"y']]],
  [
    'box,24" wide\nrope,9',
    [
      ['box', '24" wide'],
      ['rope', '9'],
    ],
  ],
  ['"will"iam",30\nsam,35', ['bad line 1', ['sam', '35']]],
  ['a,b\n"c\nd","e\nf\n', [['a', 'b'], 'bad line 3']],
  ['a,b\nc\nd,e,f\ng,h', [['a', 'b'], 'bad line 2', 'bad line 3', ['g', 'h']]],
  ['a,b\nc\nd,e,f', [['a', 'b'], ['c'], ['d', 'e', 'f']], { ragged: true }],
  ['a,b\nc\nd,e,\nf,g,h', [['a', 'b'], ['c'], ['d', 'e', ''], 'bad line 4'], { ragged: 'short' }],
  ['a\nb\r\n\r\n\nc\rd', [['a'], ['b'], ['c'], ['d']]],
  ['', []],
  [
    'a,b\n \t\nc,d',
    [
      ['a', 'b'],
      ['c', 'd'],
    ],
  ],
  ['a\n \nc', [['a'], [' '], ['c']]],
  [',\n""\n', [['', ''], ['']], { ragged: true }],
  [
    '\ufeff"a",\ufeffb\n\ufeffc,d',
    [
      ['a', '\ufeffb'],
      ['\ufeffc', 'd'],
    ],
  ],
  [' a , " b " \n \n', [['a', ' b ']], { trim: true }],
  ['a\t\t b', [['a', '', 'b']], { trim: true, delimiter: '\t' }],
  [
    '  a \t"b c" \n \nd e',
    [
      ['a', 'b c'],
      ['d', 'e'],
    ],
    { delimiter: 'whitespace' },
  ],
  ['a|b||c', [['a|b', 'c']], { delimiter: '||' }],
  ['þa,þþþ,"b"', [['a,þ', '"b"']], { quote: 'þ' }],
  ['"a,b"', [['"a', 'b"']], { quote: false }],
  [String.raw`"a\"\\\n""",c\d`, [[String.raw`a"\\n"`, String.raw`c\d`]], { escape: '\\' }],
  ['a\\,b\\\n\\\\,\\N', [['a,b\n\\', '\\N']], { escape: '\\', quote: false }],
  ['#a\n//b,"\nc//\n"//"', [['#a'], ['c//'], ['//']], { comment: '//' }],
  ['"title\r\n\nb', [['b']], { skipLines: 2 }],
])('splits %j', (input, want, dialect) => {
  expect(readRows(input, { infer: false, ...dialect })).toEqual(want);
  expect(readRows(byteByByte(input), { infer: false, ...dialect })).toEqual(want);
});

it('numbers a record by the line on which it starts', () => {
  const lines = events('h\n\n"a\r\nb\rc"\r\n# d\re\n', undefined, { comment: '#' }).map(
    ([line]) => line,
  );
  expect(lines).toEqual([3, 7]);
});

it('reports the location and text of a bad record, and suggests a fix', () => {
  expect(firstError('\ufeffa,b\n1,2\n"x\ny"z,\x1b\n')).toMatchObject({
    code: 'INVALID_SYNTAX',
    line: 3,
    lastLine: 4,
    offset: 11,
    option: 'quote',
    text: String.raw`"\"x\ny\"z,\u001b"`,
    message: expect.stringMatching(
      /^Line 3: found "z,\\u001b" after a closing quote. .* line 4.*quote to false/,
    ),
  });
  expect(firstError('a,b\n1,"2\n3,4\n')).toMatchObject({
    code: 'UNEXPECTED_END',
    line: 2,
    lastLine: 3,
  });
  expect(firstError('a,b\n1\n').message).toMatch(
    /found 1 field, but the header has 2, in "1".*ragged/,
  );
});

describe('a header', () => {
  it('may be longer than a chunk', () => {
    expect(read(`${'x'.repeat(300_000)},"ci¦ty"\n1,Oslo`, { city: text() })).toEqual([
      { city: 'Oslo' },
    ]);
  });

  it('is matched exactly, or else ignoring case, Unicode form and padding', () => {
    expect(read(' City ,e\u0301,a,A\n1,2,3,4', { city: int(), é: int(), A: int() })).toEqual([
      { city: 1, é: 2, A: 4 },
    ]);
  });

  it.each([
    ['a,b\n1,2', 'OUT_OF_RANGE', /no column is named "city": the header has "a", "b"/],
    ['city,b,city\n', 'AMBIGUOUS_VALUE', /2 columns are named "city".*"city", "b", "city"/],
    ['City,CITY\n', 'AMBIGUOUS_VALUE', /2 columns/],
    ['a;Town\n', 'OUT_OF_RANGE', /the header has "a", "Town"/],
    ['c\0i\0t\0y\0', 'INVALID_ENCODING', /encoding/],
  ])('%j does not match the column’s name', (input, code, message) => {
    expect(events(input, { city: text() })).toMatchObject([
      { code, line: 1, thrown: true, message: expect.stringMatching(message) },
    ]);
  });

  it('treats names such as __proto__ like any other', () => {
    const names = ['__proto__', 'constructor', 'a"];b'];
    const columns = Object.fromEntries(names.map((name) => [name, text()]));
    const [record] = read('__proto__,constructor,"a""];b"\n1,2,3', columns);
    expect([Object.entries(record), Object.getPrototypeOf(record)]).toEqual([
      names.map((name, i) => [name, String(i + 1)]),
      Object.prototype,
    ]);
    expect(firstError('a\n', { constructor: text() }).code).toBe('OUT_OF_RANGE');
  });

  it('may be given in the dialect, and is passed to onHeader even without rows', () => {
    const headers = [];
    const onHeader = (names) => headers.push(names);
    expect([
      read('1,2', { b: int() }, { header: ['a', 'b'], onHeader }),
      read('x,y', undefined, { onHeader }),
    ]).toEqual([[{ b: 2 }], []]);
    expect(headers).toEqual([
      ['a', 'b'],
      ['x', 'y'],
    ]);
  });

  it('may be absent, and a title line then does not set the number of fields', () => {
    expect(read('title\na,1', { n: int(1) }, { header: false })).toEqual(['bad line 1', { n: 1 }]);
    expect(read('a;1', { n: int(1) }, { header: false })).toEqual([{ n: 1 }]);
  });
});

describe('an encoding', () => {
  const csv = '"név",b\r\n😻,x\r\n';

  it.each(['utf-8', 'utf-16le', 'utf-16be', 'utf-32le'])(
    'is detected from the byte order mark of %s',
    (encoding) => {
      const input = byteByByte(encode(`\ufeff${csv}`, encoding));
      expect(read(input, { név: text() }, { encoding: 'latin1' })).toEqual([{ név: '😻' }]);
    },
  );

  it.each([
    ['utf-16', 'utf-16be'],
    ['utf-16', 'utf-16le'],
    ['gb18030', 'gb18030'],
  ])('given as %s drops the byte order mark of %s', (given, written) => {
    const input = byteByByte(encode(csv, charset(written), { bom: 'add' }));
    expect(read(input, { név: text() }, { encoding: charset(given) })).toEqual([{ név: '😻' }]);
  });

  it('may be any encoding of text-convert', () => {
    // The second byte of this character is a backslash.
    const input = byteByByte(encode('"表",1', charset('shift_jis')));
    expect(readRows(input, { encoding: charset('shift_jis'), escape: '\\' })).toEqual([
      ['表', '1'],
    ]);
  });

  it('makes a row bad only if a wanted column has invalid bytes', () => {
    const input = B.latin1('a,b\nok,\xe9\n\xe9,ok\nend,ok');
    for (const encoding of [undefined, 'ascii']) {
      expect(read(input, { a: text() }, { encoding })).toEqual([
        { a: 'ok' },
        'bad line 3',
        { a: 'end' },
      ]);
      expect(firstError(input, undefined, { encoding })).toMatchObject({
        code: 'INVALID_ENCODING',
        line: 2,
        column: 'b',
        message: expect.stringMatching(/is not valid .*encoding/),
      });
    }
    expect(read(input, { a: bytes() })[1]).toEqual({ a: B.hex('e9') });
    expect(read(input, { a: bytes() }, { encoding: 'ascii' })[1]).toBe('bad line 3');
  });
});

describe('a limit', () => {
  function pulledBy(text, dialect) {
    let pulled = 0;
    const piece = B.utf8(text.repeat(1000));
    const endless = (function* () {
      for (;;) yield ((pulled += piece.length), piece);
    })();
    expect(events(endless, undefined, dialect)).toMatchObject([
      { code: 'LIMIT_EXCEEDED', line: 1, thrown: true },
    ]);
    return pulled;
  }

  it('stops an endless record soon', () => {
    expect(pulledBy('a', { maxRecordLength: 2 ** 22 })).toBeLessThan(2 ** 22 + 2000);
    expect(pulledBy('"\n"', { maxRecordLength: 1e6 })).toBeLessThan(1e6 + 4000);
    expect(pulledBy(',')).toBeLessThan(2 ** 18 + 2000);
  });

  it('is exact, and is reported after the earlier rows', () => {
    for (const input of ['abc\r\n"a"\nabcd\nx', byteByByte('abc\r\n"a"\nabcd\nx')])
      expect(readRows(input, { maxRecordLength: 3 })).toEqual([['abc'], ['a'], 'bad line 3']);
    expect(readRows(`${','.repeat(65_535)}a\n`)[0]).toHaveLength(65_536);
    expect(readRows(`a\n${','.repeat(65_536)}\n`, { ragged: true })).toEqual([['a'], 'bad line 2']);
  });
});

it.each([
  { delimiter: '' },
  { delimiter: '\n' },
  { delimiter: 44 },
  { delimiter: '"' },
  { quote: '""' },
  { escape: ' ' },
  { header: 'yes' },
  { skipLines: -1 },
  { missing: 'NA' },
  { decimal: 'comma' },
  { ragged: 1 },
  { onInvalid: 'skip' },
  { format: 'csv' },
])('rejects the dialect %j', (dialect) => {
  expect(thrownBy(() => rowsSync(B.empty, dialect))).toMatchObject({ code: 'INVALID_ARGUMENT' });
});

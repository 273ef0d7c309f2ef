import * as B from '@bytestring/bytes-core';
import { spawnSync } from 'node:child_process';
import { expect, it } from 'vitest';
import { charset } from '../charsets.js';
import * as T from '../index.js';

const streamed = (coder, chunks) => [...chunks.map((chunk) => coder.write(chunk)), coder.end()];

it.each([
  ['shift_jis', 'cp932 CP-932 windows-932 shiftjis', '①語', '87408cea'],
  ['gbk', 'cp936 ms936', '语', 'd3ef'],
  ['euc-kr', 'cp949 UHC euc_kr', '똠', '8c63'],
  ['big5', 'cp950', '語', 'bb79'],
  ['macintosh', 'macroman mac-roman mac_roman', 'é', '8e'],
  ['windows-1251', 'cp1251 win1251 windows_1251 CP-1251', 'я', 'ff'],
  ['iso-8859-2', 'iso8859_2 latin-2', 'ł', 'b3'],
  ['cp437', 'cp437 IBM437 437', 'é╬¥', '82ce9d'],
  ['cp850', 'cp850 ibm-850', 'é╬Ø', '82ce9d'],
])('recognises %s under the labels %s', (name, labels, text, digits) => {
  for (const encoding of labels.split(' ').map(charset)) {
    expect([encoding.name, T.decode(B.hex(digits), encoding), T.encode(text, encoding)]).toEqual([
      name,
      text,
      B.hex(digits),
    ]);
  }
});

it.each(['cp', 'cp4370', 'win1259', 'constructor', 'iso_2022_kr'])(
  'rejects the unknown label %s',
  (label) => {
    expect(() => charset(label)).toThrow('not a known encoding');
  },
);

it.runIf(process.platform === 'linux').each(['cp437', 'cp850'])(
  'agrees with iconv on %s',
  (label) => {
    const input = Uint8Array.from({ length: 256 }, (_, byte) => byte);
    const text = String(spawnSync('iconv', ['-f', label, '-t', 'utf-8'], { input }).stdout);
    expect([T.decode(input, charset(label)), T.encode(text, charset(label))]).toEqual([
      text,
      B.from(input),
    ]);
    expect(T.tryEncode('aé€', charset(label)).error.offset).toBe(2);
  },
);

it.each([
  ['utf-32', '0000feff00000068', undefined, 'h'],
  ['utf-32', 'fffe000068000000', undefined, 'h'],
  ['utf-32', '68000000', undefined, 'h'],
  ['utf-32', '', undefined, ''],
  ['utf-32', '0000feff00000068', { bom: 'keep' }, '\ufeffh'],
  ['utf-32', '0000feff0000d800', { onError: ({ offset }) => `<${offset}>` }, '<4>'],
  ['utf-8-sig', 'efbbbf68', undefined, 'h'],
  ['utf_8_sig', '68', undefined, 'h'],
  ['utf-8-sig', 'efbbbfefbbbf68', undefined, '\ufeffh'],
  ['utf-8-sig', 'efbbbf68', { bom: 'keep' }, '\ufeffh'],
])('decodes as %s the byte order mark in %s, with %o', (label, digits, options, want) => {
  const bytes = B.hex(digits);
  expect([
    T.decode(bytes, label, options),
    streamed(T.createDecoder(label, options), B.chunksOf(bytes, 1)).join(''),
    streamed(T.createTranscoder(label, options), B.chunksOf(bytes, 3)).join(''),
  ]).toEqual([want, want, want]);
});

it('writes one mark for utf-8-sig, and utf-32 as little-endian', () => {
  expect([
    T.encode('hi', 'utf-8-sig'),
    T.encode('hi', 'utf-8-sig', { bom: 'add' }),
    B.concat(streamed(T.createEncoder('utf-8-sig'), ['', 'h', 'i'])),
  ]).toEqual(Array(3).fill(B.hex('efbbbf6869')));
  expect(T.encode('hi', 'utf-8-sig', { bom: 'keep' })).toEqual(B.utf8('hi'));
  expect(T.encode('h', 'utf-32')).toEqual(B.hex('68000000'));
});

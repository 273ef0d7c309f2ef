import * as B from '@bytestring/bytes-core';
import { expect, it } from 'vitest';
import { charset } from '../charsets.js';
import * as T from '../index.js';
import { detectEncoding } from './index.js';

const nameOf = (bytes) => detectEncoding(bytes)?.encoding.name;

it.each(
  [
    ['shift_jis euc-jp iso-2022-jp utf-8', '今日は天気が良いので、公園まで散歩に行きました。'],
    ['gb18030', '今天天气很好，我们一起去公园散步，然后在家里吃饭。'],
    ['big5', '今天天氣很好，我們一起去公園散步，然後在家裡吃飯。'],
    ['euc-kr', '오늘은 날씨가 좋아서 친구와 함께 공원에 갔습니다.'],
    ['windows-1251 koi8-r', 'Сегодня хорошая погода, и мы пошли гулять в парк.'],
    ['windows-1252', 'Le garçon a été très déçu : la fenêtre était déjà fermée.'],
    ['ascii', 'The window was closed.'],
  ].flatMap(([labels, prose]) => labels.split(' ').map((label) => [label, prose])),
)('finds %s in prose', (label, prose) => {
  expect(nameOf(T.encode(`${prose}\n`.repeat(3), charset(label)))).toBe(label);
});

it('follows a byte order mark', () => {
  expect(detectEncoding(B.hex('fffe6100'))).toMatchObject({
    encoding: { name: 'utf-16le' },
    confidence: 1,
  });
});

it('makes no guess about a binary format, or about input with zero bytes', () => {
  const inputs = [B.hex('89504e470d0a1a0a'), B.utf8('%PDF-1.4\n'), T.encode('a b\n', 'utf-16le')];
  expect(inputs.map(nameOf)).toEqual([undefined, undefined, undefined]);
  expect(() => detectEncoding('text')).toThrow('detectEncoding');
});

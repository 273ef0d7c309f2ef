import * as B from '@bytestring/bytes-core';
import { forAllSeeds, randomBytes, seeded } from '@bytestring/test-kit';
import { describe, expect, it } from 'vitest';
import { charset } from '../charsets.js';
import * as T from '../index.js';
import { detectEncoding } from './index.js';

const nameOf = (bytes) => detectEncoding(bytes)?.encoding.name;

/** Mostly digits, under an English header. */
const table = (names) =>
  `id,city,amount\r\n${Array.from({ length: 300 }, (_, i) => `${i},${names[i % names.length]},${i * 37}.25\r\n`).join('')}`;

const TEXTS = [
  [
    'shift_jis euc-jp iso-2022-jp',
    '今日は天気が良いので、公園まで散歩に行きました。',
    '東京 大阪 名古屋 さいたま 札幌',
  ],
  ['gb18030', '今天天气很好，我们一起去公园散步，然后在家里吃饭。', '北京 上海 广州 重庆 西安'],
  ['big5', '今天天氣很好，我們一起去公園散步，然後在家裡吃飯。', '台北 高雄 台中 新竹 花蓮'],
  ['euc-kr', '오늘은 날씨가 좋아서 친구와 함께 공원에 갔습니다.', '서울 부산 인천 대구 광주'],
  [
    'windows-1251 koi8-r ibm866 iso-8859-5',
    'Сегодня хорошая погода, и мы пошли гулять в парк.',
    'Москва Казань Самара Пермь Омск',
  ],
  [
    'windows-1253',
    'Σήμερα ο καιρός είναι καλός και πήγαμε στο πάρκο.',
    'Αθήνα Πάτρα Λάρισα Βόλος Χανιά',
  ],
  [
    'windows-1255',
    'היום מזג האוויר נעים והלכנו לטייל בפארק עם הילדים.',
    'ירושלים חיפה אשדוד נתניה חולון',
  ],
  [
    'windows-1256',
    'الطقس جميل اليوم وذهبنا إلى الحديقة مع الأطفال.',
    'القاهرة الرياض بغداد دمشق تونس',
  ],
  [
    'windows-1250 iso-8859-2',
    'Dziś świeci słońce, więc poszliśmy na długą przechadzkę.',
    'Łódź Gdańsk Poznań Elbląg Świdnica',
  ],
  [
    'windows-1254',
    'Bugün hava çok güzel olduğu için arkadaşımla dışarı çıktık.',
    'İstanbul Muğla Eskişehir Şanlıurfa Aydın',
  ],
  [
    'windows-1252 macintosh cp850',
    'Le garçon a été très déçu : la fenêtre était déjà fermée.',
    'Orléans Besançon Nîmes Béziers Sète Angoulême',
  ],
  [
    'windows-1252',
    'Die Bäume vor der Tür sind größer als früher – „schön“.',
    'München Köln Gießen Zürich Düsseldorf',
  ],
  [
    'windows-1252',
    'België en Italië zijn het eens over de financiële steun.',
    'São_Paulo Tromsø Reykjavík Malmö Logroño',
  ],
].flatMap(([labels, prose, names]) => labels.split(' ').map((label) => [label, prose, names]));

describe.each(TEXTS)('%s: %s', (label, prose, names) => {
  it('is found in prose, and in a table of numbers', () => {
    const samples = [`${prose}\n`, table(names.split(' '))].map((text) =>
      T.encode(text, charset(label)),
    );
    expect(samples.map(nameOf)).toEqual([label, label]);
  });

  it('is found wherever the sample ends', () => {
    const bytes = T.encode(`${prose}\n${prose}`, charset(label));
    expect([1, 2, 3, 4].map((cut) => nameOf(B.dropEnd(bytes, cut)))).toEqual(Array(4).fill(label));
  });

  it.each(['utf-8', 'utf-16le', 'utf-16be', 'utf-32le', 'utf-32be'])('is found as %s', (name) => {
    const bytes = T.encode(`${prose.repeat(3)}\n`.repeat(3), name);
    expect([nameOf(bytes), nameOf(B.dropEnd(bytes, 1))]).toEqual([name, name]);
  });
});

it.each([
  'name\r\ncafé\n',
  'it’s\n',
  '“so”\n',
  '20°C\n',
  '5 µg/m³\n',
  '£5;€6\n',
  'Größe\n',
  'ação\n',
  'à\n',
  'ÉTÉ\n',
  '½;¼\n',
  'a – b…\n',
  '¿Qué?\n',
  'Ærø\n',
  '1\xa0234\n',
  'Þórður\n',
  'b\xff\n',
  '±0,5‰\n',
  '«été»\n',
  'Nº 1ª\n',
  'Hämeenkyrö;Jyväskylä;Ähtäri\n',
  'São Tomé,Åland,Curaçao,Côte d’Ivoire,Türkiye,Réunion\n',
])('detects %j as windows-1252', (text) => {
  expect(nameOf(T.encode(text, 'windows-1252'))).toBe('windows-1252');
});

it('detects any single non-ASCII byte as windows-1252', () => {
  const samples = Array.from({ length: 128 }, (_, i) => B.pack([0x41, 0x80 + i, 0x62, 0x0a]));
  expect(new Set(samples.map(nameOf))).toEqual(new Set(['windows-1252']));
});

it('is more confident with more evidence', () => {
  const confidenceOf = (bytes) => detectEncoding(bytes).confidence;
  const russian = (text) => confidenceOf(T.encode(text, charset('koi8-r')));
  expect([B.empty, B.utf8('a'), B.utf8('é'), B.hex('fffe')].map(confidenceOf)).toEqual([
    1, 1, 1, 1,
  ]);
  expect(confidenceOf(B.latin1('caf\xe9'))).toBe(0.5);
  expect(russian('Омск\n')).toBeLessThan(0.6);
  expect(russian('Сегодня хорошая погода, и мы пошли гулять в парк.\n')).toBeGreaterThan(0.8);
});

it('finds words late in the sample, and detects UTF-8 despite an invalid byte', () => {
  const late = T.encode(`${'1,2\n'.repeat(15_000)}Москва,Казань\n`, charset('windows-1251'));
  expect(nameOf(late)).toBe('windows-1251');
  expect(detectEncoding(B.append(B.utf8('ééé'), B.hex('ff0a')))).toMatchObject({
    encoding: { name: 'utf-8' },
    confidence: 0.75,
  });
});

it('distinguishes binary data from text with a few controls', () => {
  const binary = [
    B.hex('89504e470d0a1a0a'),
    B.utf8('%PDF-1.4\n'),
    B.pack(
      randomBytes(
        seeded(1),
        2000,
        Array.from({ length: 256 }, (_, byte) => byte),
      ),
    ),
    new Uint8Array(100),
    new Uint8Array(Int16Array.from({ length: 200 }, (_, i) => i).buffer),
    new Uint8Array(Int32Array.from({ length: 200 }, (_, i) => i).buffer),
  ];
  expect(binary.map(detectEncoding)).toEqual(binary.map(() => undefined));
  const texts = [
    '\x1b[31mred\x1b[0m\n',
    'one two three\n\0four five\n',
    './a.txt\0./b.txt\0',
    'a\0b\n',
  ];
  expect(texts.map((text) => nameOf(B.utf8(text)))).toEqual(texts.map(() => 'ascii'));
});

it('names only a legacy encoding that can decode the sample', () => {
  forAllSeeds(200, (random) => {
    const high = Array.from({ length: 1 + random(12) }, () => 0x80 + random(128));
    const bytes = B.pack([0x61, ...high, 0xff, 0x0a]);
    const { encoding, confidence } = detectEncoding(bytes);
    expect(encoding.name === 'utf-8' || T.tryDecode(bytes, encoding).ok).toBe(true);
    expect(confidence >= 0 && confidence <= 1).toBe(true);
  });
  expect(() => detectEncoding('text')).toThrow('detectEncoding');
});

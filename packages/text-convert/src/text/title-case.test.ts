import * as B from '@bytestring/bytes-core';
import * as L from '@bytestring/bytes-lazy';
import { forAllSeeds, randomChunks } from '@bytestring/test-kit';
import assert from 'node:assert/strict';
import { expect, it } from 'vitest';
import { asLazyText } from '../index.js';
import { take, toTitle } from './index.js';

/** Every code point whose `str.title` differs from its `str.upper` in Python 3.13 (Unicode 15.1). */
const PYTHON_TITLES = `
  df:53+73 1c4:1c5 1c5:1c5 1c6:1c5 1c7:1c8 1c8:1c8 1c9:1c8 1ca:1cb 1cb:1cb 1cc:1cb 1f1:1f2 1f2:1f2
  1f3:1f2 587:535+582 10d0:10d0 10d1:10d1 10d2:10d2 10d3:10d3 10d4:10d4 10d5:10d5 10d6:10d6
  10d7:10d7 10d8:10d8 10d9:10d9 10da:10da 10db:10db 10dc:10dc 10dd:10dd 10de:10de 10df:10df
  10e0:10e0 10e1:10e1 10e2:10e2 10e3:10e3 10e4:10e4 10e5:10e5 10e6:10e6 10e7:10e7 10e8:10e8
  10e9:10e9 10ea:10ea 10eb:10eb 10ec:10ec 10ed:10ed 10ee:10ee 10ef:10ef 10f0:10f0 10f1:10f1
  10f2:10f2 10f3:10f3 10f4:10f4 10f5:10f5 10f6:10f6 10f7:10f7 10f8:10f8 10f9:10f9 10fa:10fa
  10fd:10fd 10fe:10fe 10ff:10ff 1f80:1f88 1f81:1f89 1f82:1f8a 1f83:1f8b 1f84:1f8c 1f85:1f8d
  1f86:1f8e 1f87:1f8f 1f88:1f88 1f89:1f89 1f8a:1f8a 1f8b:1f8b 1f8c:1f8c 1f8d:1f8d 1f8e:1f8e
  1f8f:1f8f 1f90:1f98 1f91:1f99 1f92:1f9a 1f93:1f9b 1f94:1f9c 1f95:1f9d 1f96:1f9e 1f97:1f9f
  1f98:1f98 1f99:1f99 1f9a:1f9a 1f9b:1f9b 1f9c:1f9c 1f9d:1f9d 1f9e:1f9e 1f9f:1f9f 1fa0:1fa8
  1fa1:1fa9 1fa2:1faa 1fa3:1fab 1fa4:1fac 1fa5:1fad 1fa6:1fae 1fa7:1faf 1fa8:1fa8 1fa9:1fa9
  1faa:1faa 1fab:1fab 1fac:1fac 1fad:1fad 1fae:1fae 1faf:1faf 1fb2:1fba+345 1fb3:1fbc 1fb4:386+345
  1fb7:391+342+345 1fbc:1fbc 1fc2:1fca+345 1fc3:1fcc 1fc4:389+345 1fc7:397+342+345 1fcc:1fcc
  1ff2:1ffa+345 1ff3:1ffc 1ff4:38f+345 1ff7:3a9+342+345 1ffc:1ffc fb00:46+66 fb01:46+69 fb02:46+6c
  fb03:46+66+69 fb04:46+66+6c fb05:53+74 fb06:53+74 fb13:544+576 fb14:544+565 fb15:544+56b
  fb16:54e+576 fb17:544+56d`;

const fromHex = (codes) =>
  String.fromCodePoint(...codes.split('+').map((code) => parseInt(code, 16)));
const TITLES = new Map(
  PYTHON_TITLES.trim()
    .split(/\s+/)
    .map((row) => row.split(':').map(fromHex)),
);
const titleOf = (letter) => TITLES.get(letter) ?? letter.toUpperCase();
const byteByByte = (text) => asLazyText(L.fromChunks(B.chunksOf(B.utf8(text), 1)));

it('gives each cased character its title case', () => {
  const cased = [];
  for (let code = 0; code < 0x20000; code++)
    if (/\p{Cased}/u.test(String.fromCodePoint(code))) cased.push(String.fromCodePoint(code));
  expect(cased).toEqual(expect.arrayContaining(['ǆ', 'ა', 'ᾷ', 'ⅷ', '𐐨']));
  for (const char of cased) assert.equal(toTitle(char), titleOf(char));
});

it.each([
  ['', ''],
  // The next six results are those of Haskell's text.
  ["jean-luc o'NEILL", "Jean-luc O'neill"],
  ["it's 1st", "It's 1St"],
  ['(foo) "BAR"\tbaz', '(Foo) "Bar"\tBaz'],
  ['re\u0301sume\u0301', 'Re\u0301sume\u0301'],
  ['a\u00a0b\u2003c', 'A\u00a0B\u2003C'],
  ['ⅰⅰ aⅠ', 'ⅠⅠ Aⅰ'],
  ['ǆǄ Ǆǅ ǉ ǌ ǳ', 'ǅǆ ǅǆ ǈ ǋ ǲ'],
  ['ßß STRAẞE', 'Ssß Straße'],
  ['ﬂower ﬃx aﬂoat և', 'Flower Ffix Aﬂoat Եւ'],
  ['ŉ', 'ʼN'],
  ['ʼN', 'ʼn'],
  ['İİ ıI', 'İi\u0307 Ii'],
  ['საქართველო ᲡᲐᲥ', 'საქართველო Საქ'],
  ['\u1fb3\u1fbc \u1fb7', '\u1fbc\u1fb3 \u0391\u0342\u0345'],
  ['𐐨𐐀', '𐐀𐐨'],
  ['語A', '語a'],
  ['ΟΔΟΣ ΟΔΟΣ.', 'Οδος Οδος.'],
  ['Σ ΣΣ ΣΣΣ ς', 'Σ Σς Σσς Σ'],
  ["ΑΣ'.Α ΑΣ'. 語Σ", "Ασ'.α Ας'. 語σ"],
])('converts %j to %j', (text, want) => {
  expect([toTitle(text), String(toTitle(byteByByte(text)))]).toEqual([want, want]);
});

it('chooses the form of a sigma as toLowerCase does, however the text is chunked', () => {
  // Each of these has a lower case of one code point, so positions match in the two texts.
  const alphabet = [...'ΣΣΣσαA語𐐀ǆ .1ʰʼ\u0301'];
  forAllSeeds(500, (random) => {
    const chars = Array.from({ length: random(12) }, () => alphabet[random(alphabet.length)]);
    const text = chars.join('');
    const lower = [...text.toLowerCase()];
    const want = chars
      .map((char, i) => (/\p{L}\S*$/u.test(chars.slice(0, i).join('')) ? lower[i] : titleOf(char)))
      .join('');
    const lazy = toTitle(asLazyText(L.fromChunks(randomChunks(B.utf8(text), random))));
    assert.deepEqual([toTitle(text), String(lazy), String(lazy)], [want, want, want]);
  });
});

it('converts a word that is longer than a block, and endless text', () => {
  const dots = '.'.repeat(9000);
  expect(toTitle(`${'Α'.repeat(9000)}Σ${dots}α`)).toBe(`Α${'α'.repeat(8999)}σ${dots}α`);
  expect(String(take(toTitle(asLazyText(L.cycle(B.utf8('ΑΣ')))), 5))).toBe('Ασασα');
});

it('rejects input that is not text', () => {
  for (const wrong of ['a\ud83d', B.utf8('a'), undefined])
    expect(() => toTitle(wrong)).toThrow(B.ByteStringError);
});

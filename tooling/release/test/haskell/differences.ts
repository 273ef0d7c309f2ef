import * as Bd from '@bytestring/builder';
import * as B from '@bytestring/bytes-core';
import * as Partial from '@bytestring/bytes-core/partial';
import * as L from '@bytestring/bytes-lazy';
import * as C8 from '@bytestring/char8';
import * as T from '@bytestring/text-convert';
import * as C from '@bytestring/text-convert/codec';
import * as X from '@bytestring/text-convert/text';
import { outcome, THROWS } from './outcomes.js';

const { hex, utf8 } = B;
const TOTAL = ['head', 'last', 'tail', 'init', 'foldl1', 'foldr1', 'maximum', 'minimum'];
/** Every code point that GHC's `isSpace` passes. */
const IS_SPACE = [
  9,
  10,
  11,
  12,
  13,
  32,
  0xa0,
  0x1680,
  ...Array.from({ length: 11 }, (_, i) => 0x2000 + i),
  0x202f,
  0x205f,
  0x3000,
];

/** Here `want` is what the page says that we do. */
export const DIFFERENCES = {
  'Empty input': [
    () =>
      TOTAL.map((name) => [B, Partial].map((from) => outcome(() => from[name](B.empty, Math.max)))),
    TOTAL.map(() => [undefined, THROWS]),
  ],
  Ranges: [
    () => [() => C8.pack('€'), () => B.singleton(256), () => String(Bd.int8(128))].map(outcome),
    [THROWS, THROWS, THROWS],
  ],
  'Negative indices': [() => B.at(hex('0102'), -1), 2],
  Laziness: [
    () => {
      let steps = 0;
      const lazy = L.unfoldChunks(0, () => void steps++);
      return [L.length(lazy), L.length(lazy), steps];
    },
    [0, 0, 2],
  ],
  Floats: [
    () => [Bd.doubleDec(1), Bd.doubleDec(0.01), Bd.floatDec(-0)].map(String),
    ['1', '0.01', '-0'],
  ],
  'Needles in Char8': [
    () => ['é', B.latin1('é')].map((needle) => outcome(() => C8.count(hex('e9'), needle))),
    [THROWS, 1],
  ],
  'Whitespace in bytes': [() => C8.words(utf8('à b')), [utf8('à'), utf8('b')]],
  'Whitespace in text': [
    () =>
      Array.from({ length: 0x10000 }, (_, code) => code).filter(
        (code) => X.strip(T.asText(String.fromCharCode(code))) === '',
      ),
    [...IS_SPACE, 0x85, 0x2028, 0x2029].sort((a, b) => a - b),
  ],
  'Lone surrogates': [
    () => [outcome(() => X.length('\ud83d')), T.asText('\ud83d')],
    [THROWS, '\ufffd'],
  ],
  'Callbacks on text': [
    () => ['😻', 'ab', '', '\ud83d'].map((result) => outcome(() => X.map('a', () => result))),
    ['😻', THROWS, THROWS, THROWS],
  ],
  'Title case': [() => X.toTitle('ΟΔΟΣ'), 'Οδος'],
  "Text's edge cases": [
    () => [X.breakOn('a', ''), X.breakOnEnd('a', ''), outcome(() => X.chunksOf('a', 0))],
    [['', 'a'], ['a', ''], THROWS],
  ],
  'Lenient UTF-8': [() => T.decodeUtf8Lenient(hex('f09f9861')), '\ufffda'],
  'The syntax of `show`': [
    () => [B.show(hex('e9000a')), outcome(() => B.readShown(String.raw`"\233\NUL\n"`))],
    [String.raw`"\xe9\x00\n"`, THROWS],
  ],
  Codecs: [
    () => [
      C.parse(hex('ff'), C.text).ok,
      ...[' 1', '0x1'].map((text) => C.parse(text, C.int).ok),
      ...['True', 'true'].map((text) => C.parse(text, C.boolean).ok),
    ],
    [false, false, false, false, true],
  ],
  Enumerations: [
    () => {
      const among = (names, text) =>
        C.parseMaybe(text, C.enumeration(names, { ignoreCase: true, prefix: true }));
      return [
        among(['in', 'IN'], 'IN'),
        among(['in', 'info'], 'IN'),
        among(['in', 'info'], 'in'),
        among(['in', 'info'], 'inf'),
        among(['in'], ''),
      ];
    },
    ['IN', 'in', 'in', 'info', undefined],
  ],
};

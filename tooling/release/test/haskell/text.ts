import * as P from '@bytestring/builder/prim';
import { hex, utf8 } from '@bytestring/bytes-core';
import * as L from '@bytestring/bytes-lazy';
import { asLazyText, asTextBuilder, isLazyText } from '@bytestring/text-convert';
import { take } from '@bytestring/text-convert/text';
import { outcome, THROWS } from './outcomes.js';

const isDot = (char) => char === '.';
const unlessDot = (a, b) => (isDot(b) ? a : b);
const delay = (previous, char) => [char, previous];
const countDown = (n) => (n > 0 ? [`${n}`, n - 1] : undefined);
const parenthesised = (a, b) => `(${a}${b})`;

/** The cases of `Data.Text`, on the flavour that `t` makes of a string. */
export function textCases(t) {
  /** The case of a function that takes the text first. */
  const on = (text, args, want) => [(fn) => fn(t(text), ...args), want];
  /** The same, for several texts. */
  const onEach = (texts, args, want) => [(fn) => texts.map((text) => fn(t(text), ...args)), want];

  return {
    length: on('a😻', [], 2),
    uncons: onEach(['😻a', ''], [], [['😻', 'a'], undefined]),
    unsnoc: onEach(['a😻', ''], [], [['a', '😻'], undefined]),
    reverse: on('ab😻', [], '😻ba'),
    justifyLeft: onEach(['😻', 'abcd'], [3, '.'], ['😻..', 'abcd']),
    justifyRight: onEach(['😻', 'abcd'], [3, '.'], ['..😻', 'abcd']),
    center: on('ab', [5, '.'], '..ab.'),
    take: on('😻ab', [2], '😻a'),
    takeEnd: on('ab😻', [2], 'b😻'),
    drop: on('😻ab', [2], 'b'),
    dropEnd: on('ab😻', [2], 'a'),
    takeWhile: on('..a.', [isDot], '..'),
    takeWhileEnd: on('..a.', [isDot], '.'),
    dropWhile: on('..a.', [isDot], 'a.'),
    dropWhileEnd: on('..a.', [isDot], '..a'),
    dropAround: on('..a.b.', [isDot], 'a.b'),
    strip: on('\u00a0a\n', [], 'a'),
    stripStart: on(' a ', [], 'a '),
    stripEnd: on(' a ', [], ' a'),
    splitAt: on('😻ab', [1], ['😻', 'ab']),
    span: on('..a.', [isDot], ['..', 'a.']),
    breakOn: onEach(
      ['a::b::c', 'a'],
      ['::'],
      [
        ['a', '::b::c'],
        ['a', ''],
      ],
    ),
    breakOnEnd: onEach(
      ['a::b:::c', 'a'],
      ['::'],
      [
        ['a::b:::', 'c'],
        ['', 'a'],
      ],
    ),
    breakOnAll: on(
      'aaaaa',
      ['aa'],
      [
        ['', 'aaaaa'],
        ['aa', 'aaa'],
      ],
    ),
    splitOn: onEach(['a,,b', ''], [','], [['a', '', 'b'], ['']]),
    chunksOf: onEach(['a😻cde', ''], [2], [['a😻', 'cd', 'e'], []]),
    lines: on('a\r\n\nb\n', [], ['a\r', '', 'b']),
    words: on(' a\u3000b ', [], ['a', 'b']),
    unlines: [(unlines) => [unlines([t('a'), t('')]), unlines([])], ['a\n\n', '']],
    unwords: [(unwords) => unwords([t('a'), t(''), t('b')]), 'a  b'],
    stripPrefix: onEach(['ab', 'a', 'ba'], ['a'], ['b', '', undefined]),
    stripSuffix: onEach(['ab', 'a', 'ba'], ['a'], [undefined, '', 'b']),
    commonPrefixes: onEach(['a😻', 'b', ''], [t('a😺')], [['a', '😻', '😺'], undefined, undefined]),
    filter: on('.a.', [isDot], '..'),
    find: onEach(['a.', 'a'], [isDot], ['.', undefined]),
    index: [
      (index) => [1, 2, -1].map((at) => outcome(() => index(t('😻a'), at))),
      ['a', THROWS, THROWS],
    ],
    findIndex: onEach(['😻.', 'a'], [isDot], [1, -1]),
    count: on('aaaaa', ['aa'], 2),
    map: on('a.😻', [(char) => (isDot(char) ? '😺' : char)], 'a😺😻'),
    concatMap: on('a.😻', [(char) => t(isDot(char) ? '' : char + char)], 'aa😻😻'),
    intersperse: onEach(['a😻b', ''], ['.'], ['a.😻.b', '']),
    transpose: [(transpose) => transpose(['a😻c', '', 'de'].map(t)), ['ad', '😻e', 'c']],
    foldl: on('a😻', [parenthesised, '.'], '((.a)😻)'),
    foldl1: on('a😻.', [unlessDot], '😻'),
    foldr: on('a😻', [parenthesised, '.'], '(a(😻.))'),
    foldr1: on('a😻.', [unlessDot], '😻'),
    maximum: on('a😻\uffff', [], '😻'),
    minimum: on('😻\uffff', [], '\uffff'),
    scanl: on('.😻.', [unlessDot, 'a'], 'aa😻😻'),
    scanl1: onEach(['a.😻.', ''], [unlessDot], ['aa😻😻', '']),
    scanr: on('a😻.', [unlessDot, '.'], '😻😻..'),
    scanr1: onEach(['a😻.', ''], [unlessDot], ['😻😻.', '']),
    mapAccumL: on('a😻b', [delay, '.'], ['b', '.a😻']),
    mapAccumR: on('a😻b', [delay, '.'], ['a', '😻b.']),
    unfoldr: [(unfoldr) => unfoldr(3, countDown), '321'],
    group: onEach(['a😻😻a', ''], [], [['a', '😻😻', 'a'], []]),
    groupBy: on('bdcab', [(first, char) => first < char], ['bdc', 'ab']),
    inits: onEach(['a😻', ''], [], [['', 'a', 'a😻'], ['']]),
    tails: onEach(['a😻', ''], [], [['a😻', '😻', ''], ['']]),
    zip: on('😻a', [t('b')], [['😻', 'b']]),
    toTitle: on('the ﬂOWER ǆ ß', [], 'The Flower ǅ Ss'),

    pack: [(pack) => pack('a\ud83d'), 'a\ufffd'],
    unpack: on('a😻', [], ['a', '😻']),
    null: onEach(['', 'a'], [], [true, false]),
    intercalate: [(join) => join([t('a'), t('b')], t(', ')), 'a, b'],
    cons: [(join) => join(['😻', t('b')], t('')), '😻b'],
    isPrefixOf: onEach(['ab', 'ba'], ['a'], [true, false]),
    isSuffixOf: onEach(['ab', 'ba'], ['a'], [false, true]),
    isInfixOf: onEach(['bab', 'b'], ['a'], [true, false]),
    split: onEach(['a..b', ''], [isDot], [['a', '', 'b'], ['']]),
    replace: on('ababa', ['aba', '$&'], '$&ba'),
    head: onEach(['😻a', ''], [], ['😻', undefined]),
    last: onEach(['a😺', ''], [], ['😺', undefined]),
    tail: [(uncons, unsnoc) => [uncons(t('😻a😺'))[1], unsnoc(t('😻a😺'))[0]], ['a😺', '😻a']],
    break: on('a.b', [isDot], ['a', '.b']),
    partition: on('a.b', [isDot], ['.', 'ab']),
    any: onEach(['a.', 'a', ''], [isDot], [true, false, false]),
    all: onEach(['a.', '..', ''], [isDot], [false, true, true]),
    compareLength: [
      (length, take) => [1, 2, 3].map((n) => Math.sign(length(take(t('a😻'), n + 1)) - n)),
      [1, 0, -1],
    ],
    measureOff: [(encode, take) => encode(take(t('a😻b'), 2)).length, 5],
    isAscii: [
      (isAscii, encode) => ['a\0', 'é'].map((text) => isAscii(encode(t(text)))),
      [true, false],
    ],
    replicate: [(repeat) => repeat.call('ab', 2), 'abab'],
    toUpper: on('aß', [], 'ASS'),
    toLower: onEach(['Aİ', 'ΑΣ'], [], ['ai\u0307', 'ας']),
    toCaseFold: on('Aß\u00b5\ufb13', [], 'ass\u03bc\u0574\u0576'),
    show: [(show, quote) => [show(-12), quote(t('a"\n'))], ['-12', String.raw`"a\"\n"`]],
    zipWith: [
      (packZipWith, zipWith) =>
        [packZipWith, zipWith].map((fn) => fn(t('😻ab'), t('.c'), unlessDot)),
      ['😻c', ['😻', 'c']],
    ],
    "foldl'": [
      (foldl, foldl1, foldr) => [
        foldl(t('ab'), parenthesised, '.'),
        foldl1(t('ab.'), unlessDot),
        foldr(t('ab'), parenthesised, '.'),
      ],
      ['((.a)b)', 'b', '(a(b.))'],
    ],
    unfoldrN: [
      (unfoldrN) => [2, 4].map((limit) => unfoldrN(limit, 3, countDown)),
      [
        ['32', 1],
        ['321', undefined],
      ],
    ],
    initsNE: [(inits, tails) => [inits(t('')), tails(t(''))], [[''], ['']]],
  };
}

const twoChunks = asLazyText(L.fromChunks([utf8('a'), utf8('b')]));

export const LAZY_TEXT_CASES = {
  Text: [(type) => twoChunks instanceof type, true],
  pack: [(pack) => [isLazyText(pack('')), pack('a\ud83d')], [true, 'a\ufffd']],
  fromStrict: [
    (toLazy, toStrict) => [toLazy('a').chunks(), toStrict(twoChunks) === 'ab'],
    [['a'], true],
  ],
  toChunks: [(chunks) => chunks.call(twoChunks), ['a', 'b']],
  fromChunks: [
    (join) => {
      function* cycle() {
        for (;;) yield 'ab';
      }
      return [join(['a', 'b'], asLazyText('')).chunks(), take(join(cycle(), asLazyText('')), 3)];
    },
    [['a', 'b'], 'aba'],
  ],
  unfoldr: [
    (unfoldr, take) => [
      unfoldr(3, countDown).chunks(),
      take(
        unfoldr(0, (n) => ['😻', n]),
        2,
      ),
    ],
    [['321'], '😻😻'],
  ],
  'Data.Text.Lazy.Encoding': [
    (decode, encode) => [
      take(decode(L.cycle(hex('e900')), 'utf-16le'), 2),
      encode(twoChunks, 'utf-16be'),
    ],
    ['éé', hex('00610062')],
  ],
};

/** `é`, in each encoding that has a function of its own. */
const ACUTE = {
  'utf-16le': 'e900',
  'utf-16be': '00e9',
  'utf-32le': 'e9000000',
  'utf-32be': '000000e9',
};

export const ENCODING_CASES = {
  decodeUtf8Lenient: [(decode) => decode(hex('61ff62')), 'a\ufffdb'],
  decodeUtf8: [(decode) => [decode(hex('c3a9')), outcome(() => decode(hex('ff')))], ['é', THROWS]],
  encodeUtf8: [(encode) => encode('é'), hex('c3a9')],
  decodeLatin1: [
    (decode) => [
      decode(hex('80e9'), 'latin1'),
      outcome(() => decode(hex('e9'), 'ascii')),
      ...Object.entries(ACUTE).map(([encoding, digits]) => decode(hex(digits), encoding)),
    ],
    ['\x80é', THROWS, 'é', 'é', 'é', 'é'],
  ],
  "decodeUtf8'": [
    (decode) => [decode(hex('c3a9'), 'utf-8').value, decode(hex('61c3a9'), 'ascii').error.offset],
    ['é', 1],
  ],
  decodeUtf8With: [(decode) => decode(hex('61ff62'), 'utf-8', { onError: () => '?' }), 'a?b'],
  decodeUtf8Chunk: [
    (create) => {
      const decoder = create('utf-8');
      return [decoder.write(hex('61e298')), decoder.write(hex('83')), decoder.end()];
    },
    ['a', '☃', ''],
  ],
  validateUtf8Chunk: [
    (create, isValid) => [
      create('utf-8').write(hex('61e298')).length,
      isValid(L.fromChunks([hex('e298'), hex('83')])),
      isValid(L.fromChunks([hex('e298'), hex('61')])),
    ],
    [1, true, false],
  ],
  StrictBuilder: [(type) => asTextBuilder('a') instanceof type, true],
  strictBuilderToText: [(toText) => toText(asTextBuilder('a').append('b')), 'ab'],
  textToStrictBuilder: [(toBuilder) => String(toBuilder('a').append('b')), 'ab'],
  encodeUtf16LE: [
    (encode) => Object.keys(ACUTE).map((encoding) => encode('é', encoding)),
    Object.values(ACUTE).map((digits) => hex(digits)),
  ],
  encodeUtf8Builder: [(build) => build('é'), hex('c3a9')],
  encodeUtf8BuilderEscaped: [
    (map) => {
      const plain = P.liftFixedToBounded(P.word8);
      return map(
        P.condB((byte) => byte < 0x80, P.word8Hex, plain),
        utf8('aé'),
      );
    },
    utf8('61é'),
  ],
};

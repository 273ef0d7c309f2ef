import * as B from '@bytestring/bytes-core';
import * as L from '@bytestring/bytes-lazy';
import * as T from '@bytestring/text-convert';
import * as C from '@bytestring/text-convert/codec';
import * as W from '@bytestring/text-convert/conversion';
import fc from 'fast-check';
import { outcome, THROWS } from './outcomes.js';

const { hex, utf8 } = B;
const kindOf = (value) => (typeof value === 'string' ? 'string' : value[Symbol.toStringTag]);
/** The type and content of what each of `converters` makes of `value`. */
const converted = (converters, value) =>
  converters.map((convert) => `${kindOf(convert(value))} ${convert(value)}`);
const half = (n) => (n % 2 === 0 ? n / 2 : undefined);
const halfOrError = (n) => (n % 2 === 0 ? { ok: true, value: n / 2 } : { ok: false, error: 'odd' });
const valueOrFailure = (result) => (result.ok ? result.value : 'failure');
const tried = (conversion, ...values) =>
  values.map((n) => valueOrFailure(W.tryInto(n, conversion)));
const toWord8 = W.toSized('word8');
const successor = W.iso(
  (n) => n + 1,
  (n) => n - 1,
);

export const LIBRARY_CASES = {
  rio: {
    'RIO.ByteString.Partial': [
      (head) => [head(utf8('a')), outcome(() => head(B.empty))],
      [0x61, THROWS],
    ],
    'RIO.ByteString.Lazy.Partial': [
      (head) => [head(L.repeat(0x61)), outcome(() => head(L.empty))],
      [0x61, THROWS],
    ],
    'RIO.Text.Partial': [
      (...all) => [',', ''].map((needle) => all.map((fn) => outcome(() => fn('a,b', needle, ';')))),
      [
        [['a', 'b'], 1, [['a', ',b']], 'a;b'],
        [THROWS, THROWS, THROWS, THROWS],
      ],
    ],
    breakOn: [
      (...both) => [',', ''].flatMap((needle) => both.map((cut) => cut('a,b', needle))),
      [
        ['a', ',b'],
        ['a,', 'b'],
        ['', 'a,b'],
        ['a,b', ''],
      ],
    ],
    head: [
      (head, last, uncons, unsnoc) =>
        ['abc', ''].map((text) => [head(text), last(text), uncons(text)?.[1], unsnoc(text)?.[0]]),
      [
        ['a', 'c', 'bc', 'ab'],
        [undefined, undefined, undefined, undefined],
      ],
    ],
    foldl1: [
      (foldl1, foldr1, maximum, minimum) =>
        ['bdac', ''].map((text) => [
          foldl1(text, (_, char) => char),
          foldr1(text, (char) => char),
          maximum(text),
          minimum(text),
        ]),
      [
        ['c', 'b', 'd', 'a'],
        [undefined, undefined, undefined, undefined],
      ],
    ],
  },
  ttc: {
    convert: [
      (convert) => [convert(hex('61ff'), 'string'), convert('é', 'ByteString')],
      ['a\ufffd', hex('c3a9')],
    ],
    asS: [(accepting) => accepting('string', (text) => text.toUpperCase())(utf8('é')), 'É'],
    render: [(render) => [render(-1, C.int), render(-1, C.int, 'ByteString')], ['-1', utf8('-1')]],
    parse: [
      (parse, parseMaybe) =>
        [utf8('12'), '12x'].map((input) => [
          valueOrFailure(parse(input, C.int)),
          parseMaybe(input, C.int),
        ]),
      [
        [12, 12],
        ['failure', undefined],
      ],
    ],
    parseOrFail: [
      (parse) =>
        ['12', utf8('12'), T.asLazyText('12'), T.asByteStringBuilder('12'), 'x'].map((input) =>
          outcome(() => parse(input, C.int)),
        ),
      [12, 12, 12, 12, THROWS],
    ],
    RenderDefault: [
      (int, double, boolean, text) => [
        int.parse('-1').value,
        double.render(1.5),
        boolean.parse('true').value,
        text.render('a'),
      ],
      [-1, '1.5', true, 'a'],
    ],
    withError: [
      (withError, prefixError) =>
        C.parse('x', prefixError(withError(C.int, 'no number'), 'port: ')).error.message,
      'port: no number',
    ],
    parseEnum: [
      (enumeration) => {
        const color = enumeration(['green', 'grey'], {
          ignoreCase: true,
          prefix: true,
          typeName: 'color',
        });
        return [
          C.parseMaybe('GREE', color),
          C.parse('gre', color).error.code,
          C.parse('red', color).error.message.includes('color'),
        ];
      },
      ['green', 'AMBIGUOUS_VALUE', true],
    ],
    renderWithShow: [
      (renderer, parser) => [
        C.render([1, 2], renderer(JSON.stringify)),
        ...['4', '3'].map((text) =>
          C.parseMaybe(
            text,
            parser('half', (each) => half(Number(each))),
          ),
        ),
      ],
      ['[1,2]', 2, undefined],
    ],
    valid: [(valid) => [valid(C.int, '1'), outcome(() => valid(C.int, 'x'))], [1, THROWS]],
  },
  witch: {
    From: [
      (from, tryFrom) => [W.into(1, from(String)), tried(tryFrom('half', halfOrError), 4, 3)],
      ['1', [2, 'failure']],
    ],
    from: [(into) => into(hex('01ff'), W.bytesToArray), [1, 255]],
    tryFrom: [
      (tryInto) => [255, 256].map((n) => valueOrFailure(tryInto(n, toWord8))),
      [255, 'failure'],
    ],
    unsafeFrom: [(into) => [255, 256].map((n) => outcome(() => into(n, toWord8))), [255, THROWS]],
    via: [
      (via, tryVia) => [
        W.into(1, via(successor, W.from(String))),
        tried(tryVia(W.bigIntToNumber, toWord8), 1n, 256n),
      ],
      ['2', [1, 'failure']],
    ],
    over: [
      (there, back, invert) =>
        back(L.reverse(there(utf8('ab'), W.bytesToLazy)), invert(W.bytesToLazy)),
      utf8('ba'),
    ],
    maybeTryFrom: [
      (ofMaybe, ofEither) => [
        tried(ofMaybe('half', half), 4, 3),
        tried(ofEither('half', halfOrError), 4, 3),
      ],
      [
        [2, 'failure'],
        [2, 'failure'],
      ],
    ],
    TryFromException: [
      (type) => {
        const { error } = W.tryInto(256, toWord8);
        return [error instanceof type, error.source];
      },
      [true, 256],
    ],
    ISO_8859_1: [
      (ofString, ofBytes) => [
        ...['latin1', 'utf-8', 'utf-16le', 'utf-16be', 'utf-32le', 'utf-32be'].flatMap((name) =>
          tried(ofString(name), 'é'),
        ),
        ...tried(ofString('latin1'), '€'),
        ...tried(ofBytes('utf-8'), hex('ff')),
      ],
      [
        ...['e9', 'c3a9', 'e900', '00e9', 'e9000000', '000000e9'].map((digits) => hex(digits)),
        'failure',
        'failure',
      ],
    ],
  },
  relude: {
    toText: [(...all) => converted(all, T.asLazyText('é')), ['string é', 'LazyText é', 'string é']],
    toLazy: [
      (...both) => [converted(both, 'a'), converted(both, utf8('a'))],
      [
        ['LazyText a', 'string a'],
        ['LazyByteString a', 'ByteString a'],
      ],
    ],
    encodeUtf8: [(encode) => [encode('п'), encode(T.asLazyText('п'))], [hex('d0bf'), hex('d0bf')]],
    decodeUtf8: [
      (lenient, strict) => [lenient(hex('d0d0b0')), valueOrFailure(strict(hex('d0d0b0'), 'utf-8'))],
      ['\ufffd\u0430', 'failure'],
    ],
    readEither: [
      (parse) => ['123', 'aa'].map((text) => valueOrFailure(parse(text, C.int))),
      [123, 'failure'],
    ],
    show: [(show, quote) => [show(12), quote('a')], ['12', '"a"']],
  },
  'text-convert': {
    'Conversion to each string, text and byte type': [
      (...all) => converted(all, utf8('é')),
      ['string é', 'string é', 'LazyText é', 'ByteString é', 'LazyByteString é'],
    ],
    'Conversion to builders': [(...both) => converted(both, 'é'), ['TextBuilder é', 'Builder é']],
    'Conversion that never crosses between bytes and text': [
      (convert) => [kindOf(convert('a', 'LazyText')), kindOf(convert(utf8('a'), 'Builder'))],
      ['LazyText', 'Builder'],
    ],
  },
  'through-text': {
    toText: [
      (toText, convert) => [toText(hex('61ff')), convert('é', 'ByteString')],
      ['a\ufffd', hex('c3a9')],
    ],
    throughText: [
      (convert) => [convert(utf8('é'), 'LazyText'), convert(hex('ff'), 'LazyByteString')],
      ['é', hex('ff')],
    ],
    lazyByteStringToLazyText: [
      (toText, toBytes) => [toText(L.fromStrict(hex('61ff'))), toBytes(T.asLazyText('é'))],
      ['a\ufffd', hex('c3a9')],
    ],
    CI: [
      (type, wrap, convert) => [
        wrap('É') instanceof type,
        wrap('É').equals('é'),
        T.asText(wrap('É')),
        wrap(B.latin1('É')).equals(B.latin1('é')),
        convert('É', 'CaseInsensitive').equals('é'),
      ],
      [true, true, 'É', false, true],
    ],
  },
  'isomorphism-class': {
    IsomorphicTo: [
      (iso, reinterpret, toWord8s) => [
        iso(String, Number).convertBack('1'),
        reinterpret('word8', 'int8').convert(255),
        toWord8s.convertBack([1, 255]),
      ],
      [1, -1, hex('01ff')],
    ],
    to: [(into, invert) => [into(1, successor), into(1, invert(successor))], [2, 0]],
    'Its laws': [
      (laws) =>
        [
          successor,
          W.iso(
            () => 0,
            () => 0,
          ),
        ].map((each) =>
          Object.values(laws(each, fc.nat(99), fc.nat(99))).some(
            (law) => fc.check(law, { seed: 1 }).failed,
          ),
        ),
      [false, true],
    ],
  },
};

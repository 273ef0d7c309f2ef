// The operations that strict, short, lazy and character strings share, on ordinary and empty input.
import * as B from '@bytestring/bytes-core';
import * as Partial from '@bytestring/bytes-core/partial';
import * as S from '@bytestring/bytes-core/short';
import * as L from '@bytestring/bytes-lazy';
import * as LazyPartial from '@bytestring/bytes-lazy/partial';
import * as C from '@bytestring/char8';
import * as LC from '@bytestring/char8/lazy';
import { names, print, printCalls, resultOf } from '../../print.mjs';

const lazy = (text) => L.fromChunks(B.chunksOf(B.latin1(text), 2));
const short = (text) => S.toShort(B.latin1(text));
const asByte = (char) => char.charCodeAt(0);
const asChar = (char) => char;

/** Prints each operation's result on a text, and then on the empty string. */
function printOperations(label, module, make, operations) {
  for (const [name, args] of Object.entries(operations)) {
    const results = ['a,bb,\xe9c', ''].map((text) =>
      resultOf(() => module[name](make(text), ...args)),
    );
    print(`${label}.${name}`, ...results);
  }
}

const each = (list, ...args) => Object.fromEntries(names(list).map((name) => [name, args]));

for (const [label, module, make, element] of [
  ['B', B, B.latin1, asByte],
  ['S', S, short, asByte],
  ['L', L, lazy, asByte],
  ['C', C, B.latin1, asChar],
  ['LC', LC, lazy, asChar],
]) {
  const [comma, a, z] = [',', 'a', 'z'].map(element);
  const larger = (x, y) => (x > y ? x : y);
  const countDown = (n) => (n > 0 ? [z, n - 1] : undefined);

  printOperations(label, module, make, {
    ...each('head last tail init uncons unsnoc unpack reverse length isEmpty isValidUtf8'),
    ...each('at take takeEnd drop dropEnd splitAt', 3),
    ...each('cons snoc split count indexOf lastIndexOf indices', comma),
    ...each('append compare equals startsWith stripPrefix includes', make('a,')),
    ...each('endsWith stripSuffix breakOn', make('c')),
    ...each('takeWhile takeWhileEnd dropWhile dropWhileEnd span spanEnd', (x) => x !== comma),
    ...each('breakWhen breakEnd splitWith partition filter', (x) => x === comma),
    ...each('find findIndex findIndices some every', (x) => x > a),
    ...each('foldl foldr', (x, y) => `${x} ${y}`, '.'),
    ...each('foldl1 foldr1', larger),
    map: [(x) => (x === comma ? z : x)],
  });
  printCalls(label, module, {
    pack: [element === asByte ? [97, 233] : 'aé'],
    singleton: [a],
    replicate: [3, a],
    unfoldr: [2, countDown],
    concat: [[make('ab'), module.empty, make('c')]],
    join: [[make('a'), make(''), make('b')], make('--')],
  });
  for (const count of [-1, 99, 1.5])
    printCalls(`${label}(${count})`, module, each('take drop at', make('abc'), count));
  if (make !== lazy) printCalls(label, module, { unfoldrN: [2, 5, countDown] });
  if (module === S) continue;

  printOperations(label, module, make, {
    ...each('copy group inits tails isAscii minimum maximum'),
    ...each('splitOn splitOnce zip', make('bb')),
    ...each('replace replaceAll', make(','), make('; ')),
    ...each('scanl scanr', larger, a),
    ...each('scanl1 scanr1', larger),
    ...each('mapAccumL mapAccumR', (n, x) => [n + 1, n % 2 ? z : x], 0),
    ...each('zipWith packZipWith', make('bbb'), larger),
    chunksOf: [3],
    concatMap: [(x) => module.replicate(2, x)],
    findLastIndex: [(x) => x === comma],
    groupBy: [(_, x) => x !== comma],
    intersperse: [z],
    slice: [1, -2],
  });
  printCalls(label, module, {
    transpose: [[make('abc'), make('d')]],
    unzip: [
      [
        [a, z],
        [z, comma],
      ],
    ],
  });
}

for (const [label, module, make] of [
  ['Partial', Partial, B.latin1],
  ['LazyPartial', LazyPartial, lazy],
]) {
  printOperations(label, module, make, {
    ...each('head last tail init minimum maximum'),
    ...each('foldl1 foldr1', (x, y) => x - y),
    index: [2],
  });
}

for (const [label, module, make] of [
  ['C', C, B.latin1],
  ['LC', LC, lazy],
]) {
  printCalls(label, module, {
    ...each(
      'lines words strip stripStart stripEnd toLower toUpper',
      make(' Caf\xe9\xa0 au\r\n\nlait\t'),
    ),
    ...each('unlines unwords', [make('a'), make('b')]),
    // A string that is not ASCII means its Latin-1.
    includes: [make('Z\xfcrich'), 'Zürich'],
    replaceAll: [make('cafe'), 'e', 'é'],
    equalsIgnoreCase: [make('Content-Type'), 'content-type'],
    pack: ['a語'],
    tryPack: ['ab語'],
    packLossy: ['a語😻', '?'],
  });
  print(`${label}.lines at LF`, module.lines(make('a\r\nb'), { newline: 'lf' }));
  for (const name of names(
    'isAlpha isAlphaNum isControl isDigit isHexDigit isLower isPrint isPunctuation isSpace isUpper',
  ))
    print(`${label}.${name}`, [...'aG7 ,\n\xa0é'].filter((char) => module[name](char)).join(''));
}
print(
  'C',
  C.countWords(C.pack(' a b ')),
  C.indexOfAny(C.pack('a=b;'), ';='),
  C.sort(C.pack('cab')),
);

const letters = L.iterate(97, (byte) => byte + 1);
const pages = L.unfoldChunks(1, (page) => (page < 4 ? [B.utf8(`p${page};`), page + 1] : undefined));
print(
  'infinite',
  [letters, L.repeat(33), L.cycle(B.utf8('ab'))].map((each) => L.take(each, 5)),
);
print('compareLength', L.compareLength(L.repeat(0), 10), L.compareLength(pages, 9));
print(
  'pages',
  L.toStrict(L.cache(pages)),
  B.concat(L.toChunks(pages)),
  L.fromShort(L.toShort(pages)),
);
print(
  'chunks',
  L.foldlChunks(pages, (all, chunk) => all + chunk, ''),
  L.foldrChunks(pages, (chunk, all) => chunk + all, ''),
);
print('unconsChunk', L.append(...L.unconsChunk(pages)), L.unconsChunk(L.empty));
print('collect', await L.collect(L.toReadableStream(pages)));
print(
  'limit',
  resultOf(() => L.toStrict(L.repeat(0), { limit: 100 })),
);
print(
  'kinds',
  L.isLazyByteString(L.fromStrict(B.empty)),
  S.isShortByteString(B.empty),
  B.isByteString(B.empty),
);
print('keys', short('\xe9a').key, S.fromShort(S.fromKey('\xe9a')));
print(
  'instanceof',
  pages instanceof L.LazyByteString,
  pages instanceof LC.LazyByteString,
  S.empty instanceof S.ShortByteString,
);

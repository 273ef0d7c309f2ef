import * as B from '@bytestring/bytes-core';
import { Cursor } from '@bytestring/bytes-core/binary';
import { toShort } from '@bytestring/bytes-core/short';
import * as L from '@bytestring/bytes-lazy';
import { Reader } from '@bytestring/line-io';
import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { Readable } from 'node:stream';
import { outcome, THROWS, written } from './outcomes.js';

const { latin1 } = B;
const reader = (...chunks) => new Reader(chunks.map((chunk) => latin1(chunk)));

/** What a program prints for the input `abc`. It has `IO`, and `M` for the entry `home`. */
function printed(home, program) {
  const source = `import * as IO from '@bytestring/line-io/node';
    import { Reader, Writer } from '@bytestring/line-io';
    import * as M from '@bytestring/${home}';
    ${program}`;
  const args = ['--input-type=module', '-e', source];
  return spawnSync(process.execPath, args, { input: 'abc', encoding: 'utf8' }).stdout;
}

/** The cases of the byte modules, for the entry `home`, whose exports are `M`. */
export function byteCases(home, M, scratch) {
  /** A character as this flavour's element, and a string as its bytes. */
  const c = (char) => (home.startsWith('char8') ? char : char.charCodeAt(0));
  const s = (text) => M.pack(home.startsWith('char8') ? text : [...latin1(text)]);
  const isB = (element) => element === c('b');
  const fileOf = (text) => (writeFileSync(scratch('input'), text), scratch('input'));

  const byteIndex = (index, bytes) => [1, 3, -1].map((at) => outcome(() => index(bytes, at)));
  const BYTE_INDEX = [0x62, THROWS, THROWS];
  const index = [(index) => byteIndex(index, s('abc')), BYTE_INDEX];
  const characters = {
    index: [
      (at, index) => [at(s('abc'), 1), at(s('abc'), 3), byteIndex(index, s('abc'))],
      ['b', undefined, BYTE_INDEX],
    ],
    readInt: [
      (read) => Object.entries(read(s('-12x'))),
      [
        ['value', -12],
        ['rest', latin1('x')],
      ],
    ],
    readWord: [(read) => [read(s('12x')).value, read(s('+12x'))], [12, undefined]],
  };
  const readFile = [(read) => read(fileOf('a\r\n')), latin1('a\r\n')];
  const strictInput = {
    readFile,
    getContents: [
      async (readAll, stdin) => [
        await readAll.call(reader('a', 'b')),
        printed(
          home,
          `process.stdout.write(String(await new Reader(IO.${stdin.name}()).readAll()))`,
        ),
      ],
      [latin1('ab'), 'abc'],
    ],
  };
  const lazy = {
    readFile,
    ByteString: [(type) => s('a') instanceof type, true],
    "cons'": [(cons) => cons(s('b'), c('a')), latin1('ab')],
    getContents: [
      async (interact, collect) => [
        printed(home, `IO.${interact.name}(M.tail)`),
        await collect(Readable.from([Buffer.from('a'), Buffer.from('b')])),
      ],
      ['bc', latin1('ab')],
    ],
  };

  return {
    'Strict, lazy and short': {
      null: [(isEmpty) => [isEmpty(s('')), isEmpty(s('\0'))], [true, false]],
      any: [(some) => ['ab', 'a', ''].map((text) => some(s(text), isB)), [true, false, false]],
      all: [(every) => ['ab', 'b', ''].map((text) => every(s(text), isB)), [false, true, true]],
      intercalate: [(join) => join([s('a'), s(''), s('b')], s(', ')), latin1('a, , b')],
      indexMaybe: [(at) => [at(s('ab'), 1), at(s('ab'), 2)], [c('b'), undefined]],
      isPrefixOf: [(test) => [test(s('ab'), s('a')), test(s('ab'), s('b'))], [true, false]],
      isSuffixOf: [(test) => [test(s('ab'), s('a')), test(s('ab'), s('b'))], [false, true]],
      isInfixOf: [
        (includes) => [s('bc'), s('ac'), c('b'), c('x')].map((part) => includes(s('abcd'), part)),
        [true, false, true, false],
      ],
      elemIndex: [(find) => [find(s('abb'), c('b')), find(s('a'), c('b'))], [1, -1]],
      elemIndices: [(indices) => indices(s('abb'), c('b')), [1, 2]],
      break: [(cut) => cut(s('abab'), isB), [latin1('a'), latin1('bab')]],
      breakSubstring: [(cut) => cut(s('a::b::'), s('::')), [latin1('a'), latin1('::b::')]],
      "foldl'": [
        (foldl, foldl1, foldr, foldr1) => [
          foldl(s('ab'), (all, each) => [...all, each], []),
          foldl1(s('ab'), (_, each) => each),
          foldr(s('ab'), (each, all) => [...all, each], []),
          foldr1(s('ab'), (each) => each),
        ],
        [[c('a'), c('b')], c('b'), [c('b'), c('a')], c('a')],
      ],
      packCString: [(read) => read.call(new Cursor(latin1('ab\0c'))), latin1('ab')],
      useAsCString: [(view) => view(latin1('ab')), [0x61, 0x62]],
    },
    'Strict and lazy': {
      elemIndexEnd: [(find) => [find(s('bba'), c('b')), find(s('a'), c('b'))], [1, -1]],
      findIndexEnd: [(find) => [find(s('bba'), isB), find(s('a'), isB)], [1, -1]],
      initsNE: [
        (inits, tails) => [inits(s('a')), tails(s('a')), inits(s('')), tails(s(''))],
        [[B.empty, latin1('a')], [latin1('a'), B.empty], [B.empty], [B.empty]],
      ],
      fromStrict: [
        (fromStrict, toStrict) => [
          L.toChunks(fromStrict(latin1('a'))),
          toStrict(L.fromChunks([latin1('a'), latin1('b')])).length,
        ],
        [[latin1('a')], 2],
      ],
      getLine: [
        async (readLine, hGetLine) => [
          await readLine.call(reader('a\r\nb')),
          await hGetLine(reader('a\r\nb')),
        ],
        [latin1('a'), latin1('a\r')],
      ],
      hGet: [(read) => read.call(reader('a', 'bc'), 2), latin1('ab')],
      hGetSome: [(read) => read.call(reader('a', 'bc'), 2), latin1('a')],
      hGetNonBlocking: [(read) => read.call(new Reader(new ReadableStream()), 2), B.empty],
      putStr: [
        (write, stdout) =>
          printed(
            home,
            `const writer = new Writer(IO.${stdout.name}());
            await writer.${write.name}(M.singleton(${JSON.stringify(c('a'))}));
            await writer.flush();`,
          ),
        'a',
      ],
      putStrLn: [(write) => written(write, s('a')), latin1('a\n')],
      hPutNonBlocking: [(write) => written(write, s('a')), latin1('a')],
      interact: [(interact) => printed('bytes-lazy', `IO.${interact.name}(M.reverse)`), 'cba'],
      writeFile: [
        async (write, append) => {
          const path = fileOf('old');
          await write(path, s('a'));
          await append(path, s('b'));
          return readFileSync(path, 'utf8');
        },
        'ab',
      ],
    },
    'Data.ByteString': {
      index,
      ...strictInput,
      StrictByteString: [(type) => s('a') instanceof type, true],
      literalFromOctetString: [
        (octets, hex) => [[...octets('a\xff')], [...hex('61ff')]],
        [
          [0x61, 0xff],
          [0x61, 0xff],
        ],
      ],
      fromFilePath: [(from, to) => [from('é'), to(B.hex('c3a9'))], [B.hex('c3a9'), 'é']],
    },
    'Data.ByteString.Char8': {
      ...characters,
      ...strictInput,
      dropSpace: [(strip) => strip(s(' \ta ')), latin1('a ')],
    },
    'Data.ByteString.Lazy': { index, ...lazy },
    'Data.ByteString.Lazy.Char8': { ...characters, ...lazy },
    'Data.ByteString.Short': {
      index: [
        (index, fromShort, at) => [byteIndex(index, fromShort(s('abc'))), at(s('abc'), 3)],
        [BYTE_INDEX, undefined],
      ],
      lazyFromShort: [
        (from, to) => [
          L.toChunks(from(s('a'))),
          to(L.singleton(0x61)).equals(toShort(latin1('a'))),
        ],
        [[latin1('a')], true],
      ],
    },
    'Data.ByteString.Unsafe': {
      unsafeHead: [(at) => [at(latin1('ab'), 0), at(latin1('ab'), 1)], [0x61, 0x62]],
      unsafeTail: [
        (slice) => [slice(latin1('abc'), 1, 3), slice(latin1('abc'), 0, 2)],
        [latin1('bc'), latin1('ab')],
      ],
      unsafeUseAsCString: [(view) => view(latin1('ab')), [0x61, 0x62]],
      unsafePackCString: [
        (wrap) => {
          const memory = Uint8Array.of(0x61);
          const bytes = wrap(memory);
          memory[0] = 0x62;
          return bytes;
        },
        latin1('b'),
      ],
    },
    'Data.ByteString.Lex.Integral': {
      readDecimal_: [(read) => [read(latin1('12x')), read(latin1('x'))], [12, 0]],
    },
  };
}

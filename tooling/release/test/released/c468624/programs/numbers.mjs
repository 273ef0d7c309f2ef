// Reads numbers from strict and lazy bytes, at the edges of each type.
import * as B from '@bytestring/bytes-core';
import * as L from '@bytestring/bytes-lazy';
import * as N from '@bytestring/numeric-read';
import * as F from '@bytestring/numeric-read/fractional';
import * as LN from '@bytestring/numeric-read/lazy';
import { ExactSum } from '@bytestring/numeric-read/sum';
import { names, print, printCalls, printError, resultOf } from '../../print.mjs';

const { utf8 } = B;
const lazy = (text) => L.fromChunks(B.chunksOf(utf8(text), 2));
const INPUTS = ['17', '-129', '+300.5e1 m', '9007199254740993', '', 'x'];

for (const type of names(`Int Int8 Int16 Int32 Int64 Integer Natural Word Word8 Word16 Word32 Word64
  Decimal BigDecimal Hexadecimal BigHexadecimal Octal BigOctal Double Float Fixed BigFixed`)) {
  const scale = type.endsWith('Fixed') ? [2] : [];
  for (const [label, module, make] of [
    ['N', N, utf8],
    ['LN', LN, lazy],
  ]) {
    const results = (name) => INPUTS.map((text) => module[name](make(text), ...scale));
    print(
      `${label}.read${type}`,
      ...results(`read${type}`).map((read) => read && [read.value, read.rest]),
    );
    print(
      `${label}.parse${type}`,
      ...results(`parse${type}`).map((parsed) => (parsed.ok ? parsed.value : parsed.error)),
    );
  }
  const method = type[0].toLowerCase() + type.slice(1);
  const scan = (name) =>
    INPUTS.map((text) => resultOf(() => new N.Scanner(utf8(text))[name](...scale)));
  print(`Scanner.${method}`, ...scan(method));
  print(`Scanner.try${type}`, ...scan(`try${type}`));
}

printCalls('N', N, {
  parseDouble: [utf8('1.234,5'), { decimal: ',', grouping: '.' }],
  parseFloat: [utf8('-Infinity'), { nonFinite: true }],
  parseFixed: [utf8('1.234'), 2],
  readDouble: [utf8('1e999')],
  readDecimalOrZero: [utf8('x')],
  readSigned: [utf8('-ff;'), N.readHexadecimal],
  readInts: [utf8('1,-2,3'), { delimiter: 44, into: new Int16Array(3) }],
  readDoubles: [utf8('0.1\n2.2250738585072011e-308\n-0\n')],
  packDecimal: [-1],
  packHexadecimal: [255n],
  packOctal: [8],
  asHexadecimal: [utf8('é')],
});
printCalls('LN', LN, {
  readDecimalOrZero: [lazy('123x')],
  readSigned: [lazy('-17;'), LN.readOctal],
  readInteger: [L.repeat(49), { maxLength: 100 }],
});
printCalls('F', F, {
  readDecimal: [utf8('1.5e3')],
  readDecimalLimited: [utf8('1.23456'), 3],
  readExponential: [utf8('1.5e3')],
  readExponentialLimited: [utf8('1.23456e2'), F.decimalPrecision],
  readHexadecimal: [utf8('ff.8')],
  readOctal: [utf8('17')],
  readSigned: [utf8('-2.5'), F.readDecimal],
});
await printError('a bad column', () => N.readDoubles(utf8('1\n2\nthree\n')));

const scanner = new N.Scanner(B.empty, { decimal: ',' }).reset(utf8('Oslo; -2,5 #7'));
print(
  'row',
  scanner.until(59),
  scanner.skipSpace().double(),
  scanner.skip(1).accept(35),
  scanner.offset,
  scanner.rest(),
  scanner.done,
);

const sum = new ExactSum().add(1e100).add(0.1).add(-1e100);
const merged = new ExactSum().add(0.2).merge(structuredClone(sum.state));
print('exact sum', merged.count, merged.sum, merged.mean, new ExactSum().mean);
print('stored state', new ExactSum().merge([2, 300000, 0, 0, 0n]).sum);

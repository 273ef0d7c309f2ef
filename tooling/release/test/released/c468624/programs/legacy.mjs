// A program that still uses the lossy shims, and their warnings.
import { utf8 } from '@bytestring/bytes-core';
import { pack } from '@bytestring/char8/legacy';
import { Reader, ReaderSync } from '@bytestring/line-io';
import { hGetLine } from '@bytestring/line-io/legacy';
import * as N from '@bytestring/numeric-read/legacy';
import { names, print, printError } from '../../print.mjs';

const warnings = [];
process.on('warning', ({ code }) => warnings.push(code));
process.on('beforeExit', () => warnings.length > 0 && print('warnings', warnings.splice(0)));

print('pack', pack('a\u010a\u{1f63b}'));
for (const type of names('Int Int8 Int16 Int32 Int64 Word Word8 Word16 Word32 Word64'))
  print(
    `read${type}`,
    ...['200;', '-1', '18446744073709551617'].map((text) => N[`read${type}`](utf8(text))),
  );

const reader = new ReaderSync(utf8('a\r\n'));
print('hGetLine', hGetLine(reader), await hGetLine(new Reader(utf8('b\r\n'))));
await printError('hGetLine at the end', () => hGetLine(reader));

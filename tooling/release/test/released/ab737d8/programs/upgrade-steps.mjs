// The upgrade steps of docs/versioning.md for records. ab737d8 ignores the option that it does not know.
import { closeSync, openSync, readFileSync, writeFileSync } from 'node:fs';
import { utf8 } from '@bytestring/bytes-core';
import { descriptor } from '@bytestring/line-io/node';
import { int, recordsSync, RecordWriterSync } from '@bytestring/records';
import { print, printError } from '../../print.mjs';

await printError('a row of empty fields', () => [
  ...recordsSync(utf8('a,b\n,\n1,2\n'), { a: int() }, { skipEmptyRows: false }),
]);

writeFileSync('titled.csv', 'Report\n');
const fd = openSync('titled.csv', 'a');
const writer = new RecordWriterSync(descriptor(fd), { a: int(), b: int() });
writer.write({ a: 1, b: 2 });
writer.close();
closeSync(fd);
print('a table after other text', readFileSync('titled.csv', 'utf8'));

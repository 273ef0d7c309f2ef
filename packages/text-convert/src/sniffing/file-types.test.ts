import { latin1 } from '@bytestring/bytes-core';
import { gzipSync } from 'node:zlib';
import { expect, it } from 'vitest';
import { sniffFileType } from '../index.js';

const member = (name) => `PK\x03\x04${'\0'.repeat(26)}${name}`;

it.each([
  ['gzip', gzipSync('a').toString('latin1')],
  ['zip', member('orders.csv') + member('pixl/a.png')],
  ['xlsx', member('[Content_Types].xml') + member('xl/workbook.xml')],
  ['xlsx', member('xl/workbook.xml')],
  ['ods', member('mimetypeapplication/vnd.oasis.opendocument.spreadsheet')],
  ['tar', `${'a.csv'.padEnd(257, '\0')}ustar\0`],
  ['png', '\x89PNG\r\n\x1a\n'],
  ['parquet', 'PAR1\x15\x04'],
])('recognises %s', (name, head) => {
  expect(sniffFileType(latin1(head))?.name).toBe(name);
});

it.each(['', 'PK,1\n', 'PAR1,5\n', 'GIF89a,12\n', 'BZh9;2\n', '\xff\xfea\0'])(
  'treats %j as text',
  (head) => {
    expect(sniffFileType(latin1(head))).toBeUndefined();
  },
);

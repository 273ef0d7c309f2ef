import { utf8 } from '@bytestring/bytes-core';
import { follow } from '@bytestring/line-io/node';
import { scratchFolder } from '@bytestring/test-kit';
import { once } from 'node:events';
import * as fs from 'node:fs';
import { connect, createServer } from 'node:net';
import { expect, it, onTestFinished } from 'vitest';
import { allColumns, forEachRecord, int, parseCsv, records, sniff, text } from '../index.js';

const scratch = scratchFolder();

it.each([
  ['as it is', (socket) => socket],
  ['after sniff', async (socket) => (await sniff(socket)).source],
])('requires the last line end of a socket %s', async (_, sourceOf) => {
  const server = createServer((socket) => socket.end('n\n1\n12'));
  onTestFinished(() => void server.close());
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const seen = [];
  const read = async (dialect) => {
    const source = await sourceOf(connect(server.address().port, '127.0.0.1'));
    return forEachRecord(source, { n: int() }, ({ n }) => seen.push(n), dialect);
  };
  await expect(read()).rejects.toMatchObject({ code: 'UNEXPECTED_END', line: 3 });
  await read({ requireEnd: false });
  expect(seen).toEqual([1, 1, 12]);
});

it('requires it of any source on request', () => {
  expect(parseCsv('n\n1\r', { requireEnd: true })).toEqual([{ n: '1' }]);
  expect(() => parseCsv(utf8('n\n1'), { requireEnd: true })).toThrow('no line end');
});

it.each([
  ['plain', 'utf8', 'k,v\n', {}],
  ['titled', 'utf8', 'Title\nk,v\n', { skipLines: 1 }],
  ['filtered', 'utf8', 'k,v\n', { where: [{ column: 'k', op: '=', value: 'new' }] }],
  ['UTF-16', 'utf16le', '\ufeffk,v\n', {}],
])(
  'takes the names from the header of a %s file that it follows',
  async (name, encoding, head, dialect) => {
    for (const columns of [allColumns(), { v: text(), k: text() }]) {
      const path = scratch(name);
      fs.writeFileSync(path, `${head}${'"o\nld",1\n'.repeat(20_000)}`, encoding);
      const reading = records(follow(path, { start: 'end', interval: 1 }), columns, dialect);
      fs.appendFileSync(path, 'new,2\n', encoding);
      expect((await reading.next()).value).toEqual({ k: 'new', v: '2' });
      await reading.return();
    }
  },
);

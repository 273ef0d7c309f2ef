import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import { expect, it, onTestFinished } from 'vitest';
import { collect } from '../../test/collect.js';
import { decompressed, Reader, textLines } from '../index.js';

/** Connects to a server that sends `text` and ends. */
async function socketWith(text) {
  const server = createServer((socket) => socket.end(text));
  onTestFinished(() => void server.close());
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return connect(server.address().port, '127.0.0.1');
}

const connected = async (socket) => (await once(socket, 'connect'), socket);
const viaReader = (socket, options) => new Reader(socket, options);

it.each([
  ['a socket that is connecting', (socket) => socket],
  ['a connected socket', connected],
  ['a reader of a socket', viaReader],
  ['a decompressed socket', decompressed],
])('requires the last line end of %s, unless told not to', async (_, sourceOf) => {
  const read = async (options) =>
    collect(textLines(await sourceOf(await socketWith('+OK\r\n:12')), options));
  await expect(read()).rejects.toMatchObject({ code: 'UNEXPECTED_END', line: 2 });
  expect(await read({ requireEnd: false })).toEqual(['+OK', ':12']);
});

it('requires it in readLine too', async () => {
  await expect(new Reader(await socketWith(':12')).readLine()).rejects.toThrow('no line end');
  const lenient = new Reader(await socketWith(':12'), { requireEnd: false });
  expect(await collect(textLines(lenient))).toEqual([':12']);
});

it('does not require it of a pipe', async () => {
  expect(await collect(textLines(spawn('printf', [':12']).stdout))).toEqual([':12']);
});

it('continues a socket whose greeting was read elsewhere', async () => {
  const socket = await socketWith('hi\nrest\n');
  await once(socket, 'readable');
  socket.read(3);
  expect(await collect(textLines(socket))).toEqual(['rest']);
});

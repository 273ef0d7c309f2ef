import * as B from '@bytestring/bytes-core';
import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import { expect, it } from 'vitest';
import { Connection } from './counted-messages.js';

it('carries bodies that hold line ends', async () => {
  const server = createServer({ allowHalfOpen: true }, async (socket) => {
    const connection = new Connection(socket);
    for (let body; (body = await connection.receive());) await connection.send(B.reverse(body));
    await connection.close();
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const client = new Connection(connect(server.address().port, '127.0.0.1'));
  const bodies = [B.hex('0d0a0d0aff00'), B.empty, B.replicate(60_000, 0x0a)];
  for (const body of bodies) await client.send(body);
  await client.close();
  for (const body of bodies) expect(await client.receive()).toEqual(B.reverse(body));
  expect(await client.receive()).toBeUndefined();
  server.close();
});

// frames.ts PORT answers each frame from a server with its id and its size.
import { ByteWriter } from '@bytestring/builder';
import type { Cursor } from '@bytestring/bytes-core/binary';
import { type ByteString, Reader, Writer } from '@bytestring/prelude';
import { connect } from 'node:net';

const socket = connect({ port: Number(process.argv[2]), host: '127.0.0.1', allowHalfOpen: true });
const [reader, writer] = [new Reader(socket), new Writer(socket)];

function parse(cursor: Cursor): { id: number; body: ByteString } {
  return { id: cursor.zigzag(), body: cursor.bytes(cursor.uint24BE()) };
}

for (let frame; (frame = await reader.readWith(parse, { limit: 1_000_000 }));) {
  await writer.write(new ByteWriter().zigzag(frame.id).uint32BE(frame.body.length));
  await writer.flush();
}
await writer.close();

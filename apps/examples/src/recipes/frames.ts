// frames.ts PORT answers each frame from a server with a line that has its id and its size.
import { type ByteString, type Cursor, forEachFrame, Writer } from 'bytestring';
import { connect } from 'node:net';

const socket = connect({ port: Number(process.argv[2]), host: '127.0.0.1', allowHalfOpen: true });
const writer = new Writer(socket);

function parse(cursor: Cursor): { id: number; body: ByteString } {
  return { id: cursor.zigzag(), body: cursor.bytes(cursor.uint24BE()) };
}

async function answer({ id, body }: ReturnType<typeof parse>): Promise<void> {
  await writer.writeLine(`${id} ${body.length}`);
  await writer.flush();
}

await forEachFrame(socket, parse, answer, { limit: 1_000_000, keepOpen: true });
await writer.close();

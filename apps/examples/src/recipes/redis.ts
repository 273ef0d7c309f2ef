// redis.ts PORT COMMAND… sends the commands at once, and prints each reply.
import { type Cursor, forEachFrame, toInt } from 'bytestring';
import { connect } from 'node:net';

function reply(cursor: Cursor): unknown {
  const [type, rest] = [cursor.stringUtf8(1), cursor.until('\r\n')];
  if (type === '+') return String(rest);
  if (type === '-') return { error: String(rest) };
  if (!':$*'.includes(type)) throw new Error(`Unknown type ${JSON.stringify(type)}.`);
  const number = toInt(rest);
  if (type === ':') return number;
  if (number < 0) return null;
  if (type === '$') return cursor.within(number + 2, () => cursor.stringUtf8(number));
  const items = [];
  while (items.length < number) items.push(reply(cursor));
  return items;
}

const [port, ...commands] = process.argv.slice(2);
const socket = connect(Number(port), '127.0.0.1');
for (const words of commands.map((command) => command.split(' '))) {
  const strings = words.map((word) => `$${Buffer.byteLength(word)}\r\n${word}\r\n`);
  socket.write(`*${words.length}\r\n${strings.join('')}`);
}

let waiting = commands.length;
function print(value: unknown): void {
  console.log(JSON.stringify(value));
  if (--waiting === 0) socket.end();
}
await forEachFrame(socket, reply, print, { signal: AbortSignal.timeout(2000) });
if (waiting > 0) throw new Error('The server closed the connection.');

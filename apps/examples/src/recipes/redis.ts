// redis.ts PORT WORD… sends one command, and prints the reply.
import { Reader, toInt, utf8, Writer } from '@bytestring/prelude';
import { connect } from 'node:net';

const [port, ...words] = process.argv.slice(2);
const socket = connect(Number(port), '127.0.0.1');
const reader = new Reader(socket, { signal: AbortSignal.timeout(2000) });
const writer = new Writer(socket, { newline: 'crlf' });

async function reply(): Promise<unknown> {
  const line = await reader.readLine();
  if (!line) throw new Error('The server closed the connection.');
  const [type, rest] = [String(line.slice(0, 1)), line.slice(1)];
  if (type === '+') return String(rest);
  if (!':$*'.includes(type)) throw new Error(JSON.stringify(String(rest)));
  const number = toInt(rest);
  if (type === ':') return number;
  if (number < 0) return null;
  if (type === '$') return String((await reader.readExact(number + 2)).slice(0, -2));
  const items = [];
  while (items.length < number) items.push(await reply());
  return items;
}

await writer.writeLine(`*${words.length}`);
for (const word of words) await writer.writeLine(`$${utf8(word).length}\r\n${word}`);
await writer.flush();
console.log(JSON.stringify(await reply()));
await reader.close();

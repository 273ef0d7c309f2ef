// multipart.ts FOLDER serves on a free port, saves each part that is posted, and answers with their types.
import { equalsIgnoreCase, Reader, split, strip, writeFile } from 'bytestring/node';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';

let saved = 0;

async function saveParts(reader: Reader, boundary: string): Promise<Record<number, string>> {
  const types: Record<number, string> = {};
  await reader.readUntil(`--${boundary}`);
  while (String(await reader.readExact(2)) !== '--') {
    const id = saved++;
    types[id] = 'text/plain';
    for (let header; (header = await reader.readLine())?.length;) {
      const [name, value] = split(header, ':', 2);
      if (value && equalsIgnoreCase(name!, 'content-type')) types[id] = String(strip(value));
    }
    await writeFile(`${process.argv[2]!}/${id}`, reader.streamUntil(`\r\n--${boundary}`));
  }
  return types;
}

const server = createServer((request, response) => {
  const boundary = /boundary="?([^";]+)/.exec(request.headers['content-type'] ?? '')?.[1] ?? '';
  const reader = new Reader(request, { requireEnd: true, maxLineLength: 8192 });
  void saveParts(reader, boundary)
    .then(
      (types) => response.end(JSON.stringify(types)),
      () => response.writeHead(400).end(),
    )
    .finally(() => reader.close());
});
server.listen(0, '127.0.0.1', () => console.log((server.address() as AddressInfo).port));

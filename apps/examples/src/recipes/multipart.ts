// multipart.ts FOLDER serves on a free port, and saves each part that is posted.
import { Reader, writeFile } from '@bytestring/prelude/node';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';

let saved = 0;

async function saveParts(reader: Reader, boundary: string): Promise<void> {
  await reader.readUntil(`--${boundary}`);
  while (String(await reader.readExact(2)) !== '--') {
    while ((await reader.readLine())?.length); // The headers.
    await writeFile(`${process.argv[2]!}/${saved++}`, reader.streamUntil(`\r\n--${boundary}`));
  }
}

const server = createServer((request, response) => {
  const boundary = /boundary="?([^";]+)/.exec(request.headers['content-type'] ?? '')?.[1] ?? '';
  const reader = new Reader(request, { requireEnd: true, maxLineLength: 8192 });
  void saveParts(reader, boundary)
    .then(
      () => 204,
      () => 400,
    )
    .then((status) => response.writeHead(status).end())
    .finally(() => reader.close());
});
server.listen(0, '127.0.0.1', () => console.log((server.address() as AddressInfo).port));

import { once } from 'node:events';
import { createServer } from 'node:http';
import { expect, it } from 'vitest';
import { fetchJsonLines } from './json-lines.js';

it('reads values that are cut anywhere, up to a bad line', async () => {
  const server = createServer((_, response) => {
    for (const byte of Buffer.from('{"price":"€\u2028"}\r\n\n[2]\noops'))
      response.write(Uint8Array.of(byte));
    response.end();
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const values = fetchJsonLines(`http://127.0.0.1:${server.address().port}/`);
  expect([(await values.next()).value, (await values.next()).value]).toEqual([
    { price: '€\u2028' },
    [2],
  ]);
  await expect(values.next()).rejects.toThrow('Line 4 is not JSON');
  server.close();
});

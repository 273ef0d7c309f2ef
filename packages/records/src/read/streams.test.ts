import { Readable, Writable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { setTimeout as delay } from 'node:timers/promises';
import * as consumers from 'node:stream/consumers';
import { expect, it } from 'vitest';
import * as R from '../index.js';

const columns = { id: R.int() };

function* endless(counter, item) {
  for (; ; counter.count++) yield item;
}

it('converts through pipeThrough', async () => {
  const output = new Blob(['id;x\n1;a\n2;b'])
    .stream()
    .pipeThrough(R.recordStream(columns))
    .pipeThrough(R.formatStream(columns, R.jsonArray()));
  expect(await consumers.json(output)).toEqual([{ id: 1 }, { id: 2 }]);
});

it("converts through Node's pipeline", async () => {
  const chunks = [];
  const target = new Writable({ write: (chunk, _, done) => (chunks.push(chunk), done()) });
  const source = Readable.from([Buffer.from('id\n1'), Buffer.from('2\n3\n')]);
  await pipeline(source, R.recordStream(columns), R.formatStream(columns, R.jsonLines), target);
  expect(String(Buffer.concat(chunks))).toBe('{"id":12}\n{"id":3}\n');
});

it('delivers the records before a bad row, and then fails with its error', async () => {
  const seen = [];
  const source = Readable.from([Buffer.from('id\n1\n2\nx\n4\n')]);
  const reading = pipeline(source, R.recordStream(columns), async (all) => {
    for await (const { id } of all) seen.push(id);
  });
  await expect(reading).rejects.toMatchObject({ line: 4, column: 'id' });
  expect(seen).toEqual([1, 2]);
});

it('fails with the error of its source, or of a record', async () => {
  const failing = new ReadableStream({ pull: (controller) => controller.error(new Error('cut')) });
  await expect(failing.pipeThrough(R.recordStream(columns)).getReader().read()).rejects.toThrow(
    'cut',
  );
  const output = Readable.toWeb(Readable.from([{ id: 'x' }])).pipeThrough(R.formatStream(columns));
  await expect(consumers.text(output)).rejects.toThrow('Record 1, column "id"');
});

it.each([
  ['recordStream', () => R.recordStream(columns, R.jsonLines), Buffer.from('{"id":1}\n'), 100],
  ['formatStream', () => R.formatStream(columns), { id: 1e15 }, 10_000],
])('%s takes only as much as is read, and cancels its source', async (_, create, item, limit) => {
  const counter = { count: 0 };
  const items = endless(counter, item);
  const { promise, resolve } = withResolvers();
  const source = new ReadableStream({
    pull: (controller) => controller.enqueue(items.next().value),
    cancel: resolve,
  });
  const reader = source.pipeThrough(create()).getReader();
  await reader.read();
  await delay(20);
  expect(counter.count).toBeLessThan(limit);
  await reader.cancel('enough');
  expect(await promise).toBe('enough');
});

function withResolvers() {
  let resolve;
  const promise = new Promise((given) => (resolve = given));
  return { promise, resolve };
}

it('sends a record when its input pauses', async () => {
  const { readable, writable } = R.formatStream(columns);
  void writable.getWriter().write({ id: 7 });
  expect(new TextDecoder().decode((await readable.getReader().read()).value)).toBe('id\r\n7\r\n');
});

import * as B from '@bytestring/bytes-core';
import { file } from '@bytestring/line-io/node';
import { scratchFolder, thrownBy } from '@bytestring/test-kit';
import { createReadStream, writeFileSync } from 'node:fs';
import { PassThrough } from 'node:stream';
import { setImmediate } from 'node:timers/promises';
import { describe, expect, it } from 'vitest';
import { times } from '../../test/random.js';
import * as R from '../index.js';

const scratch = scratchFolder();
const columns = { id: R.int(), name: R.text() };

const draining = (iterate, unpack) => async (source, fn, dialect) => {
  for await (const item of iterate(source, dialect))
    for (const each of unpack(item)) await fn(each);
};
const ofRow = ([id, name]) => ({ id: Number(id), name });
const ofBatch = ({ length, columns: { id, name } }) =>
  times(length, (i) => ({ id: id[i], name: name[i] }));

/** Each way to read, as a function that passes records to a callback. */
const SYNC = {
  forEachRecordSync: async (source, fn, dialect) =>
    R.forEachRecordSync(source, columns, fn, dialect),
  forEachRowSync: async (source, fn, dialect) =>
    R.forEachRowSync(source, (row) => fn(ofRow(row)), dialect),
  recordsSync: draining(
    (source, dialect) => R.recordsSync(source, columns, dialect),
    (each) => [each],
  ),
  rowsSync: draining(R.rowsSync, (row) => [ofRow(row)]),
  columnBatchesSync: draining(
    (source, dialect) => R.columnBatchesSync(source, columns, dialect),
    ofBatch,
  ),
};
const ASYNC = {
  forEachRecord: (source, fn, dialect) => R.forEachRecord(source, columns, fn, dialect),
  forEachRow: (source, fn, dialect) => R.forEachRow(source, (row) => fn(ofRow(row)), dialect),
  records: draining(
    (source, dialect) => R.records(source, columns, dialect),
    (each) => [each],
  ),
  rows: draining(R.rows, (row) => [ofRow(row)]),
  columnBatches: draining((source, dialect) => R.columnBatches(source, columns, dialect), ofBatch),
};

/** An endless source, and a state that records how many chunks were pulled and whether it was closed. */
function endless() {
  const state = { pulled: 0, closed: false };
  const source = {
    [Symbol.iterator]: () => source,
    next: () => ({ value: B.utf8(state.pulled++ === 0 ? 'id,name\n1,a\n' : '2,b\n') }),
    return: () => ((state.closed = true), { done: true }),
  };
  return [source, state];
}

const MANY = times(30_000, (id) => ({ id, name: `name, é\n${id % 1000}` }));
const manyPath = scratch('many.csv');
writeFileSync(manyPath, `id,name\n${MANY.map(({ id, name }) => `${id},"${name}"\r\n`).join('')}`);

describe.each(Object.entries({ ...SYNC, ...ASYNC }))('%s', (_, readAll) => {
  it('delivers records that stay valid, and reports its progress', async () => {
    const [kept, progress] = [[], []];
    await readAll(file(manyPath), (record) => kept.push(record), {
      onProgress: (each) => progress.push(each),
    });
    expect(JSON.stringify(kept)).toBe(JSON.stringify(MANY));
    expect(progress.at(-1)).toEqual({ bytes: B.concat([...file(manyPath)]).length, lines: 60_001 });
  });

  it('delivers the rows before a bad one, and with onInvalid those after', async () => {
    const input = B.utf8('id,name\n1,a\n2\n3,c\n');
    const seen = [];
    const keep = ({ id }) => seen.push(id);
    await expect(readAll(input, keep)).rejects.toMatchObject({ line: 3 });
    await readAll(input, keep, { onInvalid: ({ line }) => seen.push(`line ${line}`) });
    expect(seen).toEqual([1, 1, 'line 3', 3]);
  });

  it('closes its source when it is stopped', async () => {
    const stop = new Error('Enough.');
    const controller = new AbortController();
    const [[thrown, first], [aborted, second]] = [endless(), endless()];
    await expect(
      readAll(thrown, () => {
        throw stop;
      }),
    ).rejects.toBe(stop);
    await expect(
      readAll(aborted, () => controller.abort(stop), { signal: controller.signal }),
    ).rejects.toBe(stop);
    expect([first, second]).toEqual(Array(2).fill({ pulled: 1, closed: true }));
  });

  it('lets a callback read other records', async () => {
    const seen = [];
    const inner = () => [...R.recordsSync(B.utf8('name\nx\n'), { name: R.text() })][0].name;
    await readAll(B.utf8('id,name\n1,a\n2,b\n'), ({ name }) => seen.push(name + inner()));
    expect(seen).toEqual(['ax', 'bx']);
  });
});

describe.each(Object.entries(ASYNC))('%s', (_, readAll) => {
  it('reads Node streams and web streams', async () => {
    for (const source of [
      createReadStream(manyPath),
      new Blob([...file(manyPath)].map((chunk) => chunk.toUint8Array())).stream(),
    ]) {
      let sum = 0;
      await readAll(source, ({ id }) => void (sum += id));
      expect(sum).toBe((29_999 * 30_000) / 2);
    }
  });

  it('waits for a slow consumer', async () => {
    const [source, state] = endless();
    const pulls = [];
    const reading = readAll(source, async () => {
      await setImmediate();
      if (pulls.push(state.pulled) === 3) throw new Error('Enough.');
    });
    await expect(reading).rejects.toThrow('Enough.');
    expect(pulls).toEqual([1, 2, 3]);
  });

  it('delivers a record as soon as it has ended, and can be aborted while it waits', async () => {
    const stream = new PassThrough();
    const controller = new AbortController();
    stream.write('id,name\n1,"a"\r');
    const reading = readAll(stream, () => void setImmediate().then(() => controller.abort()), {
      signal: controller.signal,
    });
    await expect(reading).rejects.toMatchObject({ name: 'AbortError' });
    expect(stream.destroyed).toBe(true);
  });
});

it('closes a source that was never read, and ends a read that is waiting', async () => {
  const [source, state] = endless();
  R.rowsSync(source).return();
  const rows = R.rows(new PassThrough());
  const waiting = rows.next();
  await setImmediate();
  await rows.return();
  expect([state, await waiting]).toEqual([{ pulled: 0, closed: true }, { done: true }]);
});

it('serves overlapping calls in order', async () => {
  const rows = R.rows(['a\n1\n2\n', '3\n'].map((piece) => B.utf8(piece)));
  expect((await Promise.all(times(5, () => rows.next()))).map(({ value }) => value?.[0])).toEqual([
    '1',
    '2',
    '3',
    undefined,
    undefined,
  ]);
});

it('keeps several open readers independent', () => {
  const readers = times(3, () => R.recordsSync(file(manyPath), columns));
  readers[1].next();
  const ids = times(20_000, () => readers.map((reader) => reader.next().value.id).join());
  expect(ids).toEqual(times(20_000, (i) => [i, i + 1, i].join()));
});

it('returns typed arrays for numbers, with NaN for what is missing', () => {
  const kinds = { a: R.optional(R.int()), b: R.optional(R.integer()), c: R.optional(R.text()) };
  expect([...R.columnBatchesSync(B.utf8('a,b,c\n1,2,x\n"",,\n'), kinds)]).toEqual([
    { length: 2, columns: { a: Float64Array.of(1, NaN), b: [2n, undefined], c: ['x', undefined] } },
  ]);
});

it('rejects an async callback in a synchronous reader', () => {
  expect(thrownBy(() => R.forEachRowSync(B.empty, async () => undefined)).code).toBe(
    'INVALID_ARGUMENT',
  );
});

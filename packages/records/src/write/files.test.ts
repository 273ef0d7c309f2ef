import { file, fileSink } from '@bytestring/line-io/node';
import { MISHAP, runModule, scratchFolder } from '@bytestring/test-kit';
import * as fs from 'node:fs';
import { expect, it } from 'vitest';
import * as R from '../index.js';

const scratch = scratchFolder();
const columns = { n: R.int() };
const content = (path) => fs.readFileSync(path, 'utf8');

function* numbers(count) {
  for (let n = 0; n < count; n++) yield { n };
}

function* failing() {
  yield* numbers(50_000);
  throw MISHAP;
}

it.each([R.writeRecords, R.writeRecordsSync])(
  '$name leaves no trace of a failure',
  async (write) => {
    const folder = fs.mkdtempSync(scratch('failed'));
    fs.writeFileSync(`${folder}/old`, 'old');
    for (const path of [`${folder}/old`, `${folder}/new`]) {
      await expect(async () => write(fileSink(path), columns, failing())).rejects.toBe(MISHAP);
      await expect(async () => write(fileSink(path), columns, [], { eol: 1 })).rejects.toThrow(
        'eol',
      );
    }
    expect([fs.readdirSync(folder), content(`${folder}/old`)]).toEqual([['old'], 'old']);
  },
);

it.each([R.RecordWriter, R.RecordWriterSync])(
  '$name commits only when it closes',
  async (Class) => {
    const path = scratch(Class.name);
    const writer = new Class(fileSink(path), columns);
    for (const record of numbers(20_000)) await writer.write(record);
    await expect(async () => writer.flush()).rejects.toThrow('atomic: false');
    expect([fs.existsSync(path), Symbol.dispose in writer, Symbol.asyncDispose in writer]).toEqual([
      false,
      false,
      false,
    ]);
    await writer.close();
    expect(R.parseCsv(content(path), { columns })).toHaveLength(20_000);
  },
);

it('appends the records of a file to that file once', () => {
  const path = scratch('doubled');
  R.writeRecordsSync(fileSink(path), columns, numbers(100_000));
  const sink = fileSink(path, { append: true });
  expect(R.writeRecordsSync(sink, columns, R.recordsSync(file(path), columns))).toBe(100_000);
});

it.each([
  [`writer.write({ n: 1 })`, 1],
  [`writer.write({ n: 1 }); writer.flush()`, 0],
  [`writer.write({ n: 1 }); writer.abort()`, 0],
])('ends the process after %s with %i', (program, status) => {
  const result = runModule(`
    import { int, RecordWriterSync } from '@bytestring/records';
    const writer = new RecordWriterSync({ writeSync: (bytes) => bytes.length }, { n: int() });
    ${program}`);
  expect([result.status, result.stderr.includes('Output was lost')]).toEqual([
    status,
    status === 1,
  ]);
});

import { checkReading, checkWriting } from '@bytestring/test-kit';
import { it } from 'vitest';
import * as R from '../index.js';

const columns = { word: R.text(0) };
const plain = (options) => ({ ...options, header: false });

const READERS = {
  forEachRecord: (read, source, see, options) =>
    read(source, columns, ({ word }) => void see(word), plain(options)),
  forEachRow: (read, source, see, options) => read(source, (row) => void see(row), plain(options)),
  async records(read, source, see, options) {
    for await (const { word } of read(source, columns, plain(options))) see(word);
  },
  async rows(read, source, see, options) {
    for await (const row of read(source, plain(options))) see(row);
  },
  async columnBatches(read, source, see, options) {
    for await (const batch of read(source, columns, plain(options)))
      batch.columns.word.forEach(see);
  },
};

for (const suffix of ['', 'Sync']) {
  it.each(Object.keys(READERS))(`%s${suffix} handles misbehaving sources`, (name) =>
    checkReading((...args) => READERS[name](R[name + suffix], ...args), suffix === 'Sync'),
  );

  it(`RecordWriter${suffix} handles misbehaving sinks`, () =>
    checkWriting(async (target, lines) => {
      const writer = new R[`RecordWriter${suffix}`](target, columns, plain({ newline: 'lf' }));
      try {
        for (const word of lines) {
          await writer.write({ word });
          await writer.flush();
        }
      } finally {
        await writer.close();
      }
    }, suffix === 'Sync'));
}

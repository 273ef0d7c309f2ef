// Tests the threaded algorithm without races: the parts are read on this thread, in pieces of a chosen
// size.
import * as B from '@bytestring/bytes-core';
import { pinFile } from '@bytestring/line-io/node';
import { forAllSeeds, scratchFolder } from '@bytestring/test-kit';
import { writeFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { pick, times } from '../../test/random.js';
import { FILE_START } from '../scan/format.js';
import { groupsOf, summarizeSync } from '../index.js';
import { Aggregator } from '../summary/aggregator.js';
import { newProgressCounter } from './progress.js';
import { readParts } from './parts.js';
import { mergeParts, readerFrom } from './merge-parts.js';

const scratch = scratchFolder();

function finished(steps) {
  for (;;) {
    const { done, value } = steps.next();
    if (done) return value;
  }
}

function inParts(bytes, query, dialect, pieceSize) {
  writeFileSync(scratch('input'), bytes.toUint8Array());
  const file = { pinned: pinFile(scratch('input')), progressCounter: newProgressCounter() };
  const owners = new Int32Array(Math.ceil(bytes.length / pieceSize));
  owners[0] = 1;
  const partition = { file, shape: { names: ['k', 'v', 'note'], width: 3 }, pieceSize, owners };
  const job = { partition, query, dialect, continuesOnInvalid: dialect.onInvalid !== undefined };
  const parts = [2, 3, 4].flatMap((thread) => finished(readParts(job, thread)));
  const aggregator = new Aggregator(query, dialect);
  const first = readerFrom(file, aggregator, FILE_START);
  // `summarizeFile` starts its threads after the sample, which is longer than these files.
  first.parser.isDetecting = false;
  finished(mergeParts(file, aggregator, first, structuredClone(parts)));
  return aggregator.finish();
}

function outcome(summarize, continuesOnInvalid) {
  const errors = [];
  const keep = (error) => errors.push({ ...error, message: error.message });
  try {
    const summary = summarize({
      delimiter: ';',
      comment: '#',
      decimal: '.',
      onInvalid: continuesOnInvalid ? keep : undefined,
    });
    return {
      errors,
      groups: [...groupsOf(summary)],
      missing: summary.missing,
      notices: summary.notices,
    };
  } catch (error) {
    if (!B.isByteStringError(error)) throw error;
    keep(error);
    return { errors };
  }
}

it('has the same result and errors as one thread, wherever the boundaries fall', () => {
  forAllSeeds(120, (random) => {
    const newline = pick(random, ['\n', '\r\n']);
    const plain = () =>
      `${pick(random, ['a', 'b', 'c'])};${pick(random, ['1', '2', '1,000', '2.500'])};x`;
    const odd = [
      () => `a;1;"${times(random(60), plain).join(newline)}"`,
      () => pick(random, ['a;;x', '#b;5;x', '']),
      () => pick(random, ['a;x;x', 'a;1', '"a"b;1;x']),
      () => pick(random, ['a;0,5;x', 'a;$5;x', 'a;5%;x', '\xe9;1;x', '\xc3\xa9;1;x', 'a;1;"x']),
    ].slice(0, 1 + random(4));
    const rows = times(200, () => (random(25) ? plain() : pick(random, odd)()));
    rows[random(rows.length)] = 'c;0.25;x';
    const bytes = B.latin1(['k;v;note', ...rows].join(newline));
    const query = { by: 'k', value: 'v' };
    const [continuesOnInvalid, pieceSize] = [random(2) === 0, 30 + random(300)];
    expect(
      outcome((dialect) => inParts(bytes, query, dialect, pieceSize), continuesOnInvalid),
    ).toEqual(outcome((dialect) => summarizeSync(bytes, query, dialect), continuesOnInvalid));
  });
});

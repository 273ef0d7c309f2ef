import * as B from '@bytestring/bytes-core';
import { decompressed } from '@bytestring/line-io';
import { forAllSeeds, randomChunks, thrownBy } from '@bytestring/test-kit';
import { PassThrough } from 'node:stream';
import { gzipSync } from 'node:zlib';
import { expect, it } from 'vitest';
import { pick, times } from '../../test/random.js';
import { events } from '../../test/reading.js';
import { containerOutput, forEachRecord, int, jsonLines, records, sniff } from '../index.js';

const time = '2026-03-01T10:00:00.123456789Z';
const FORMATS = {
  docker: (stream, text, isPartial) =>
    `${JSON.stringify({ log: isPartial ? text : `${text}\n`, stream, time })}\n`,
  cri: (stream, text, isPartial) => `${time} ${stream} ${isPartial ? 'P' : 'F'} ${text}\n`,
};
const outputOf = (source, options) =>
  B.toStringLossy(B.concat([...containerOutput(source, options)]));

it.each(Object.entries(FORMATS))('joins the partial lines of each stream in %s', (_, entry) => {
  forAllSeeds(50, (random) => {
    const pending = { stdout: '', stderr: '' };
    let want = '';
    const log = times(30, (i) => {
      const stream = i > 27 ? Object.keys(pending)[i - 28] : pick(random, Object.keys(pending));
      const [text, isPartial] = [
        pick(random, ['', 'a b', 'é"\\', '\r', ' ']),
        i < 28 && random(2) === 0,
      ];
      pending[stream] += text;
      if (!isPartial) [want, pending[stream]] = [`${want}${pending[stream]}\n`, ''];
      return entry(stream, text, isPartial);
    });
    expect(outputOf(randomChunks(B.utf8(log.join('')), random))).toBe(want);
  });
  expect(outputOf(B.utf8(entry('stdout', 'a', true) + entry('stderr', 'b', true)))).toBe('a\nb');
});

it.each(Object.entries(FORMATS))('gives the lines of the file in %s', async (_, entry) => {
  const log = B.utf8(
    [
      entry('stdout', '{"n"', true),
      entry('stdout', ':1}'),
      entry('stdout', '{"n":2}\r{"n":3}\r'),
      entry('stdout', '{"n":', true),
      entry('stderr', 'warning'),
      entry('stdout', '"x"}'),
      entry('stdout', '{"n":4}'),
    ].join(''),
  );
  const want = [1, 3, 3, 5, 4, 7];
  const seen = events(containerOutput(log), { n: int() }, jsonLines);
  expect(seen.map((event) => event.line ?? event[0])).toEqual(want);

  const lines = [];
  const stream = new Blob([gzipSync(log.toUint8Array())]).stream();
  const { source, dialect } = await sniff(containerOutput(decompressed(stream)));
  const onInvalid = ({ line }) => lines.push(line);
  await forEachRecord(source, { n: int() }, (_, line) => lines.push(line), {
    ...dialect,
    onInvalid,
  });
  expect(lines).toEqual(want);
});

it.each(['plain text', '{"log":"cut', '{"log":1}', `${time} stdin F a`])(
  'reports %j after the output before it',
  (bad) => {
    const log = B.utf8(
      `${FORMATS.cri('stdout', 'a')}\n${bad}\n\0\0${FORMATS.docker('stdout', 'b')}`,
    );
    const chunks = containerOutput(log)[Symbol.iterator]();
    expect(chunks.next().value).toEqual(B.utf8('a\n'));
    expect(thrownBy(() => chunks.next())).toMatchObject({ code: 'INVALID_SYNTAX', line: 3 });
    const lines = [];
    expect([outputOf(log, { onInvalid: ({ line }) => lines.push(line) }), lines]).toEqual([
      'a\nb\n',
      [3],
    ]);
  },
);

it('delivers a line at once, and closes a source that stays open', async () => {
  const stream = new PassThrough();
  stream.write(FORMATS.docker('stdout', '{"n":1}'));
  for await (const record of records(containerOutput(stream), { n: int() }, jsonLines)) {
    expect(record).toEqual({ n: 1 });
    break;
  }
  expect(stream.destroyed).toBe(true);
});

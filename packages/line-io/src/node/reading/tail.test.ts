import * as B from '@bytestring/bytes-core';
import { forAllSeeds, randomBytes, scratchFolder } from '@bytestring/test-kit';
import * as fs from 'node:fs';
import { setTimeout as delay } from 'node:timers/promises';
import { describe, expect, it, vi } from 'vitest';
import { collect, text } from '../../../test/collect.js';
import { pausedClock } from '../../../test/paused-clock.js';
import * as IO from '../../index.js';
import { BackwardSplitter } from '../../lines/backwards.js';
import * as N from '../index.js';

const scratch = scratchFolder();
const make = (name, data) => (fs.writeFileSync(scratch(name), data), scratch(name));
const CUTS = [
  {},
  { newline: 'any' },
  { newline: 'lf' },
  { delimiter: 'a' },
  { delimiter: '\n\n' },
  { delimiter: 'a\na' },
];

function someInput(random) {
  const input = B.pack(randomBytes(random, random(30), [0x61, 0x0a, 0x0a, 0x0d]));
  return [input, { ...CUTS[random(CUTS.length)], keepEnds: random(2) === 1 }];
}

it('finds the same lines backwards as forwards, for any block size', () => {
  forAllSeeds(2000, (random) => {
    const [input, options] = someInput(random);
    const splitter = new BackwardSplitter(options);
    const found = [];
    for (let end = input.length, start; end > 0; end = start) {
      start = Math.max(end - 1 - random(6), 0);
      found.push(...splitter.push(input.slice(start, end), start, start === 0));
    }
    expect(found.reverse().map(text)).toEqual([...IO.linesSync(input, options)].map(text));
  });
});

it('returns offsets from which reading can resume', () => {
  forAllSeeds(300, (random) => {
    const [input, options] = someInput(random);
    const path = make('resumed', B.append(B.utf8(random(2) ? '\ufeff' : ''), input).toUint8Array());
    const placed = [...IO.linesWithOffsetsSync(N.file(path), options)];
    expect(placed.map(({ line }) => line)).toEqual([...IO.linesSync(input, options)]);
    const done = random(placed.length + 1);
    const start = placed[done - 1]?.nextOffset ?? 0;
    expect([...IO.linesWithOffsetsSync(N.file(path, { start }), options)]).toEqual(
      placed.slice(done),
    );
  });
});

it('counts UTF-16 offsets in bytes of the original input', async () => {
  const placed = await collect(IO.linesWithOffsets(Buffer.from('\ufeffé😻\r\nb', 'utf16le')));
  expect(placed.map(({ offset, nextOffset }) => [offset, nextOffset])).toEqual([
    [2, 12],
    [12, 14],
  ]);
});

describe.each(['', 'Sync'])('linesReversed%s', (suffix) => {
  const reversed = (...args) => collect(N[`linesReversed${suffix}`](...args));
  const last = async (...args) => (await N[`lastLines${suffix}`](...args)).map(String);

  it('reads a file of many blocks, with a long line and a byte order mark', async () => {
    const lines = [
      'first',
      'x'.repeat(300_000),
      ...Array.from({ length: 30_000 }, (_, i) => `${i}`),
    ];
    const path = make(`long${suffix}`, `\ufeff${lines.join('\r\n')}\r\n`);
    expect((await reversed(path)).reverse().join() === lines.join()).toBe(true);
    expect([await last(path, 2, { maxLineLength: 9 }), await last(path, 0)]).toEqual([
      ['29998', '29999'],
      [],
    ]);
    await expect(reversed(path, { maxLineLength: 99 })).rejects.toMatchObject({
      code: 'LINE_TOO_LONG',
    });
  });

  it('reads short, empty and pseudo-files, and throws for unsupported files', async () => {
    expect([await last(make('short', 'a\n\nb'), 9), await last(make('none', ''), 9)]).toEqual([
      ['a', '', 'b'],
      [],
    ]);
    for (const path of ['/proc/filesystems'].filter(fs.existsSync))
      expect(await last(path, Infinity)).toEqual([...IO.textLinesSync(N.file(path))]);
    await expect(last(make('wide', Buffer.from('\ufeffa', 'utf16le')), 1)).rejects.toThrow(
      'UTF-16LE',
    );
    await expect(last(scratch(), 1)).rejects.toThrow('lastLines: expected a regular file');
    await expect(last(scratch('short'), 1, { signal: AbortSignal.abort() })).rejects.toThrow(
      'aborted',
    );
  });
});

describe('follow', () => {
  /** Follows a new file while `act` runs, which can wait until the expected lines have been read. */
  async function following(name, content, options, act) {
    const path = make(name, content);
    const stopping = new AbortController();
    const seen = [];
    const source = N.follow(path, { interval: 2, signal: stopping.signal, ...options });
    const reading = IO.forEachLine(source, (line) => void seen.push(String(line)));
    const sees = (...lines) =>
      vi.waitFor(() => expect(seen).toEqual(lines), { timeout: 10_000, interval: 2 });
    await act(path, sees);
    stopping.abort(new Error('enough'));
    await expect(reading).rejects.toThrow('enough');
  }

  it.each([
    [0, ['a', 'b', 'half']],
    [2, ['b', 'half']],
    ['end', ['half']],
    [99, ['a', 'b', 'half']],
  ])('starts at %j, and waits for the end of a line', (start, lines) =>
    following('grows', 'a\nb\nha', { start }, async (path, sees) => {
      await delay(30);
      fs.appendFileSync(path, 'lf\nunfinished');
      await sees(...lines);
    }),
  );

  it('finishes a rotated file before the new one', () =>
    following('rotated', 'a\nha', {}, async (path, sees) => {
      await sees('a');
      const clock = pausedClock();
      fs.renameSync(path, `${path}.1`);
      await clock.nextPoll();
      fs.writeFileSync(path, 'new\n');
      await clock.nextPoll();
      fs.appendFileSync(`${path}.1`, 'lf\nnever');
      clock.resume();
      await sees('a', 'half', 'never', 'new');
    }));

  it('starts again after a truncation, even if the file has grown past its old size', () =>
    following('truncated', 'one\n', {}, async (path, sees) => {
      await sees('one');
      fs.writeFileSync(path, 'b\n');
      await sees('one', 'b');
      fs.writeFileSync(path, 'longer\n', { flag: 'r+' });
      await sees('one', 'b', 'longer');
    }));

  it('counts offsets in the file that a line is in', async () => {
    const path = make('placed', 'aaaa\nbbbb\nha');
    const lines = IO.linesWithOffsets(N.follow(path, { start: 5, interval: 2 }));
    const next = async () =>
      Object.values((await lines.next()).value)
        .slice(0, 3)
        .join(' ');
    const seen = [await next()];
    fs.writeFileSync(path, '\ufeffc\n');
    seen.push(await next(), await next());
    fs.renameSync(make('next', 'dd\n'), path);
    seen.push(await next());
    await lines.return();
    expect(seen).toEqual(['bbbb 5 10', 'ha 10 13', 'c 3 5', 'dd 0 3']);
  });

  it.runIf(process.platform === 'linux')(
    'closes the file when it is stopped in a wait',
    async () => {
      const path = make('quiet', '');
      const isOpen = () =>
        fs
          .readdirSync('/proc/self/fd')
          .some(
            (fd) =>
              fs.statSync(`/proc/self/fd/${fd}`, { throwIfNoEntry: false })?.ino ===
              fs.statSync(path).ino,
          );
      const lines = IO.lines(N.follow(path, { interval: 60_000 }));
      const waiting = lines.next();
      await vi.waitFor(() => expect(isOpen()).toBe(true));
      await lines.return();
      expect((await waiting).done).toBe(true);
      await vi.waitFor(() => expect(isOpen()).toBe(false));
    },
  );
});

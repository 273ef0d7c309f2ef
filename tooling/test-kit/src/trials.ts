// Checks that every reader and writer must pass when its source or sink misbehaves.
import { setImmediate } from 'node:timers/promises';
import { expect, vi } from 'vitest';
import {
  misbehavingSinks,
  misbehavingSources,
  MISHAP,
  type Trial,
  witnessSinks,
} from './misbehaving.js';

const ABORTED = new Error('aborted');

const textOf = (chunks: Uint8Array[]): string => Buffer.concat(chunks).toString();

async function outcomeOf(action: () => unknown): Promise<unknown> {
  try {
    await action();
    return 'done';
  } catch (error) {
    return (error as { code?: string }).code ?? error;
  }
}

const waitUntilReleased = (trial: Pick<Trial<unknown>, 'name' | 'isReleased'>): Promise<unknown> =>
  vi.waitFor(() => expect(trial.isReleased(), trial.name).toBe(true), { interval: 1 });

/** Reads `source`, and calls `see` with each line, without its line end. */
export type Reading = (
  source: never,
  see: (line: unknown) => void,
  options: { signal: AbortSignal },
) => unknown;

/** Checks that `read` delivers every complete line, then throws the error, and releases the source. */
export async function checkReading(read: Reading, isSync: boolean): Promise<void> {
  const chunks = ['one\ntw', 'o\r', '\nthree\nfour\n', 'fi'].map((text) => Buffer.from(text));
  for (const trial of misbehavingSources(chunks)) {
    if (isSync && !trial.isSync) break;
    const { name, mishap, subject, passed } = trial;
    const stopping = new AbortController();
    const seen: string[] = [];
    const outcome = outcomeOf(() =>
      read(subject as never, (line) => seen.push(String(line)), { signal: stopping.signal }),
    );
    if (mishap === 'stall') {
      for (let i = 0; i < 4 * chunks.length; i++) await setImmediate();
      stopping.abort(ABORTED);
    }

    const expected = {
      end: 'done',
      fail: MISHAP,
      close: 'ERR_STREAM_PREMATURE_CLOSE',
      stall: ABORTED,
    };
    expect(await outcome, name).toBe(expected[mishap]);
    const lines = textOf(passed).split(/\r?\n/);
    if (mishap !== 'end' || lines.at(-1) === '') lines.pop();
    // A CR at the very end may or may not count as a line end.
    const certainLines = (all: string[]): string[] => (passed.length === 2 ? all.slice(0, 1) : all);
    expect(certainLines(seen), name).toEqual(certainLines(lines));
    await waitUntilReleased(trial);
  }
}

/** Writes each line to `target` and flushes it, and closes the writer whatever happens. */
export type Writing = (target: never, lines: string[]) => unknown;

/**
 * Checks that `write` succeeds only if every byte arrived and the sink closed cleanly, and that it releases
 * the sink.
 */
export async function checkWriting(write: Writing, isSync: boolean): Promise<void> {
  const lines = ['one', 'two', 'three'];
  const whole = `${lines.join('\n')}\n`;
  for (const trial of misbehavingSinks(lines.length + 3)) {
    if (isSync && !trial.isSync) break;
    const { name, mishap, subject, passed } = trial;
    const outcome = await outcomeOf(() => write(subject as never, lines));
    const failure = mishap === 'close' ? /^ERR_STREAM_(PREMATURE_CLOSE|DESTROYED)$/ : /mishap/;
    if (trial.hasStruck()) expect(String(outcome), name).toMatch(failure);
    else expect([outcome, textOf(passed)], name).toEqual(['done', whole]);
    expect(whole.startsWith(textOf(passed)), name).toBe(true);
    await waitUntilReleased(trial);
  }
}

/** Writes all of `lines` to `target`. It closes the writer if they end, and aborts it if they throw. */
export type Exporting = (target: never, lines: Iterable<string>) => unknown;

/** Longer than a writer's buffer, so that some output has been sent when the producer fails. */
const LONG_LINE = 'x'.repeat(70_000);

/** Yields `count` lines, and then throws `MISHAP`. The second line is long. */
export function* failingProducer(count: number): Generator<string> {
  for (let i = 0; i < count; i++) yield i === 1 ? LONG_LINE : `line ${i}`;
  throw MISHAP;
}

/**
 * Checks that `write` throws the producer's error, aborts the sink once with that error, and never closes
 * the sink normally.
 */
export async function checkFailingProducer(write: Exporting, isSync: boolean): Promise<void> {
  for (let count = 0; count <= 3; count++) {
    for (const sink of witnessSinks()) {
      if (isSync && !sink.isSync) break;
      const name = `${sink.name}, after ${count} lines`;
      const outcome = await outcomeOf(() => write(sink.subject as never, failingProducer(count)));
      expect(outcome, name).toBe(MISHAP);
      expect(sink.endings, name).toEqual([MISHAP]);
      await waitUntilReleased(sink);
    }
  }
}

// Sources and sinks of every kind that fail, close, stall or end at every step.
import { Readable, Writable } from 'node:stream';

/** What every one of them fails with. */
export const MISHAP = new Error('mishap');

/** `'close'` is being destroyed without an error, which only a Node stream can be. */
export type Mishap = 'end' | 'fail' | 'close' | 'stall';

interface Specimen<T> {
  readonly subject: T;
  /** Whether it is closed, unlocked and free of listeners, as far as its kind allows. */
  isReleased(): boolean;
}

export interface Trial<T> extends Specimen<T> {
  readonly name: string;
  readonly mishap: Mishap;
  readonly isSync: boolean;
  /** The bytes that a source gave before its mishap, or that a sink has taken. */
  readonly passed: Uint8Array[];
}

const never = (): Promise<never> => new Promise(() => undefined);

const isQuiet = (stream: Readable | Writable): boolean =>
  stream.destroyed && stream.listenerCount('readable') + stream.listenerCount('error') === 0;

type SourceKind = (chunks: Uint8Array[], mishap: Mishap) => Specimen<unknown>;

function iterating(key: symbol, wrap: (step: () => unknown) => unknown): SourceKind {
  return (chunks, mishap) => {
    const rest = chunks.values();
    let isOver = false;
    const step = (): unknown => {
      const next = rest.next();
      if (!next.done) return next;
      if (mishap === 'stall') return never();
      if (mishap === 'fail') throw MISHAP;
      isOver = true;
      return next;
    };
    const stop = (): unknown => {
      isOver = true;
      // A second failure must not hide the first.
      if (mishap === 'fail') throw new Error('cannot close');
      return { done: true };
    };
    const iterator = { next: () => wrap(step), return: () => wrap(stop) };
    return { subject: { [key]: () => iterator }, isReleased: () => isOver };
  };
}

function strike(stream: Readable, mishap: Mishap): void {
  if (mishap === 'end') stream.push(null);
  else if (mishap !== 'stall') stream.destroy(mishap === 'fail' ? MISHAP : undefined);
}

/** `start` sets a Node stream going, and `read` is called when it is to give more. */
function streaming(
  when: 'start' | 'read',
  act: (stream: Readable, chunks: Uint8Array[], mishap: Mishap) => void,
): SourceKind {
  return (given, mishap) => {
    const chunks = [...given];
    const stream: Readable = new Readable({
      read: () => when === 'read' && setImmediate(act, stream, chunks, mishap),
    });
    if (when === 'start') act(stream, chunks, mishap);
    return { subject: stream, isReleased: () => isQuiet(stream) };
  };
}

const SOURCES: [name: string, mishaps: Mishap[], make: SourceKind][] = [
  ['an iterator', ['end', 'fail'], iterating(Symbol.iterator, (step) => step())],
  [
    'an async iterator',
    ['end', 'fail', 'stall'],
    iterating(Symbol.asyncIterator, (step) => Promise.resolve().then(step)),
  ],
  [
    'a slow Node stream',
    ['end', 'fail', 'close', 'stall'],
    streaming('read', (stream, chunks, mishap) =>
      chunks.length > 0 ? stream.push(chunks.shift()) : strike(stream, mishap),
    ),
  ],
  [
    'a Node stream that is ahead',
    ['end', 'fail', 'close', 'stall'],
    streaming('start', (stream, chunks, mishap) => {
      for (const chunk of chunks) stream.push(chunk);
      strike(stream, mishap);
    }),
  ],
  [
    'a Node stream that only emits its error',
    ['fail'],
    streaming('start', (stream, chunks) => {
      for (const chunk of chunks) stream.push(chunk);
      process.nextTick(() => stream.emit('error', MISHAP));
    }),
  ],
  [
    'a web stream',
    ['end', 'fail', 'stall'],
    (given, mishap) => {
      const chunks = [...given];
      const pull = (controller: ReadableStreamDefaultController): void => {
        if (chunks.length > 0) controller.enqueue(chunks.shift());
        else if (mishap === 'end') controller.close();
        else if (mishap === 'fail') controller.error(MISHAP);
      };
      const stream = new ReadableStream({ pull }, { highWaterMark: 0 });
      return { subject: stream, isReleased: () => !stream.locked };
    },
  ],
];

/** Each source gives some of the first `chunks`. Start to read one before asking for the next. */
export function* misbehavingSources(chunks: Uint8Array[]): Generator<Trial<unknown>> {
  for (const [kind, mishaps, make] of SOURCES) {
    for (const mishap of mishaps) {
      for (let step = 0; step <= chunks.length; step++) {
        const passed = chunks.slice(0, step);
        const name = `${kind}, to ${mishap} at step ${step}`;
        yield { name, mishap, passed, isSync: kind === 'an iterator', ...make(passed, mishap) };
      }
    }
  }
}

/** `proceed` counts a step, takes the bytes if there are any, and tells whether the sink still works. */
type SinkKind = (proceed: (bytes?: Uint8Array) => boolean, mishap: Mishap) => Specimen<unknown>;

function plainSink(suffix: string, wrap: (step: () => unknown) => unknown): SinkKind {
  return (proceed) => {
    let isClosed = false;
    const step = (bytes?: Uint8Array): unknown => {
      isClosed ||= !bytes;
      if (!proceed(bytes)) throw MISHAP;
      return bytes?.length;
    };
    const subject = {
      [`write${suffix}`]: (bytes: Uint8Array) => wrap(() => step(bytes)),
      [`close${suffix}`]: () => wrap(step),
    };
    return { subject, isReleased: () => isClosed };
  };
}

const nodeSink: SinkKind = (proceed, mishap) => {
  const step = (done: (error?: Error) => void, bytes?: Uint8Array): void => {
    if (proceed(bytes)) setImmediate(done);
    else if (mishap === 'fail') setImmediate(done, MISHAP);
    else setImmediate(() => stream.destroy(mishap === 'stall' ? MISHAP : undefined));
  };
  const stream: Writable = new Writable({
    write: (bytes: Uint8Array, _, done) => step(done, bytes),
    final: (done) => step(done),
    destroy: (error, done) =>
      setImmediate(() => done(error ?? (mishap !== 'fail' || proceed() ? null : MISHAP))),
  });
  return { subject: stream, isReleased: () => isQuiet(stream) };
};

const webSink: SinkKind = (proceed, mishap) => {
  const stream = new WritableStream<Uint8Array>({
    write(bytes, controller) {
      if (proceed(bytes)) return undefined;
      if (mishap === 'fail') throw MISHAP;
      setImmediate(() => controller.error(MISHAP));
      return never();
    },
    close() {
      if (!proceed()) throw MISHAP;
    },
  });
  return { subject: stream, isReleased: () => !stream.locked };
};

const SINKS: [name: string, mishaps: Mishap[], make: SinkKind][] = [
  ['a SinkSync', ['fail'], plainSink('Sync', (step) => step())],
  ['a Sink', ['fail'], plainSink('', (step) => Promise.resolve().then(step))],
  ['a Node stream', ['fail', 'close', 'stall'], nodeSink],
  ['a web stream', ['fail', 'stall'], webSink],
];

/**
 * Each sink works for fewer than `steps` writes and stages of closing. One that stalls never answers,
 * and then fails. `hasStruck` tells whether it came to that.
 */
export function* misbehavingSinks(
  steps: number,
): Generator<Trial<unknown> & { hasStruck(): boolean }> {
  for (const [kind, mishaps, make] of SINKS) {
    for (const mishap of mishaps) {
      for (let step = 0; step < steps; step++) {
        const passed: Uint8Array[] = [];
        let left = step;
        const proceed = (bytes?: Uint8Array): boolean => {
          if (left-- > 0 && bytes) passed.push(bytes.slice());
          return left >= 0;
        };
        yield {
          name: `${kind}, to ${mishap} at step ${step}`,
          mishap,
          passed,
          isSync: kind === 'a SinkSync',
          hasStruck: () => left < 0,
          ...make(proceed, mishap),
        };
      }
    }
  }
}

/** A sink that works, and tells how its output was ended. */
export interface Witness extends Specimen<unknown> {
  readonly name: string;
  readonly isSync: boolean;
  /** `'closed'` for each normal end, and the reason of each abort. */
  readonly endings: unknown[];
}

const WITNESSES: [name: string, make: (end: (how: unknown) => void) => unknown][] = [
  [
    'a SinkSync',
    (end) => ({
      writeSync: (bytes: Uint8Array) => bytes.length,
      closeSync: () => end('closed'),
      abortSync: end,
    }),
  ],
  [
    'a Sink',
    (end) => ({
      write: (bytes: Uint8Array) => Promise.resolve(bytes.length),
      close: () => Promise.resolve('closed').then(end),
      abort: (reason: unknown) => Promise.resolve(reason).then(end),
    }),
  ],
  [
    'a Node stream',
    (end) =>
      new Writable({
        write: (_bytes, _encoding, done) => setImmediate(done),
        final: (done) => (end('closed'), done()),
        destroy: (error, done) => (error && end(error), done(error)),
      }),
  ],
  ['a web stream', (end) => new WritableStream({ close: () => end('closed'), abort: end })],
];

/** A sink of each kind, for a producer that fails. */
export function* witnessSinks(): Generator<Witness> {
  for (const [name, make] of WITNESSES) {
    const endings: unknown[] = [];
    const subject = make((how) => void endings.push(how));
    const isReleased = (): boolean =>
      subject instanceof Writable ? isQuiet(subject) : !(subject as WritableStream).locked;
    yield { name, subject, endings, isReleased, isSync: name === 'a SinkSync' };
  }
}

// Sources and sinks of every kind that fail, close, stall or end at every step.
import { Readable, Writable } from 'node:stream';

/** The error that all of these sources and sinks fail with. */
export const MISHAP = new Error('mishap');

/**
 * How a source or sink stops. `'close'` means destroyed without an error, which applies only to Node
 * streams.
 */
export type Mishap = 'end' | 'fail' | 'close' | 'stall';

interface Fixture<T> {
  readonly subject: T;
  /** Returns whether the subject is closed, unlocked and free of listeners, as far as its kind allows. */
  isReleased(): boolean;
}

export interface Trial<T> extends Fixture<T> {
  readonly name: string;
  readonly mishap: Mishap;
  readonly isSync: boolean;
  /** The bytes that a source yields before it stops, or that a sink has accepted. */
  readonly passed: Uint8Array[];
}

const never = (): Promise<never> => new Promise(() => undefined);

const isDestroyedAndDetached = (stream: Readable | Writable): boolean =>
  stream.destroyed && stream.listenerCount('readable') + stream.listenerCount('error') === 0;

type SourceFactory = (chunks: Uint8Array[], mishap: Mishap) => Fixture<unknown>;

function iteratorSource(key: symbol, wrap: (step: () => unknown) => unknown): SourceFactory {
  return (chunks, mishap) => {
    const rest = chunks.values();
    let isClosed = false;
    const step = (): unknown => {
      const next = rest.next();
      if (!next.done) return next;
      if (mishap === 'stall') return never();
      if (mishap === 'fail') throw MISHAP;
      isClosed = true;
      return next;
    };
    const stop = (): unknown => {
      isClosed = true;
      // A second failure must not hide the first.
      if (mishap === 'fail') throw new Error('cannot close');
      return { done: true };
    };
    const iterator = { next: () => wrap(step), return: () => wrap(stop) };
    return { subject: { [key]: () => iterator }, isReleased: () => isClosed };
  };
}

function stopStream(stream: Readable, mishap: Mishap): void {
  if (mishap === 'end') stream.push(null);
  else if (mishap !== 'stall') stream.destroy(mishap === 'fail' ? MISHAP : undefined);
}

/** Creates Node streams that call `act` either once at the start, or each time more data is requested. */
function nodeSource(
  when: 'start' | 'read',
  act: (stream: Readable, chunks: Uint8Array[], mishap: Mishap) => void,
): SourceFactory {
  return (given, mishap) => {
    const chunks = [...given];
    const stream: Readable = new Readable({
      read: () => when === 'read' && setImmediate(act, stream, chunks, mishap),
    });
    if (when === 'start') act(stream, chunks, mishap);
    return { subject: stream, isReleased: () => isDestroyedAndDetached(stream) };
  };
}

const SOURCES: [name: string, mishaps: Mishap[], make: SourceFactory][] = [
  ['an iterator', ['end', 'fail'], iteratorSource(Symbol.iterator, (step) => step())],
  [
    'an async iterator',
    ['end', 'fail', 'stall'],
    iteratorSource(Symbol.asyncIterator, (step) => Promise.resolve().then(step)),
  ],
  [
    'a slow Node stream',
    ['end', 'fail', 'close', 'stall'],
    nodeSource('read', (stream, chunks, mishap) =>
      chunks.length > 0 ? stream.push(chunks.shift()) : stopStream(stream, mishap),
    ),
  ],
  [
    'a Node stream that is ahead',
    ['end', 'fail', 'close', 'stall'],
    nodeSource('start', (stream, chunks, mishap) => {
      for (const chunk of chunks) stream.push(chunk);
      stopStream(stream, mishap);
    }),
  ],
  [
    'a Node stream that only emits its error',
    ['fail'],
    nodeSource('start', (stream, chunks) => {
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

/**
 * Yields every kind of source, stopping in every way after each prefix of `chunks`. Start reading each
 * source before requesting the next.
 */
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

/** `proceed` counts a step, records the bytes if there are any, and returns whether the sink still works. */
type SinkFactory = (proceed: (bytes?: Uint8Array) => boolean, mishap: Mishap) => Fixture<unknown>;

function plainSink(suffix: string, wrap: (step: () => unknown) => unknown): SinkFactory {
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

const nodeSink: SinkFactory = (proceed, mishap) => {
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
  return { subject: stream, isReleased: () => isDestroyedAndDetached(stream) };
};

const webSink: SinkFactory = (proceed, mishap) => {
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

const SINKS: [name: string, mishaps: Mishap[], make: SinkFactory][] = [
  ['a SinkSync', ['fail'], plainSink('Sync', (step) => step())],
  ['a Sink', ['fail'], plainSink('', (step) => Promise.resolve().then(step))],
  ['a Node stream', ['fail', 'close', 'stall'], nodeSink],
  ['a web stream', ['fail', 'stall'], webSink],
];

/**
 * Yields every kind of sink, failing in every way after each number of steps below `steps`. A step is a
 * write or a stage of closing. A sink that stalls never completes the call, and then fails. `hasStruck`
 * returns whether the failing step was reached.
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

/** A working sink that records how its output was ended. */
export interface Witness extends Fixture<unknown> {
  readonly name: string;
  readonly isSync: boolean;
  /** `'closed'` for each normal end, and the reason of each abort. */
  readonly endings: unknown[];
}

const RECORDING_SINKS: [name: string, make: (end: (how: unknown) => void) => unknown][] = [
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

/** Yields a recording sink of each kind, for testing a producer that fails. */
export function* witnessSinks(): Generator<Witness> {
  for (const [name, make] of RECORDING_SINKS) {
    const endings: unknown[] = [];
    const subject = make((how) => void endings.push(how));
    const isReleased = (): boolean =>
      subject instanceof Writable
        ? isDestroyedAndDetached(subject)
        : !(subject as WritableStream).locked;
    yield { name, subject, endings, isReleased, isSync: name === 'a SinkSync' };
  }
}

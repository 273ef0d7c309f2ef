// What a source of `@bytestring/line-io` may tell beside its bytes.
import type { ByteString } from '@bytestring/bytes-core';
import type { Source } from '@bytestring/line-io';
import { FILE_START, type Start } from '../../core/format.js';

const ORIGIN = /* @__PURE__ */ Symbol.for('@bytestring/line-io/origin');
const FILE = /* @__PURE__ */ Symbol.for('@bytestring/line-io/file');
const START = /* @__PURE__ */ Symbol.for('@bytestring/records/start');

type Chunks = Iterable<ByteString> & AsyncIterable<ByteString>;

interface Traits {
  readonly [ORIGIN]?: number;
  readonly [FILE]?: { recycled(): Chunks; isRepeatable(): boolean };
  readonly [START]?: Start;
}

const traitsOf = (source: Source): Traits => Object(source) as Traits;

export function startOf(source: Source): Start {
  const traits = traitsOf(source);
  return traits[START] ?? { ...FILE_START, offset: traits[ORIGIN] ?? 0 };
}

/** Marks a range of a file, so that every reader knows its header and its line numbers. */
export function startingAt<S extends Source>(source: S, start: Start): S {
  return Object.assign(source, { [START]: start });
}

/** If it is a file: the same bytes, in chunks that may be overwritten once the next is asked for. */
export function recycledFile(source: Source): Chunks | undefined {
  return traitsOf(source)[FILE]?.recycled();
}

/** Whether it is a file that gives the same bytes on each pass. */
export function isRepeatableFile(source: Source): boolean {
  return traitsOf(source)[FILE]?.isRepeatable() ?? false;
}

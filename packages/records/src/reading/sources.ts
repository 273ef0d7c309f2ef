// What a source of `@bytestring/line-io` may tell beside its bytes.
import type { Source } from '@bytestring/line-io';
import { FILE_START, type Start } from '../blocks/parser.js';

const ORIGIN = /* @__PURE__ */ Symbol.for('@bytestring/line-io/origin');
const FILE = /* @__PURE__ */ Symbol.for('@bytestring/line-io/file');
const START = /* @__PURE__ */ Symbol.for('@bytestring/records/start');

interface Traits<S> {
  readonly [ORIGIN]?: number;
  readonly [FILE]?: { recycled(): S; isRepeatable(): boolean };
  readonly [START]?: Start;
}

const traitsOf = <S extends Source>(source: S): Traits<S> => Object(source) as Traits<S>;

export function startOf(source: Source): Start {
  const traits = traitsOf(source);
  return traits[START] ?? { ...FILE_START, offset: traits[ORIGIN] ?? 0 };
}

/** Marks a range of a file, so that every reader knows its header and its line numbers. */
export function startingAt<S extends Source>(source: S, start: Start): S {
  return Object.assign(source, { [START]: start });
}

/** The same bytes, in chunks that may be overwritten once the next is asked for. */
export function recycled<S extends Source>(source: S): S {
  return traitsOf(source)[FILE]?.recycled() ?? source;
}

/** Whether it is a file that gives the same bytes on each pass. */
export function isRepeatableFile(source: Source): boolean {
  return traitsOf(source)[FILE]?.isRepeatable() ?? false;
}

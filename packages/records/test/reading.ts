import * as B from '@bytestring/bytes-core';
import { randomChunks } from '@bytestring/test-kit';
import { isDeepStrictEqual } from 'node:util';
import { expect } from 'vitest';
import { FULL_BACKEND } from '../src/scan/backend.js';
import { workspaceFor } from '../src/scan/kernel/kernel-workspace.js';
import { Workspace } from '../src/scan/kernel/workspace.js';
import * as Main from '../src/index.js';

/** Splits a string into chunks at each `¦`. Any other source is returned unchanged. */
export function chunks(input) {
  return typeof input === 'string' ? input.split('¦').map((piece) => B.utf8(piece)) : input;
}

/**
 * Returns what a reader delivers, in order: `[line, record]`, or a bad row's error. A thrown error comes
 * last.
 */
export function events(input, columns, dialect = {}, { forEachRecordSync, forEachRowSync } = Main) {
  const seen = [];
  const keep = (record, line) => seen.push([line, record]);
  const options = { onInvalid: (error) => seen.push(error), ...dialect };
  // Random input has many bad rows, and their stacks would take most of the time.
  const { stackTraceLimit } = Error;
  Error.stackTraceLimit = 0;
  try {
    if (columns) forEachRecordSync(chunks(input), columns, keep, options);
    else forEachRowSync(chunks(input), keep, options);
  } catch (error) {
    if (!B.isByteStringError(error) || error.code === 'INVALID_ARGUMENT') throw error;
    seen.push(Object.assign(error, { thrown: true }));
  } finally {
    Error.stackTraceLimit = stackTraceLimit;
  }
  return seen;
}

/** Returns the events without the records' line numbers, and with `bad line N` for an error. */
export function read(input, columns, dialect) {
  return events(input, columns, dialect).map((event) =>
    Array.isArray(event) ? event[1] : `bad line ${event.line}`,
  );
}

export const readRows = (input, dialect) => read(input, undefined, { header: false, ...dialect });

export const firstError = (...args) => events(...args).find((event) => !Array.isArray(event));

/** Converts the errors among the events to plain data, so that `toEqual` compares all their properties. */
export const comparable = (all) =>
  all.map((event) => (Array.isArray(event) ? event : { ...event, message: event.message }));

const plain = new Workspace();
const fast = workspaceFor(16);

/** Runs `action`, in which the first reader uses only the state machine and the JavaScript conversions. */
export function withoutKernel(action) {
  FULL_BACKEND.workspaces.release(plain);
  try {
    return action();
  } finally {
    FULL_BACKEND.workspaces.release(fast);
  }
}

/**
 * Returns the events of a reader, and checks that they are the same without the kernels and under any
 * chunking.
 */
export function expectParity(input, columns, dialect, random) {
  // Without WebAssembly, the whole input would be read the very same way twice.
  const sources = 'WebAssembly' in globalThis ? [input] : [];
  if (random) sources.push(randomChunks(input, random));
  const want = comparable(withoutKernel(() => events(input, columns, dialect)));
  for (const source of sources) {
    const got = comparable(events(source, columns, dialect));
    if (!isDeepStrictEqual(got, want)) expect(got).toEqual(want);
  }
  return want;
}

import * as B from '@bytestring/bytes-core';
import { type ByteString, ByteStringError, type Result } from '@bytestring/bytes-core';
import { runtimeGlobal } from '@bytestring/bytes-core/extend';
import { checkMethod } from '../arguments.js';

/** Converts a stream chunk by chunk. The result is the same as converting the whole input at once. */
export interface Coder<In, Out> {
  /** Converts `chunk`, and returns the output that is complete so far and has not been returned yet. */
  write(chunk: In): Out;
  /**
   * Ends the input, and returns the remaining output. By default it throws if the input ends inside a
   * character or a group of digits.
   */
  end(): Out;
}

/** Bytes that are contiguous in memory. */
export type StrictBytes = ByteString | Uint8Array;

/**
 * Creates a coder from `step`. Its state is invalid after an error or `end`, so every further call
 * throws.
 */
export function coder<In, Out>(
  step: (chunk: In, last: boolean) => Out,
  emptyChunk: In,
): Coder<In, Out> {
  let failure: { error: unknown } | undefined;
  let ended = false;
  const run = (chunk: In, last: boolean): Out => {
    if (failure) throw failure.error;
    if (ended) throw new ByteStringError('CLOSED', 'This coder has ended.');
    ended = last;
    try {
      return step(chunk, last);
    } catch (error) {
      failure = { error };
      throw error;
    }
  };
  return { write: (chunk) => run(chunk, false), end: () => run(emptyChunk, true) };
}

/**
 * Wraps a coder in a web `TransformStream`. Bytes are output as `Uint8Array`, as web APIs expect.
 *
 * @example
 * const text = new Response('hi').body!.pipeThrough(toTransformStream(createDecoder('ascii')));
 * (await text.getReader().read()).value; // => 'hi'
 */
export function toTransformStream<In, Out extends string | ByteString>(
  source: Coder<In, Out>,
): TransformStream<In, Out extends string ? Out : Uint8Array<ArrayBuffer>> {
  checkMethod(source, 'write', 'toTransformStream', 'a Coder');
  const send = (
    output: string | ByteString,
    controller: TransformStreamDefaultController<unknown>,
  ): void => {
    if (output.length > 0)
      controller.enqueue(typeof output === 'string' ? output : output.toUint8Array());
  };
  return new (runtimeGlobal('TransformStream'))({
    transform: (chunk, controller) => send(source.write(chunk), controller),
    flush: (controller) => send(source.end(), controller),
  });
}

/**
 * Runs `action`, and returns an encoding or decoding error as a `Result`. Any other error is still
 * thrown.
 */
export function attempt<T>(action: () => T): Result<T, ByteStringError> {
  try {
    return { ok: true, value: action() };
  } catch (error) {
    if (B.isByteStringError(error, 'INVALID_ENCODING') || B.isByteStringError(error, 'UNENCODABLE'))
      return { ok: false, error };
    throw error;
  }
}

import * as B from '@bytestring/bytes-core';
import { type ByteString, ByteStringError, type Result } from '@bytestring/bytes-core';
import { checkMethod } from '../arguments.js';

/** Converts a stream piece by piece, to the same result as in one piece. */
export interface Coder<In, Out> {
  /** The output that `chunk` completes. */
  write(chunk: In): Out;
  /** The last output. It throws if the input stops in the middle of something. */
  end(): Out;
}

/** Bytes in one piece. */
export type StrictBytes = ByteString | Uint8Array;

/** After an error or the end, a coder's state means nothing, so every further call throws. */
export function coder<In, Out>(
  step: (chunk: In, last: boolean) => Out,
  nothing: In,
): Coder<In, Out> {
  let stopped: { error: unknown } | undefined;
  let ended = false;
  const run = (chunk: In, last: boolean): Out => {
    if (stopped) throw stopped.error;
    if (ended) throw new ByteStringError('CLOSED', 'This coder has ended.');
    ended = last;
    try {
      return step(chunk, last);
    } catch (error) {
      stopped = { error };
      throw error;
    }
  };
  return { write: (chunk) => run(chunk, false), end: () => run(nothing, true) };
}

/**
 * Any coder as a web `TransformStream`. Bytes come out as `Uint8Array`, as web APIs expect.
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
  return new TransformStream({
    transform: (chunk, controller) => send(source.write(chunk), controller),
    flush: (controller) => send(source.end(), controller),
  });
}

/** The result of `action`, or its complaint about the data. A wrong argument still throws. */
export function attempt<T>(action: () => T): Result<T, ByteStringError> {
  try {
    return { ok: true, value: action() };
  } catch (error) {
    if (B.isByteStringError(error, 'INVALID_ENCODING') || B.isByteStringError(error, 'UNENCODABLE'))
      return { ok: false, error };
    throw error;
  }
}

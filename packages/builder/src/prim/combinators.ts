import { ByteStringError, type Result } from '@bytestring/bytes-core';
import { checkSize, copyRange, describe } from '@bytestring/bytes-core/extend';
import {
  bounded,
  type BoundedPrim,
  fixed,
  type FixedPrim,
  type Write,
} from '../encoders/encoder.js';

/** A composed primitive checks its value while it writes, so that a user's function is called only once. */
const deferredCheck = (): void => undefined;

function checkAndWrite<T>(prim: BoundedPrim<T>, value: T, data: Uint8Array, at: number): number {
  prim.check(value);
  return prim.write(value, data, at);
}

function composed<T>(bound: number, parts: readonly object[], write: Write<T>): BoundedPrim<T> {
  return (parts.every((part) => 'fixed' in part) ? fixed : bounded)(bound, deferredCheck, write);
}

/** Writes nothing. */
export const emptyF: FixedPrim<unknown> = /* @__PURE__ */ fixed(
  0,
  deferredCheck,
  (_value, _data, at) => at,
);

/** Writes nothing. */
export const emptyB: BoundedPrim<unknown> = emptyF;

/** Returns a fixed primitive as a bounded one. It writes the same bytes, but is not marked as fixed. */
export function liftFixedToBounded<T>({ bound, check, write }: FixedPrim<T>): BoundedPrim<T> {
  return bounded(bound, check, write);
}

/**
 * Encodes the first element of a pair, then the second.
 *
 * @example
 * Bd.toByteString(primFixed(pair(char7, word8HexFixed), ['%', 32])); // => utf8('%20')
 */
export function pair<A, B>(a: FixedPrim<A>, b: FixedPrim<B>): FixedPrim<readonly [A, B]>;
export function pair<A, B>(a: BoundedPrim<A>, b: BoundedPrim<B>): BoundedPrim<readonly [A, B]>;
export function pair<A, B>(a: BoundedPrim<A>, b: BoundedPrim<B>): BoundedPrim<readonly [A, B]> {
  return composed(a.bound + b.bound, [a, b], (value, data, at) =>
    checkAndWrite(b, value[1], data, checkAndWrite(a, value[0], data, at)),
  );
}

/** Encodes a value by converting it with `fn` and passing the result to `prim`. */
export function contramap<A, B>(prim: FixedPrim<B>, fn: (value: A) => B): FixedPrim<A>;
export function contramap<A, B>(prim: BoundedPrim<B>, fn: (value: A) => B): BoundedPrim<A>;
export function contramap<A, B>(prim: BoundedPrim<B>, fn: (value: A) => B): BoundedPrim<A> {
  return composed(prim.bound, [prim], (value, data, at) =>
    checkAndWrite(prim, fn(value), data, at),
  );
}

/** Encodes a value with `ifTrue` if it passes `test`, and otherwise with `ifFalse`. */
export function condB<T>(
  test: (value: T) => boolean,
  ifTrue: BoundedPrim<T>,
  ifFalse: BoundedPrim<T>,
): BoundedPrim<T> {
  return bounded(Math.max(ifTrue.bound, ifFalse.bound), deferredCheck, (value, data, at) =>
    checkAndWrite(test(value) ? ifTrue : ifFalse, value, data, at),
  );
}

/** Encodes the error or the value of a `Result`. */
export function eitherB<T, E>(
  ifError: BoundedPrim<E>,
  ifOk: BoundedPrim<T>,
): BoundedPrim<Result<T, E>> {
  return bounded(Math.max(ifError.bound, ifOk.bound), deferredCheck, (result, data, at) =>
    result.ok
      ? checkAndWrite(ifOk, result.value, data, at)
      : checkAndWrite(ifError, result.error, data, at),
  );
}

/** The number of guard bytes after the bound. They reveal an overrun that `write` does not report. */
const GUARD_SIZE = 16;
const GUARD = 0xa5;

/** A user's function writes into a separate buffer, so that a bug in it cannot corrupt other values. */
function guarded<T>(
  minSize: number,
  bound: number,
  write: (value: T, target: Uint8Array) => number,
): Write<T> {
  let spareBuffer: Uint8Array | undefined;
  return (value, data, at) => {
    const target = spareBuffer ?? new Uint8Array(bound + GUARD_SIZE);
    spareBuffer = undefined;
    const size = write(value, target.fill(0, 0, bound).fill(GUARD, bound));
    const overran = target.some((byte, i) => i >= bound && byte !== GUARD);
    if (overran || !Number.isInteger(size) || size < minSize || size > bound) {
      const reason = overran ? 'wrote past that bound' : `reported a size of ${describe(size)}`;
      throw new ByteStringError(
        'BOUND_EXCEEDED',
        `A primitive with a bound of ${bound} bytes ${reason}.`,
      );
    }
    copyRange(target, 0, data, at, size);
    spareBuffer = target;
    return at + size;
  };
}

/**
 * Creates a custom primitive. `write` fills `target` from index 0, and returns how many bytes it wrote.
 * Writing more than `bound` bytes throws `BOUND_EXCEEDED`.
 */
export function boundedPrim<T>(
  bound: number,
  write: (value: T, target: Uint8Array) => number,
): BoundedPrim<T> {
  return bounded(checkSize(bound, 0, 'boundedPrim'), deferredCheck, guarded(0, bound, write));
}

/**
 * Creates a custom primitive whose `write` always writes `size` bytes into `target`, from index 0.
 *
 * @example
 * const word24BE = fixedPrim(3, (n: number, target) => target.set([n >> 16, n >> 8, n]));
 * Bd.toByteString(primFixed(word24BE, 0x010203)); // => hex('010203')
 */
export function fixedPrim<T>(
  size: number,
  write: (value: T, target: Uint8Array) => void,
): FixedPrim<T> {
  const counted = (value: T, target: Uint8Array): number => {
    write(value, target);
    return size;
  };
  return fixed(checkSize(size, 0, 'fixedPrim'), deferredCheck, guarded(size, size, counted));
}

import { ByteStringError, type Result } from '@bytestring/bytes-core';
import { checkSize, copyRange, describe } from '@bytestring/bytes-core/extend';
import {
  bounded,
  type BoundedPrim,
  fixed,
  type FixedPrim,
  type Write,
} from '../encoders/encoder.js';

/** A composed primitive checks while it writes, so that a user's function is called once. */
const later = (): void => undefined;

function run<T>(prim: BoundedPrim<T>, value: T, data: Uint8Array, at: number): number {
  prim.check(value);
  return prim.write(value, data, at);
}

function composed<T>(bound: number, parts: readonly object[], write: Write<T>): BoundedPrim<T> {
  return (parts.every((part) => 'fixed' in part) ? fixed : bounded)(bound, later, write);
}

/** Writes nothing. */
export const emptyF: FixedPrim<unknown> = /* @__PURE__ */ fixed(
  0,
  later,
  (_value, _data, at) => at,
);

/** Writes nothing. */
export const emptyB: BoundedPrim<unknown> = emptyF;

/** A fixed primitive is already a bounded one; this only forgets that its size is exact. */
export function liftFixedToBounded<T>({ bound, check, write }: FixedPrim<T>): BoundedPrim<T> {
  return bounded(bound, check, write);
}

/**
 * Encodes the first of a pair, then the second.
 *
 * @example
 * Bd.toByteString(primFixed(pair(char7, word8HexFixed), ['%', 32])); // => utf8('%20')
 */
export function pair<A, B>(a: FixedPrim<A>, b: FixedPrim<B>): FixedPrim<readonly [A, B]>;
export function pair<A, B>(a: BoundedPrim<A>, b: BoundedPrim<B>): BoundedPrim<readonly [A, B]>;
export function pair<A, B>(a: BoundedPrim<A>, b: BoundedPrim<B>): BoundedPrim<readonly [A, B]> {
  return composed(a.bound + b.bound, [a, b], (value, data, at) =>
    run(b, value[1], data, run(a, value[0], data, at)),
  );
}

/** Encodes a value by first turning it into what `prim` takes. */
export function contramap<A, B>(prim: FixedPrim<B>, fn: (value: A) => B): FixedPrim<A>;
export function contramap<A, B>(prim: BoundedPrim<B>, fn: (value: A) => B): BoundedPrim<A>;
export function contramap<A, B>(prim: BoundedPrim<B>, fn: (value: A) => B): BoundedPrim<A> {
  return composed(prim.bound, [prim], (value, data, at) => run(prim, fn(value), data, at));
}

/** Encodes with `ifTrue` the values that pass, and the others with `ifFalse`. */
export function condB<T>(
  test: (value: T) => boolean,
  ifTrue: BoundedPrim<T>,
  ifFalse: BoundedPrim<T>,
): BoundedPrim<T> {
  return bounded(Math.max(ifTrue.bound, ifFalse.bound), later, (value, data, at) =>
    run(test(value) ? ifTrue : ifFalse, value, data, at),
  );
}

/** Encodes the error or the value of a `Result`. */
export function eitherB<T, E>(
  ifError: BoundedPrim<E>,
  ifOk: BoundedPrim<T>,
): BoundedPrim<Result<T, E>> {
  return bounded(Math.max(ifError.bound, ifOk.bound), later, (result, data, at) =>
    result.ok ? run(ifOk, result.value, data, at) : run(ifError, result.error, data, at),
  );
}

/** Bytes after the bound, which show an overrun that `write` does not own up to. */
const GUARD_SIZE = 16;
const GUARD = 0xa5;

/** A user's function writes into a buffer of its own, so a fault in it can harm no other value. */
function guarded<T>(
  least: number,
  bound: number,
  write: (value: T, target: Uint8Array) => number,
): Write<T> {
  let spare: Uint8Array | undefined;
  return (value, data, at) => {
    const target = spare ?? new Uint8Array(bound + GUARD_SIZE);
    spare = undefined;
    const size = write(value, target.fill(0, 0, bound).fill(GUARD, bound));
    const overran = target.some((byte, i) => i >= bound && byte !== GUARD);
    if (overran || !Number.isInteger(size) || size < least || size > bound) {
      const fault = overran ? 'wrote past it' : `reported ${describe(size)}`;
      throw new ByteStringError(
        'BOUND_EXCEEDED',
        `A primitive with a bound of ${bound} bytes ${fault}.`,
      );
    }
    copyRange(target, 0, data, at, size);
    spare = target;
    return at + size;
  };
}

/**
 * A primitive of your own. `write` fills `target` from index 0, and returns how many bytes it
 * wrote. More than `bound` throws `BOUND_EXCEEDED`.
 */
export function boundedPrim<T>(
  bound: number,
  write: (value: T, target: Uint8Array) => number,
): BoundedPrim<T> {
  return bounded(checkSize(bound, 0, 'boundedPrim'), later, guarded(0, bound, write));
}

/**
 * A primitive of your own that always writes `size` bytes into `target`, from index 0.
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
  return fixed(checkSize(size, 0, 'fixedPrim'), later, guarded(size, size, counted));
}

import { ByteStringError, type Result } from '@bytestring/bytes-core';
import { describe } from '@bytestring/bytes-core/extend';

/** A conversion that always works. */
export interface From<A, B> {
  readonly convert: (value: A) => B;
}

/** A conversion that loses nothing in either direction. */
export interface Iso<A, B> extends From<A, B> {
  readonly convertBack: (value: B) => A;
}

/** A conversion that may fail. */
export interface TryFrom<A, B> {
  /** The name of `B`, for errors. */
  readonly target: string;
  readonly tryConvert: (value: A) => Result<B, ConversionError<A>>;
}

/** A failed conversion. `cause` says why. */
export class ConversionError<A = unknown> extends ByteStringError {
  /** The value that could not be converted. */
  readonly source: A;
  /** The name of the type that it did not fit. */
  readonly target: string;

  constructor(source: A, target: string, cause?: unknown) {
    const reason = cause instanceof Error ? ` ${cause.message}` : '';
    super('CONVERSION_FAILED', `Cannot convert ${describe(source)} to ${target}.${reason}`, {
      cause,
    });
    this.source = source;
    this.target = target;
  }
}

/** A `From` of a total function. */
export function from<A, B>(convert: (value: A) => B): From<A, B> {
  return { convert };
}

/** An `Iso` of two functions that undo each other. `/laws` can check that they do. */
export function iso<A, B>(convert: (value: A) => B, convertBack: (value: B) => A): Iso<A, B> {
  return { convert, convertBack };
}

/** A `TryFrom` of a function that gives a `Result`, whose error becomes the cause. */
export function tryFrom<A, B>(target: string, fn: (value: A) => Result<B, unknown>): TryFrom<A, B> {
  return {
    target,
    tryConvert(value) {
      const result = fn(value);
      return result.ok
        ? result
        : { ok: false, error: new ConversionError(value, target, result.error) };
    },
  };
}

/**
 * A `TryFrom` of a function that gives `undefined` on failure.
 *
 * @example
 * const toEven = tryFromMaybe('Even', (n: number) => (n % 2 === 0 ? n : undefined));
 * tryInto(3, toEven).ok; // => false
 */
export function tryFromMaybe<A, B>(target: string, fn: (value: A) => B | undefined): TryFrom<A, B> {
  return tryFrom(target, (source) => {
    const value = fn(source);
    return value === undefined ? { ok: false, error: undefined } : { ok: true, value };
  });
}

/** A `TryFrom` of a function that throws on failure. What it throws becomes the cause. */
export function tryFromThrowing<A, B>(target: string, fn: (value: A) => B): TryFrom<A, B> {
  return tryFrom(target, (value) => {
    try {
      return { ok: true, value: fn(value) };
    } catch (error) {
      return { ok: false, error };
    }
  });
}

/** Applies a total conversion. */
export function into<A, B>(value: NoInfer<A>, conversion: From<A, B>): B {
  return conversion.convert(value);
}

/** Applies any conversion, with failure as a result. */
export function tryInto<A, B>(
  value: NoInfer<A>,
  conversion: TryFrom<A, B> | From<A, B>,
): Result<B, ConversionError<A>> {
  return 'convert' in conversion
    ? { ok: true, value: conversion.convert(value) }
    : conversion.tryConvert(value);
}

/** Applies any conversion, and throws its `ConversionError`. */
export function unsafeInto<A, B>(value: NoInfer<A>, conversion: TryFrom<A, B> | From<A, B>): B {
  const result = tryInto(value, conversion);
  if (result.ok) return result.value;
  throw result.error;
}

/** The other direction of an `Iso`. */
export function invert<A, B>({ convert, convertBack }: Iso<A, B>): Iso<B, A> {
  return iso(convertBack, convert);
}

/**
 * One total conversion, then another. Two `Iso`s give an `Iso`.
 *
 * @example
 * into(L.pack([1]), via(invert(bytesToLazy), bytesToUint8Array)); // => Uint8Array.of(1)
 */
export function via<A, B, C>(first: Iso<A, B>, second: Iso<B, C>): Iso<A, C>;
export function via<A, B, C>(first: From<A, B>, second: From<B, C>): From<A, C>;
export function via<A, B, C>(
  first: From<A, B> & Partial<Iso<A, B>>,
  second: From<B, C> & Partial<Iso<B, C>>,
): From<A, C> {
  const convert = (value: A): C => second.convert(first.convert(value));
  const [backToA, backToB] = [first.convertBack, second.convertBack];
  return backToA && backToB ? iso(convert, (value) => backToA(backToB(value))) : from(convert);
}

/** One conversion, then another, where either may fail. The failing step's error is the cause. */
export function tryVia<A, B, C>(
  first: TryFrom<A, B> | From<A, B>,
  second: TryFrom<B, C> | From<B, C>,
  target?: string,
): TryFrom<A, C> {
  const name = target ?? [second, first].find((step) => 'target' in step)?.target ?? 'the target';
  return tryFrom(name, (value): Result<C, unknown> => {
    const middle = tryInto(value, first);
    return middle.ok ? tryInto(middle.value, second) : middle;
  });
}

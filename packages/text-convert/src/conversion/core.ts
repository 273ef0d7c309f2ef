import { ByteStringError, type Result } from '@bytestring/bytes-core';
import { checkString, describe, invalidArgument } from '@bytestring/bytes-core/extend';
import { checkFunction, checkMethod, hasMethod, isError } from '../arguments.js';

/** A conversion that always succeeds. */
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
  /** The name of the type that the value could not be converted to. */
  readonly target: string;

  constructor(source: A, target: string, cause?: unknown) {
    const reason = isError(cause) ? ` ${cause.message}` : '';
    super('CONVERSION_FAILED', `Cannot convert ${describe(source)} to ${target}.${reason}`, {
      cause,
    });
    this.source = source;
    this.target = target;
  }
}

function checkNameAndFunction(target: unknown, fn: unknown, caller: string): void {
  const expected = 'a name and a function (to apply a conversion, see tryInto)';
  if (typeof target !== 'string') throw invalidArgument(caller, expected, target);
  checkFunction(fn, caller, expected);
}

function checkConversion(value: unknown, caller: string): void {
  if (!hasMethod(value, 'convert')) checkMethod(value, 'tryConvert', caller, 'a From or a TryFrom');
}

/** Creates a `From` from a function that never fails. To apply a conversion, use `into`. */
export function from<A, B>(convert: (value: A) => B): From<A, B> {
  checkFunction(convert, 'from', 'a function (to apply a conversion, see into)');
  return { convert };
}

/** Creates an `Iso` from two functions that undo each other. `/laws` can check that they do. */
export function iso<A, B>(convert: (value: A) => B, convertBack: (value: B) => A): Iso<A, B> {
  for (const fn of [convert, convertBack])
    checkFunction(fn, 'iso', 'two functions (to apply a conversion, see into)');
  return { convert, convertBack };
}

/**
 * Creates a `TryFrom` from a function that returns a `Result`. The function's error becomes the `cause`.
 * To apply a conversion, use `tryInto`.
 */
export function tryFrom<A, B>(target: string, fn: (value: A) => Result<B, unknown>): TryFrom<A, B> {
  checkNameAndFunction(target, fn, 'tryFrom');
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
 * Creates a `TryFrom` from a function that returns `undefined` on failure.
 *
 * @example
 * const toEven = tryFromMaybe('Even', (n: number) => (n % 2 === 0 ? n : undefined));
 * tryInto(3, toEven).ok; // => false
 */
export function tryFromMaybe<A, B>(target: string, fn: (value: A) => B | undefined): TryFrom<A, B> {
  checkNameAndFunction(target, fn, 'tryFromMaybe');
  return tryFrom(target, (source) => {
    const value = fn(source);
    return value === undefined ? { ok: false, error: undefined } : { ok: true, value };
  });
}

/** Creates a `TryFrom` from a function that throws on failure. The thrown value becomes the `cause`. */
export function tryFromThrowing<A, B>(target: string, fn: (value: A) => B): TryFrom<A, B> {
  checkNameAndFunction(target, fn, 'tryFromThrowing');
  return tryFrom(target, (value) => {
    try {
      return { ok: true, value: fn(value) };
    } catch (error) {
      return { ok: false, error };
    }
  });
}

/** Applies a conversion that cannot fail. */
export function into<A, B>(value: NoInfer<A>, conversion: From<A, B>): B {
  checkMethod(conversion, 'convert', 'into', 'a From (for a TryFrom, see tryInto)');
  return conversion.convert(value);
}

/** Applies any conversion, and returns a `Result`. */
export function tryInto<A, B>(
  value: NoInfer<A>,
  conversion: TryFrom<A, B> | From<A, B>,
): Result<B, ConversionError<A>> {
  checkConversion(conversion, 'tryInto');
  return 'convert' in conversion
    ? { ok: true, value: conversion.convert(value) }
    : conversion.tryConvert(value);
}

/** Applies any conversion, and throws a `ConversionError` if it fails. */
export function unsafeInto<A, B>(value: NoInfer<A>, conversion: TryFrom<A, B> | From<A, B>): B {
  const result = tryInto(value, conversion);
  if (result.ok) return result.value;
  throw result.error;
}

/** Returns an `Iso` with its two directions swapped. */
export function invert<A, B>(conversion: Iso<A, B>): Iso<B, A> {
  checkMethod(conversion, 'convertBack', 'invert', 'an Iso');
  return iso(conversion.convertBack, conversion.convert);
}

/**
 * Composes two conversions that cannot fail. If both are `Iso`s, the result is an `Iso`.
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
  for (const step of [first, second])
    checkMethod(step, 'convert', 'via', 'a From (for a TryFrom, see tryVia)');
  const convert = (value: A): C => second.convert(first.convert(value));
  const [backToA, backToB] = [first.convertBack, second.convertBack];
  return backToA && backToB ? iso(convert, (value) => backToA(backToB(value))) : from(convert);
}

/**
 * Composes two conversions, either of which may fail. The error of the step that failed becomes the
 * `cause`.
 */
export function tryVia<A, B, C>(
  first: TryFrom<A, B> | From<A, B>,
  second: TryFrom<B, C> | From<B, C>,
  target?: string,
): TryFrom<A, C> {
  for (const step of [first, second]) checkConversion(step, 'tryVia');
  if (target !== undefined) checkString(target, 'tryVia');
  const name = target ?? [second, first].find((step) => 'target' in step)?.target ?? 'the target';
  return tryFrom(name, (value): Result<C, unknown> => {
    const middle = tryInto(value, first);
    return middle.ok ? tryInto(middle.value, second) : middle;
  });
}

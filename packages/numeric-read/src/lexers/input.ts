import type { ByteString } from '@bytestring/bytes-core';
import { latin1String } from '@bytestring/bytes-core/extend';
import { unsafeData, unsafeFromParts, unsafeStart } from '@bytestring/bytes-core/unsafe';

export type Fault = 'INVALID_SYNTAX' | 'TOO_LARGE' | 'TOO_SMALL' | 'TOO_PRECISE';

/** The bytes that a lexer reads, as indices into `data`, and what it leaves behind. */
export class Input {
  declare data: Uint8Array;
  declare at: number;
  declare end: number;
  /** The furthest index looked at. If it is `end`, more input might have changed the result. */
  declare reach: number;
  /** Why the last lexer gave `undefined`. */
  declare fault: Fault;
  /** Set if no further input could mend that. */
  declare isHopeless?: true;

  constructor(bytes: ByteString) {
    this.data = unsafeData(bytes);
    this.at = this.reach = unsafeStart(bytes);
    this.end = this.at + bytes.length;
    this.fault = 'INVALID_SYNTAX';
  }
}

/** Reads a value at `input.at` and moves past it; or records a fault, and stays. */
export type Lexer<T> = (input: Input) => T | undefined;

export const PLUS = 0x2b;
export const MINUS = 0x2d;
export const ZERO = 0x30;

/** The byte at `index`, or -1 at the end. For looking ahead: it extends `reach`. */
export function peek(input: Input, index: number): number {
  if (index > input.reach) input.reach = Math.min(index, input.end);
  return index < input.end ? input.data[index]! : -1;
}

export const isDigit = (byte: number): boolean => byte >= ZERO && byte <= ZERO + 9;

export function fail(input: Input, fault: Fault): undefined {
  input.fault = fault;
  return undefined;
}

export const overflow = (negative: boolean): Fault => (negative ? 'TOO_SMALL' : 'TOO_LARGE');

/** More digits never bring an integer back into range, as an exponent can a float. */
export function failForGood(input: Input, negative: boolean): undefined {
  input.isHopeless = true;
  return fail(input, overflow(negative));
}

/** The bytes from `from` up to `to`, which are ASCII. */
export function textOf({ data }: Input, from: number, to: number): string {
  return latin1String(unsafeFromParts(data, from, to - from));
}

export const isSpace = (byte: number): boolean => byte === 0x20 || (byte >= 0x09 && byte <= 0x0d);

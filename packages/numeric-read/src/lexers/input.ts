import type { ByteString } from '@bytestring/bytes-core';
import { latin1String } from '@bytestring/bytes-core/extend';
import { unsafeData, unsafeFromParts, unsafeStart } from '@bytestring/bytes-core/unsafe';

export type LexErrorCode = 'INVALID_SYNTAX' | 'TOO_LARGE' | 'TOO_SMALL' | 'TOO_PRECISE';

/** A lexer's state: the bytes to read, as indices into `data`, and the details of the last failure. */
export class Input {
  declare data: Uint8Array;
  /** The index from which offsets count. */
  declare origin: number;
  declare at: number;
  declare end: number;
  /** The furthest index examined. If it equals `end`, more input might have changed the result. */
  declare reach: number;
  /** Why the last lexer returned `undefined`. */
  declare errorCode: LexErrorCode;
  /** Set if the lexer would fail no matter what input followed. */
  declare isFailureFinal?: true;

  constructor(bytes: ByteString) {
    this.data = unsafeData(bytes);
    this.origin = this.at = this.reach = unsafeStart(bytes);
    this.end = this.at + bytes.length;
    this.errorCode = 'INVALID_SYNTAX';
  }
}

/** Reads a value at `input.at` and moves past it. On failure, it sets `input.errorCode` and does not move. */
export type Lexer<T> = (input: Input) => T | undefined;

export const PLUS = 0x2b;
export const MINUS = 0x2d;
export const ZERO = 0x30;

/** Returns the byte at `index`, or -1 at the end of the input. Looking ahead with it extends `reach`. */
export function peek(input: Input, index: number): number {
  if (index > input.reach) input.reach = Math.min(index, input.end);
  return index < input.end ? input.data[index]! : -1;
}

export const isDigit = (byte: number): boolean => byte >= ZERO && byte <= ZERO + 9;

export function fail(input: Input, errorCode: LexErrorCode): undefined {
  input.errorCode = errorCode;
  return undefined;
}

export const overflowCode = (negative: boolean): LexErrorCode =>
  negative ? 'TOO_SMALL' : 'TOO_LARGE';

/**
 * Records an integer overflow as final. More input cannot bring an integer back into range, whereas an
 * exponent can do that for a float.
 */
export function failWithOverflow(input: Input, negative: boolean): undefined {
  input.isFailureFinal = true;
  return fail(input, overflowCode(negative));
}

/** Returns the bytes from `from` up to `to`, which must be ASCII, as a string. */
export function textOf({ data }: Input, from: number, to: number): string {
  return latin1String(unsafeFromParts(data, from, to - from));
}

export const isSpace = (byte: number): boolean => byte === 0x20 || (byte >= 0x09 && byte <= 0x0d);

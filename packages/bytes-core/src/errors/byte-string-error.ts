const BRAND = /* @__PURE__ */ Symbol.for('@bytestring/ByteStringError');

/** What went wrong. Codes are stable; a minor release may add more. */
export type ErrorCode =
  | 'AMBIGUOUS_VALUE'
  | 'BOUND_EXCEEDED'
  | 'CLOSED'
  | 'CONVERSION_FAILED'
  | 'EMPTY_INPUT'
  | 'FILE_CHANGED'
  | 'INVALID_ARGUMENT'
  | 'INVALID_ENCODING'
  | 'INVALID_SYNTAX'
  | 'LIMIT_EXCEEDED'
  | 'LINE_TOO_LONG'
  | 'OUT_OF_RANGE'
  | 'TOO_LARGE'
  | 'TOO_PRECISE'
  | 'TOO_SMALL'
  | 'TRAILING_INPUT'
  | 'UNENCODABLE'
  | 'UNEXPECTED_END'
  | 'UNSUPPORTED_ENCODING';

/** Where an error happened, and what led to it. */
export interface ErrorDetails {
  readonly offset?: number | undefined;
  readonly line?: number | undefined;
  readonly cause?: unknown;
}

/**
 * The base class of every error in these packages. System errors are passed on unchanged.
 *
 * @example
 * const error = new ByteStringError('INVALID_SYNTAX', 'Expected a tag.', { offset: 4 });
 * isByteStringError(error, 'INVALID_SYNTAX') && error.offset; // => 4
 */
export class ByteStringError extends Error {
  declare readonly code: ErrorCode;
  /**
   * Where the error is, counted from 0. This is a byte offset if the input is bytes, and a UTF-16 index
   * if it is a string.
   */
  declare readonly offset?: number;
  /** The line number, counted from 1. */
  declare readonly line?: number;

  constructor(code: ErrorCode, message: string, details: ErrorDetails = {}) {
    super(message, details);
    this.name = 'ByteStringError';
    this.code = code;
    if (details.offset !== undefined) this.offset = details.offset;
    if (details.line !== undefined) this.line = details.line;
  }

  /** @internal */
  get [BRAND](): true {
    return true;
  }

  /** `instanceof ByteStringError` also accepts errors from another copy of this package. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    // A subclass inherits this method, and must accept only its own instances.
    return this === ByteStringError ? isByteStringError(value) : super[Symbol.hasInstance](value);
  }
}

/**
 * Returns whether `value` is a `ByteStringError` from any copy of this package. If `code` is given, the
 * error must also have that code.
 *
 * @example
 * isByteStringError(new ByteStringError('CLOSED', 'It is closed.'), 'CLOSED'); // => true
 */
export function isByteStringError(value: unknown, code?: ErrorCode): value is ByteStringError {
  const error = value as ByteStringError | undefined;
  return error?.[BRAND] === true && (code === undefined || error.code === code);
}

import type { ByteString } from '@bytestring/bytes-core';

/** Returns the text to substitute for the invalid bytes at an offset of the input, or throws. */
export type InvalidBytesHandler = (bytes: ByteString, offset: number) => string;

/** Converts the next bytes of one input. `last` is true if no more will follow. */
export type Step<T> = (bytes: ByteString, last: boolean) => T;

/**
 * Encodes the next complete code points. If any of them cannot be encoded, it returns `undefined` and
 * leaves its state unchanged.
 */
export type EncodingStep = (text: string, last: boolean) => ByteString | undefined;

/** An encoding as a value, as returned by `charset` from `/charsets`. Only `name` is public. */
export interface Charset {
  /** The canonical label, in lower case. */
  readonly name: string;
  /**
   * Whether this is UTF-8, -16 or -32, where U+FFFD rather than `?` replaces what cannot be encoded.
   * @internal
   */
  readonly unicode: boolean;
  /**
   * Whether a byte order mark is part of the encoding, so that decoding strips it by default.
   * @internal
   */
  readonly usesUpMark?: boolean;
  /**
   * Whether encoded output starts with a byte order mark by default. `tryEncode` never adds the mark.
   * @internal
   */
  readonly writesMark?: boolean;
  /**
   * Starts decoding one input. Without `onInvalid`, invalid sequences become U+FFFD as WHATWG specifies.
   * @internal
   */
  startDecoding(onInvalid: InvalidBytesHandler | undefined): Step<string>;
  /**
   * Like `startDecoding`, but outputs UTF-8. It is defined if that is faster than going through a
   * string.
   * @internal
   */
  readonly startTranscoding?:
    ((onInvalid: InvalidBytesHandler | undefined) => Step<ByteString>) | undefined;
  /**
   * A fast path for a whole input. Returns its text, or `undefined` if it is invalid.
   * @internal
   */
  readonly tryDecode?: (bytes: ByteString) => string | undefined;
  /**
   * Returns the bytes of `text`, or `undefined` if it has a character that cannot be encoded.
   * @internal
   */
  tryEncode(text: string): ByteString | undefined;
  /**
   * Returns the index of the first character at or after `from` that cannot be encoded, or -1.
   * @internal
   */
  findUnencodable(text: string, from: number): number;
  /**
   * For an encoding with modes. Starts a step that is like `tryEncode`, but keeps the mode between
   * chunks.
   * @internal
   */
  readonly startEncoding?: () => EncodingStep;
}

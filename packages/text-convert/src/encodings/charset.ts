import type { ByteString } from '@bytestring/bytes-core';

/** Gives the text that stands for invalid bytes at an offset of the input, or throws. */
export type Repair = (bytes: ByteString, offset: number) => string;

/** Converts the next bytes of one input. `last` says that no more will come. */
export type Step<T> = (bytes: ByteString, last: boolean) => T;

/** Encodes the next whole code points. If it lacks one, it gives `undefined` and changes nothing. */
export type EncodingStep = (text: string, last: boolean) => ByteString | undefined;

/** An encoding as a value. `/charsets` makes these; what is inside is not public. */
export interface Charset {
  /** The canonical label, in lower case. */
  readonly name: string;
  /**
   * Whether it is a UTF, in which U+FFFD and not `?` stands for what cannot be encoded.
   * @internal
   */
  readonly unicode: boolean;
  /**
   * Whether a byte order mark belongs to the encoding, and so is no part of the text.
   * @internal
   */
  readonly usesUpMark?: boolean;
  /**
   * Whether its output starts with a byte order mark by default. `tryEncode` leaves that out.
   * @internal
   */
  readonly writesMark?: boolean;
  /**
   * `repair` is `undefined` for WHATWG's replacement.
   * @internal
   */
  startDecoding(repair: Repair | undefined): Step<string>;
  /**
   * The same straight to UTF-8, where that is faster than through a string.
   * @internal
   */
  readonly startTranscoding?: ((repair: Repair | undefined) => Step<ByteString>) | undefined;
  /**
   * A shortcut for a whole input: its text, or `undefined` if it is invalid.
   * @internal
   */
  readonly tryDecode?: (bytes: ByteString) => string | undefined;
  /**
   * The bytes of `text`, or `undefined` if it has a character that this encoding lacks.
   * @internal
   */
  tryEncode(text: string): ByteString | undefined;
  /**
   * The index of the first such character at or after `from`, or -1.
   * @internal
   */
  findUnencodable(text: string, from: number): number;
  /**
   * For an encoding with modes: as `tryEncode`, but it carries the mode from piece to piece.
   * @internal
   */
  readonly startEncoding?: () => EncodingStep;
}

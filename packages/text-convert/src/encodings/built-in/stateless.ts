// Encodings without modes, in which any run of complete characters can be decoded independently.
import * as B from '@bytestring/bytes-core';
import type { ByteString } from '@bytestring/bytes-core';
import { cutAtFaults } from '@bytestring/bytes-core/extend';
import type { Charset, InvalidBytesHandler, Step } from '../charset.js';
import { StringAccumulator } from '../string-accumulator.js';

export interface Stateless {
  readonly name: string;
  readonly unicode: boolean;
  /** Returns the text, or `undefined` if the bytes are invalid. */
  readonly tryDecode: (bytes: ByteString) => string | undefined;
  /** Like `tryDecode`, but returns UTF-8. It is defined if that is possible without creating a string. */
  readonly tryToUtf8?: (bytes: ByteString) => ByteString | undefined;
  /** Returns the length of the character at `at`, or the negated length of the invalid sequence there. */
  readonly sequenceLength: (view: Uint8Array, at: number) => number;
  /** Returns the length of `bytes` without any incomplete character at the end. */
  readonly wholeLength: (bytes: ByteString) => number;
  readonly tryEncode: (text: string) => ByteString | undefined;
  /** Matches a character that cannot be encoded. It has the `g` flag. */
  readonly unencodablePattern: RegExp;
}

function decodeWithHandler(
  { tryDecode, sequenceLength }: Stateless,
  bytes: ByteString,
  base: number,
  onInvalid: InvalidBytesHandler | undefined,
): string {
  const text = new StringAccumulator();
  cutAtFaults(bytes, sequenceLength, (start, end, invalidEnd) => {
    if (end > start) text.add(tryDecode(bytes.slice(start, end))!);
    if (invalidEnd > end)
      text.add(onInvalid ? onInvalid(bytes.slice(end, invalidEnd), base + end) : '\ufffd');
    return true;
  });
  return text.toString();
}

/** Returns a step that passes the input to `convert` in runs of complete characters, each with its offset. */
function completeCharsStep<T>(
  { wholeLength }: Stateless,
  convert: (bytes: ByteString, offset: number) => T,
): Step<T> {
  let held = B.empty;
  let offset = 0;
  return (chunk, last) => {
    const input = B.append(held, chunk);
    const [bytes, rest] = B.splitAt(input, last ? input.length : wholeLength(input));
    const output = convert(bytes, offset);
    held = rest;
    offset += bytes.length;
    return output;
  };
}

export function stateless(encoding: Stateless): Charset {
  const { name, unicode, tryDecode, tryToUtf8, tryEncode, unencodablePattern } = encoding;
  return {
    name,
    unicode,
    tryDecode,
    tryEncode,
    startDecoding: (onInvalid) =>
      completeCharsStep(
        encoding,
        (bytes, offset) =>
          tryDecode(bytes) ?? decodeWithHandler(encoding, bytes, offset, onInvalid),
      ),
    startTranscoding:
      tryToUtf8 &&
      ((onInvalid) =>
        completeCharsStep(
          encoding,
          (bytes, offset) =>
            tryToUtf8(bytes) ?? B.utf8(decodeWithHandler(encoding, bytes, offset, onInvalid)),
        )),
    findUnencodable(text, from) {
      unencodablePattern.lastIndex = from;
      return unencodablePattern.exec(text)?.index ?? -1;
    },
  };
}

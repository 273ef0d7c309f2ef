// Encodings in which each character stands alone, so that any run of whole ones can be decoded.
import * as B from '@bytestring/bytes-core';
import type { ByteString } from '@bytestring/bytes-core';
import { cutAtFaults } from '@bytestring/bytes-core/extend';
import type { Charset, Repair, Step } from '../charset.js';
import { GatheredString } from '../gathered-string.js';

export interface Stateless {
  readonly name: string;
  readonly unicode: boolean;
  /** The text, or `undefined` if the bytes are invalid. */
  readonly tryDecode: (bytes: ByteString) => string | undefined;
  /** The same as UTF-8, where there is a way that needs no string. */
  readonly tryToUtf8?: (bytes: ByteString) => ByteString | undefined;
  /** The size of the character at `at`, or minus the size of the fault there. */
  readonly measure: (view: Uint8Array, at: number) => number;
  /** How many bytes come before a character that the end cuts short. */
  readonly wholeLength: (bytes: ByteString) => number;
  readonly tryEncode: (text: string) => ByteString | undefined;
  /** Matches a character that cannot be encoded. It has the `g` flag. */
  readonly stray: RegExp;
}

function decodeRepairing(
  { tryDecode, measure }: Stateless,
  bytes: ByteString,
  base: number,
  repair: Repair | undefined,
): string {
  const text = new GatheredString();
  cutAtFaults(bytes, measure, (start, end, faultEnd) => {
    if (end > start) text.add(tryDecode(bytes.slice(start, end))!);
    if (faultEnd > end)
      text.add(repair ? repair(bytes.slice(end, faultEnd), base + end) : '\ufffd');
    return true;
  });
  return text.toString();
}

/** Gives `convert` the input in runs of whole characters, each with its offset. */
function inWholeRuns<T>(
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
  const { name, unicode, tryDecode, tryToUtf8, tryEncode, stray } = encoding;
  return {
    name,
    unicode,
    tryDecode,
    tryEncode,
    startDecoding: (repair) =>
      inWholeRuns(
        encoding,
        (bytes, offset) => tryDecode(bytes) ?? decodeRepairing(encoding, bytes, offset, repair),
      ),
    startTranscoding:
      tryToUtf8 &&
      ((repair) =>
        inWholeRuns(
          encoding,
          (bytes, offset) =>
            tryToUtf8(bytes) ?? B.utf8(decodeRepairing(encoding, bytes, offset, repair)),
        )),
    findUnencodable(text, from) {
      stray.lastIndex = from;
      return stray.exec(text)?.index ?? -1;
    },
  };
}

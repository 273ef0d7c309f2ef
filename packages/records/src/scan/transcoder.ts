import * as B from '@bytestring/bytes-core';
import type { ByteString } from '@bytestring/bytes-core';
import { createTranscoder } from '@bytestring/text-convert';
import type { CreateTranscoder } from './decoder.js';

/** A transcoder can replace invalid bytes only with text, so these noncharacters stand in for them. */
const PLACEHOLDER = '\ufdd0\u{10fffe}\ufdef\u{10ffff}';
/**
 * Replaces each placeholder. This byte is never valid in UTF-8, so the error is reported for the row that
 * has it, and only if its column is wanted.
 */
const INVALID_BYTE = 0xff;

export const transcoderOf: CreateTranscoder = (encoding, bom) => {
  let hasPlaceholder = false;
  const transcoder = createTranscoder(encoding, {
    bom,
    onError: () => {
      hasPlaceholder = true;
      return PLACEHOLDER;
    },
  });
  const withInvalidBytes = (text: ByteString): ByteString => {
    if (!hasPlaceholder) return text;
    hasPlaceholder = false;
    return B.replaceAll(text, B.utf8(PLACEHOLDER), B.singleton(INVALID_BYTE));
  };
  return {
    // The transcoder keeps a slice of an incomplete character, and the chunk's memory may be reused, so
    // copy it.
    write: (chunk) => withInvalidBytes(transcoder.write(B.copy(chunk))),
    end: () => withInvalidBytes(transcoder.end()),
  };
};

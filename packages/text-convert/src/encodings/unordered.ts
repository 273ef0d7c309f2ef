// UTF-16 with no byte order in its label.
import * as B from '@bytestring/bytes-core';
import type { ByteString } from '@bytestring/bytes-core';
import type { Charset, Step } from './charset.js';
import { UTF_16BE, UTF_16LE } from './utf16.js';

const MARK_LENGTH = 2;

const orderOf = (head: ByteString): Charset =>
  head.at(0) === 0xfe && head.at(1) === 0xff ? UTF_16BE : UTF_16LE;

/** Holds the input back until its byte order is known, and then goes on as `start` says. */
function afterMark<T>(start: (ordered: Charset) => Step<T>, nothing: T): Step<T> {
  let head = B.empty;
  let step: Step<T> | undefined;
  return (chunk, last) => {
    if (step) return step(chunk, last);
    const input = B.append(head, chunk);
    if (input.length < MARK_LENGTH && !last) {
      head = input;
      return nothing;
    }
    step = start(orderOf(input));
    return step(input, last);
  };
}

/** It is read as its byte order mark says. Without one, and for writing, it is little-endian. */
export const UTF_16: Charset = /* @__PURE__ */ (() => ({
  ...UTF_16LE,
  usesUpMark: true,
  tryDecode(bytes) {
    const text = orderOf(bytes).tryDecode!(bytes);
    return text?.startsWith('\ufeff') ? text.slice(1) : text;
  },
  startDecoding: (repair) => afterMark((ordered) => ordered.startDecoding(repair), ''),
  startTranscoding: (repair) => afterMark((ordered) => ordered.startTranscoding!(repair), B.empty),
}))();

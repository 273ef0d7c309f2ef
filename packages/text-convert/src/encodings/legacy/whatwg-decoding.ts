// Adds error offsets to the decoders of `@exodus/bytes`, which output U+FFFD for an invalid sequence and
// do not report where it is.
import * as B from '@bytestring/bytes-core';
import { unsafeSlice, unsafeView } from '@bytestring/bytes-core/unsafe';
import { TextDecoder } from '@exodus/bytes/encoding.js';
import type { InvalidBytesHandler, Step } from '../charset.js';
import { StringAccumulator } from '../string-accumulator.js';

const REPLACEMENT = '\ufffd';

/** More bytes than the longest character together with an escape sequence before it. */
const SAFETY_MARGIN = 8;

export function replacingDecoder(name: string): Step<string> {
  const decoder = new TextDecoder(name);
  return (bytes, last) => decoder.decode(unsafeView(bytes), { stream: !last });
}

/** Each byte decodes to one UTF-16 unit, so the index of a U+FFFD is the offset of the invalid byte. */
export function singleByteDecoder(name: string, onInvalid: InvalidBytesHandler): Step<string> {
  const step = replacingDecoder(name);
  let offset = 0;
  return (chunk, last) => {
    const text = step(chunk, last);
    const result = new StringAccumulator();
    let from = 0;
    for (let at; (at = text.indexOf(REPLACEMENT, from)) >= 0; from = at + 1) {
      result.add(text.slice(from, at));
      result.add(onInvalid(unsafeSlice(chunk, at, at + 1), offset + at));
    }
    offset += chunk.length;
    return result.toString() + text.slice(from);
  };
}

/**
 * A lookahead decoder decodes each chunk first, to find its U+FFFDs. No character has more UTF-16 units
 * than bytes, so the number of units before the next U+FFFD is a number of bytes that the main decoder
 * can safely take in one call. Close to the invalid sequence, the main decoder takes one byte at a time.
 * It also does so at the end of a chunk, in order to know the bytes of an incomplete character.
 */
export function multiByteDecoder(name: string, onInvalid: InvalidBytesHandler): Step<string> {
  const [lookahead, step] = [replacingDecoder(name), replacingDecoder(name)];
  const encodedReplacementChar = name.startsWith('gb') ? B.hex('8431a437') : undefined;
  let pending = B.empty;
  let offset = 0;

  const handleInvalid = (text: string): string => {
    if (text === '') return text;
    const bytes = pending;
    const start = offset - bytes.length;
    pending = B.empty;
    if (!text.includes(REPLACEMENT) || encodedReplacementChar?.equals(bytes)) return text;
    if (text === REPLACEMENT) return onInvalid(bytes, start);
    // A byte that the decoder read again as a separate character is not part of the invalid sequence.
    const invalid = B.dropEnd(bytes, text.replaceAll(REPLACEMENT, '').length);
    return text.replaceAll(REPLACEMENT, () => onInvalid(invalid, start));
  };

  return (chunk, last) => {
    const lookaheadText = lookahead(chunk, last);
    const result = new StringAccumulator();
    let nextInvalid = lookaheadText.indexOf(REPLACEMENT);
    for (let at = 0, units = 0; at < chunk.length;) {
      if (nextInvalid >= 0 && nextInvalid < units)
        nextInvalid = lookaheadText.indexOf(REPLACEMENT, units);
      const stride = (nextInvalid < 0 ? chunk.length - at : nextInvalid - units) - SAFETY_MARGIN;
      const bytes = chunk.slice(at, at + Math.max(stride, 1));
      const text = step(bytes, false);
      at += bytes.length;
      offset += bytes.length;
      units += text.length;
      pending = stride > 1 ? B.empty : B.append(pending, bytes);
      result.add(stride > 1 ? text : handleInvalid(text));
    }
    if (last) result.add(handleInvalid(step(B.empty, true)));
    return result.toString();
  };
}

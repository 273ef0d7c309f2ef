// The decoders of `@exodus/bytes`, which put U+FFFD for a fault and do not say where it is.
import * as B from '@bytestring/bytes-core';
import { unsafeSlice, unsafeView } from '@bytestring/bytes-core/unsafe';
import { TextDecoder } from '@exodus/bytes/encoding.js';
import type { Repair, Step } from '../charset.js';
import { GatheredString } from '../gathered-string.js';

const REPLACEMENT = '\ufffd';

/** More than the longest character, with an escape sequence before it. */
const MARGIN = 8;

export function replacing(name: string): Step<string> {
  const decoder = new TextDecoder(name);
  return (bytes, last) => decoder.decode(unsafeView(bytes), { stream: !last });
}

/** Each byte gives one UTF-16 unit, so the index of a U+FFFD is the offset of its fault. */
export function repairingSingleBytes(name: string, repair: Repair): Step<string> {
  const step = replacing(name);
  let offset = 0;
  return (chunk, last) => {
    const text = step(chunk, last);
    const repaired = new GatheredString();
    let from = 0;
    for (let at; (at = text.indexOf(REPLACEMENT, from)) >= 0; from = at + 1) {
      repaired.add(text.slice(from, at));
      repaired.add(repair(unsafeSlice(chunk, at, at + 1), offset + at));
    }
    offset += chunk.length;
    return repaired.toString() + text.slice(from);
  };
}

/**
 * A scout decodes each chunk first. No character has more units than bytes, so the distance to the
 * scout's next U+FFFD is one that the real decoder can cover in a stride. Close to the fault it goes
 * byte by byte. It does so at the end of a chunk too, to know the bytes of an unfinished character.
 */
export function repairingMultiBytes(name: string, repair: Repair): Step<string> {
  const [scout, step] = [replacing(name), replacing(name)];
  const genuine = name.startsWith('gb') ? B.hex('8431a437') : undefined;
  let pending = B.empty;
  let offset = 0;

  const settle = (text: string): string => {
    if (text === '') return text;
    const bytes = pending;
    const start = offset - bytes.length;
    pending = B.empty;
    if (!text.includes(REPLACEMENT) || genuine?.equals(bytes)) return text;
    if (text === REPLACEMENT) return repair(bytes, start);
    // A byte that was read again as a character of its own is no part of the fault.
    const invalid = B.dropEnd(bytes, text.replaceAll(REPLACEMENT, '').length);
    return text.replaceAll(REPLACEMENT, () => repair(invalid, start));
  };

  return (chunk, last) => {
    const scouted = scout(chunk, last);
    const repaired = new GatheredString();
    let fault = scouted.indexOf(REPLACEMENT);
    for (let at = 0, units = 0; at < chunk.length;) {
      if (fault >= 0 && fault < units) fault = scouted.indexOf(REPLACEMENT, units);
      const stride = (fault < 0 ? chunk.length - at : fault - units) - MARGIN;
      const bytes = chunk.slice(at, at + Math.max(stride, 1));
      const text = step(bytes, false);
      at += bytes.length;
      offset += bytes.length;
      units += text.length;
      pending = stride > 1 ? B.empty : B.append(pending, bytes);
      repaired.add(stride > 1 ? text : settle(text));
    }
    if (last) repaired.add(settle(step(B.empty, true)));
    return repaired.toString();
  };
}

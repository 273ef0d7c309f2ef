// UTF-16 and UTF-32 without a byte order mark.
import * as B from '@bytestring/bytes-core';
import type { ByteString } from '@bytestring/bytes-core';
import { latin1String } from '@bytestring/bytes-core/extend';
import { guessEncoding } from '../sniffing/encodings.js';
import { controlShare, type Guess, lenientText, shareOf } from './sample.js';

/** UTF-32 comes first, since it has the line ends of UTF-16 too. */
const WIDE = ['utf-32le', 'utf-32be', 'utf-16le', 'utf-16be'];

/** What text hardly has: faults, private use, noncharacters, and controls other than the usual ones. */
// eslint-disable-next-line no-control-regex
const NOT_TEXT = /[\0-\x06\x0e-\x19\x7f-\x9f\ue000-\uf8ff\ufffd-\uffff]/g;
const MOST_NOT_TEXT = 0.02;

const SAMPLE = 65_536;

/** In the other byte order these are rare characters, unlike digits and letters. */
const breaksIn = (text: string): number => text.replace(/[^ \t\r\n]+/g, '').length;

export function guessWide(whole: ByteString): Guess | undefined {
  const sample = B.take(whole, SAMPLE);
  if (!B.includes(sample, 0)) return undefined;
  const byZeros = guessEncoding(sample);
  // Narrow text with a stray zero is valid UTF-16 too, but most of its spaces and line ends vanish in it.
  const couldBeNarrow = controlShare(B.filter(sample, (byte) => byte !== 0)) < 0.005;
  const narrowBreaks = couldBeNarrow ? breaksIn(latin1String(sample)) : 0;

  // A list of names that end in NUL may have its zeros at even steps, but has fewer than wide Latin text.
  const leastByZeros = couldBeNarrow && B.count(sample, 0) < sample.length / 3 ? 1 : 0;

  let best: { label: string; breaks: number } | undefined;
  for (const label of WIDE) {
    const text = lenientText(sample, label);
    const breaks = breaksIn(text);
    const needed =
      label === byZeros
        ? Math.max(narrowBreaks / 4, leastByZeros)
        : Math.max(0.8 * narrowBreaks, 1);
    // One fault in a short text does not outweigh regular zeros.
    const allowed = Math.max(
      MOST_NOT_TEXT,
      label === byZeros && breaks > 0 ? 1.5 / text.length : 0,
    );
    const fits = text !== '' && breaks >= needed && shareOf(text, NOT_TEXT) <= allowed;
    if (fits && breaks > (best?.breaks ?? -1)) best = { label, breaks };
  }
  return best && [best.label, best.breaks === 0 ? 0.6 : best.breaks < 4 ? 0.9 : 0.99];
}

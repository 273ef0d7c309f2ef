// Detects UTF-16 and UTF-32 without a byte order mark. These are the "wide" encodings; all others are
// "narrow".
import * as B from '@bytestring/bytes-core';
import type { ByteString } from '@bytestring/bytes-core';
import { latin1String } from '@bytestring/bytes-core/extend';
import { guessEncoding } from '../sniffing/encodings.js';
import { controlShare, type Guess, lenientText, shareOf } from './sample.js';

/** UTF-32 comes first, because its line ends are also line ends when they are read as UTF-16. */
const WIDE_ENCODINGS = ['utf-32le', 'utf-32be', 'utf-16le', 'utf-16be'];

/**
 * Characters that are rare in text: U+FFFD for invalid sequences, private-use characters, noncharacters
 * and unusual controls.
 */
// eslint-disable-next-line no-control-regex
const NOT_TEXT = /[\0-\x06\x0e-\x19\x7f-\x9f\ue000-\uf8ff\ufffd-\uffff]/g;
const MAX_NOT_TEXT_SHARE = 0.02;

const MAX_SAMPLE_SIZE = 65_536;

/**
 * Counts spaces, tabs and line ends. In the wrong byte order these become rare characters, whereas
 * digits and letters do not.
 */
const countWhitespace = (text: string): number => text.replace(/[^ \t\r\n]+/g, '').length;

export function guessWide(whole: ByteString): Guess | undefined {
  const sample = B.take(whole, MAX_SAMPLE_SIZE);
  if (!B.includes(sample, 0)) return undefined;
  const guessByZeros = guessEncoding(sample);
  // Narrow text with an occasional zero byte is also valid UTF-16, but loses most of its whitespace when
  // it is decoded that way.
  const couldBeNarrow = controlShare(B.filter(sample, (byte) => byte !== 0)) < 0.005;
  const narrowWhitespace = couldBeNarrow ? countWhitespace(latin1String(sample)) : 0;

  // A list of NUL-terminated names may have zeros at regular positions, but it has fewer of them than
  // wide Latin text.
  const minWhitespaceByZeros = couldBeNarrow && B.count(sample, 0) < sample.length / 3 ? 1 : 0;

  let best: { label: string; whitespace: number } | undefined;
  for (const label of WIDE_ENCODINGS) {
    const text = lenientText(sample, label);
    const whitespace = countWhitespace(text);
    const minWhitespace =
      label === guessByZeros
        ? Math.max(narrowWhitespace / 4, minWhitespaceByZeros)
        : Math.max(0.8 * narrowWhitespace, 1);
    // One invalid character in a short text does not outweigh a regular pattern of zeros.
    const maxNotTextShare = Math.max(
      MAX_NOT_TEXT_SHARE,
      label === guessByZeros && whitespace > 0 ? 1.5 / text.length : 0,
    );
    const fits =
      text !== '' && whitespace >= minWhitespace && shareOf(text, NOT_TEXT) <= maxNotTextShare;
    if (fits && whitespace > (best?.whitespace ?? -1)) best = { label, whitespace };
  }
  return best && [best.label, best.whitespace === 0 ? 0.6 : best.whitespace < 4 ? 0.9 : 0.99];
}

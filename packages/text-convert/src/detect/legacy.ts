// Detects the legacy encoding of a sample. The evidence is the sample's words that contain non-ASCII
// bytes.
import * as B from '@bytestring/bytes-core';
import type { ByteString } from '@bytestring/bytes-core';
import { latin1String } from '@bytestring/bytes-core/extend';
import { unsafeView } from '@bytestring/bytes-core/unsafe';
import { analyse } from 'chardet';
import { charset } from '../charsets.js';
import { type Candidate, CANDIDATES } from './candidates.js';
import { canDecode, type Guess, lenientText } from './sample.js';
import { costByAlphabet, costByCodeRange } from './scoring.js';

/** At most this many bytes of words are scored. */
const MAX_EVIDENCE_SIZE = 4096;
/** At most this many bytes of the sample are searched for those words. */
const MAX_SEARCH_SIZE = 1_048_576;
/** When `chardet` is fully confident of an encoding, its cost falls by this many bits per non-ASCII byte. */
const CHARDET_WEIGHT = 1.5;
/** A lead of this many bits over the next best decoding gives a confidence of 0.5. */
const HALF_CONFIDENCE_LEAD = 12;
const MAX_CONFIDENCE = 0.99;
/** Evidence with fewer non-ASCII bytes than this fits too many encodings, so windows-1252 is assumed. */
const MIN_NON_ASCII_BYTES = 3;

/** Matches a word. No byte outside these ranges is ever part of a multi-byte character. */
const WORD = /[0-9@-\xff]+/g;

/**
 * Collects the distinct words with non-ASCII bytes. Each counts once, because a name that is repeated
 * down a column is no more evidence than its first row.
 */
function collectEvidence(sample: ByteString): ByteString {
  const firstNonAscii = B.findIndex(sample, (byte) => byte > 0x7f);
  const start = Math.max(firstNonAscii - 64, 0);
  const words = new Set<string>();
  let size = 0;
  for (const [word] of latin1String(sample.slice(start, start + MAX_SEARCH_SIZE)).matchAll(WORD)) {
    if (!/[\x80-\xff]/.test(word) || words.has(word)) continue;
    words.add(word);
    if ((size += word.length + 1) >= MAX_EVIDENCE_SIZE) break;
  }
  return B.latin1([...words].join(' ').slice(0, MAX_EVIDENCE_SIZE));
}

const countNonAscii = (bytes: ByteString): number => B.filter(bytes, (byte) => byte > 0x7f).length;

interface ScoredDecoding {
  readonly label: string;
  readonly text: string;
  /** The total cost. A lower cost means a more likely encoding. */
  readonly bits: number;
}

function scoreCandidates(evidence: ByteString): ScoredDecoding[] {
  const chardetMatches = analyse(unsafeView(evidence));
  const weight = CHARDET_WEIGHT * countNonAscii(evidence);
  const score = ({
    label,
    chardet,
    penalty,
    alphabets = [],
    codeRanges,
  }: Candidate): ScoredDecoding => {
    const encoding = charset(label);
    // The added space makes an incomplete last character invalid, so that it adds to the cost instead of
    // being left out.
    const text = lenientText(B.snoc(evidence, 0x20), encoding);
    const cost = codeRanges
      ? costByCodeRange(text, encoding, codeRanges)
      : costByAlphabet(text, alphabets);
    const percent = chardetMatches.find(({ name }) => chardet?.test(name))?.confidence ?? 0;
    return { label, text, bits: penalty + cost - (weight * percent) / 100 };
  };
  return CANDIDATES.map(score);
}

export function guessLegacy(sample: ByteString): Guess {
  const evidence = collectEvidence(sample);
  const decodings = scoreCandidates(evidence);
  const ranked = [...decodings].sort((a, b) => a.bits - b.bits);
  const isValid = ({ label }: ScoredDecoding): boolean => canDecode(sample, charset(label));
  // The searches below always succeed: every byte is valid in both windows-1252 and cp850, and the two
  // decode to different texts.
  const best =
    countNonAscii(evidence) < MIN_NON_ASCII_BYTES ? decodings[0]! : ranked.find(isValid)!;
  const { label } = decodings.find((other) => other.text === best.text && isValid(other))!;
  // If a decoding with a lower cost was rejected, the confidence is 0.
  const lead = Math.max(ranked.find(({ text }) => text !== best.text)!.bits - best.bits, 0);
  return [label, Math.min(lead / (lead + HALF_CONFIDENCE_LEAD), MAX_CONFIDENCE)];
}

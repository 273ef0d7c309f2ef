// Which legacy encoding a sample has. Only its words that are not ASCII can tell.
import * as B from '@bytestring/bytes-core';
import type { ByteString } from '@bytestring/bytes-core';
import { latin1String } from '@bytestring/bytes-core/extend';
import { unsafeView } from '@bytestring/bytes-core/unsafe';
import { analyse } from 'chardet';
import { charset } from '../charsets.js';
import { type Candidate, CANDIDATES } from './candidates.js';
import { decodes, type Guess, lenientText } from './sample.js';
import { surpriseByAlphabet, surpriseByZone } from './surprise.js';

/** So many bytes of words are weighed, from so many of the sample. */
const EVIDENCE = 4096;
const SEARCHED = 1_048_576;
/** The bits for each byte beyond ASCII that full confidence of `chardet` is worth. */
const CHARDET_WEIGHT = 1.5;
/** A lead of so many bits over the next reading is a confidence of one half. */
const FAIR_LEAD = 12;
const MOST_CONFIDENCE = 0.99;
/** Fewer bytes beyond ASCII than this fit too many encodings, and so are taken for windows-1252. */
const LEAST_EVIDENCE = 3;

/** No byte outside these is ever part of a longer character. */
const WORD = /[0-9@-\xff]+/g;

/** Each word counts once, since a name that fills a column proves no more than its first row. */
function evidenceIn(sample: ByteString): ByteString {
  const firstHigh = B.findIndex(sample, (byte) => byte > 0x7f);
  const start = Math.max(firstHigh - 64, 0);
  const words = new Set<string>();
  let size = 0;
  for (const [word] of latin1String(sample.slice(start, start + SEARCHED)).matchAll(WORD)) {
    if (!/[\x80-\xff]/.test(word) || words.has(word)) continue;
    words.add(word);
    if ((size += word.length + 1) >= EVIDENCE) break;
  }
  return B.latin1([...words].join(' ').slice(0, EVIDENCE));
}

const highBytes = (bytes: ByteString): number => B.filter(bytes, (byte) => byte > 0x7f).length;

interface Reading {
  readonly label: string;
  readonly text: string;
  /** The fewer, the likelier. */
  readonly bits: number;
}

function readingsOf(evidence: ByteString): Reading[] {
  const opinions = analyse(unsafeView(evidence));
  const weight = CHARDET_WEIGHT * highBytes(evidence);
  const read = ({ label, chardet, handicap, alphabets = [], zones }: Candidate): Reading => {
    const encoding = charset(label);
    // The space shows a last byte that starts a character, so that it is not left out for free.
    const text = lenientText(B.snoc(evidence, 0x20), encoding);
    const surprise = zones
      ? surpriseByZone(text, encoding, zones)
      : surpriseByAlphabet(text, alphabets);
    const percent = opinions.find(({ name }) => chardet?.test(name))?.confidence ?? 0;
    return { label, text, bits: handicap + surprise - (weight * percent) / 100 };
  };
  return CANDIDATES.map(read);
}

export function guessLegacy(sample: ByteString): Guess {
  const evidence = evidenceIn(sample);
  const readings = readingsOf(evidence);
  const ranked = [...readings].sort((a, b) => a.bits - b.bits);
  const isValid = ({ label }: Reading): boolean => decodes(sample, charset(label));
  // Every byte is valid in windows-1252 and in cp850, and they give different texts.
  const best = highBytes(evidence) < LEAST_EVIDENCE ? readings[0]! : ranked.find(isValid)!;
  const { label } = readings.find((other) => other.text === best.text && isValid(other))!;
  // A better reading that was passed over leaves no confidence in this one.
  const lead = Math.max(ranked.find(({ text }) => text !== best.text)!.bits - best.bits, 0);
  return [label, Math.min(lead / (lead + FAIR_LEAD), MOST_CONFIDENCE)];
}

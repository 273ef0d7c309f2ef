// Decides whether a sample is text, and in which encoding.
import * as B from '@bytestring/bytes-core';
import { type ByteString, ByteStringError } from '@bytestring/bytes-core';
import {
  decode,
  type Encoding,
  guessEncoding,
  sniffBom,
  sniffFileType,
} from '@bytestring/text-convert';
import { encodingName } from '../../core/decoder.js';
import { foldName } from '../../core/layout.js';
import type { CheckedQuery } from '../../consumers/summary/query.js';
import { namesIn } from './delimiter.js';
import type { Explain } from './reasons.js';

/** A function like `detectEncoding` of `@bytestring/text-convert/detect`. */
export type EncodingDetector = (
  sample: ByteString,
) => { readonly encoding: Encoding; readonly confidence: number } | undefined;

/** This many bytes are enough to see the zero bytes of UTF-16 or UTF-32. */
const WIDE_SAMPLE_SIZE = 1024;
/** A detector's guess with less confidence than this is mentioned in a reason, but not used. */
const MIN_CONFIDENCE = 0.8;

export function checkIsText(head: ByteString): void {
  const type = sniffFileType(head);
  if (!type) return;
  const advice = /^(xlsx|ods|cfb|parquet|sqlite)$/.test(type.name)
    ? ' Export it as CSV.'
    : /^(gzip|bzip2|xz|zstd|7z|zip|tar)$/.test(type.name)
      ? ' Unpack it first.'
      : '';
  const message = `The input is ${type.description}, and not text.${advice}`;
  throw new ByteStringError('INVALID_ENCODING', message, { offset: 0 });
}

/** Returns whether the query has non-ASCII column names, and all of them occur in `head` in this encoding. */
function decodesNames(head: ByteString, encoding: Encoding, query: CheckedQuery): boolean {
  const names = namesIn(query).filter((name) => /[^ -~]/.test(name));
  if (names.length === 0) return false;
  const text = foldName(decode(head, encoding, { onError: 'replace' }));
  return names.every((name) => text.includes(foldName(name)));
}

function legacyEncoding(
  head: ByteString,
  query: CheckedQuery,
  detector: EncodingDetector,
  explain: Explain,
): Encoding | undefined {
  const { encoding = 'windows-1252', confidence = 0 } = detector(head) ?? {};
  const name = encodingName(encoding);
  if (name === 'windows-1252') return undefined;
  if (confidence >= MIN_CONFIDENCE || decodesNames(head, encoding, query)) return encoding;
  explain(
    'encoding',
    `The file could be ${name}, but the evidence is too weak to use that encoding.`,
    true,
  );
  return undefined;
}

/**
 * Returns the encoding to set, if any. With `infer`, the choice between UTF-8 and windows-1252 is left to
 * the summary, which sees all the keys.
 */
export function encodingOf(
  head: ByteString,
  given: Encoding | undefined,
  { query, detector }: { query: CheckedQuery; detector: EncodingDetector | undefined },
  explain: Explain,
): Encoding | undefined {
  const { infer } = query;
  const marked = sniffBom(head)?.encoding;
  if (marked) {
    const overrides = given !== undefined && !marked.startsWith(encodingName(given).toLowerCase());
    const consequence = overrides ? ', which overrides the encoding that was given' : '';
    explain('encoding', `The byte order mark says ${marked}${consequence}.`, overrides);
    return marked;
  }
  if (given !== undefined) return given;
  const wide = guessEncoding(B.take(head, WIDE_SAMPLE_SIZE));
  const guess = /^utf-(16|32)/.test(wide) ? wide : (!infer || detector) && guessEncoding(head);
  const isLegacy = guess === 'windows-1252';
  const detected =
    isLegacy && detector ? legacyEncoding(head, query, detector, explain) : undefined;
  const found = detected ?? (isLegacy && infer ? undefined : guess);
  if (!found || found === 'utf-8' || found === 'ascii') return undefined;
  explain(
    'encoding',
    `The file looks like ${encodingName(found)}, and is read in that encoding.`,
    true,
  );
  return found;
}

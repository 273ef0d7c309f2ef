// Whether a sample is text, and in which encoding.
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
import { folded } from '../../core/layout.js';
import type { CheckedQuery } from '../../consumers/summary/query.js';
import { namesIn } from './delimiter.js';
import type { Explain } from './reasons.js';

/** As `detectEncoding` of `@bytestring/text-convert/detect`. */
export type EncodingDetector = (
  sample: ByteString,
) => { readonly encoding: Encoding; readonly confidence: number } | undefined;

/** Enough to see the zeros of a wide encoding. */
const WIDE_EVIDENCE = 1024;
/** A detector that is less sure than this is only quoted. */
const CONVINCING = 0.8;

export function refuseBinary(head: ByteString): void {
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

/** Whether the query has names beyond ASCII, and this encoding gives them all. */
function spellsNames(head: ByteString, encoding: Encoding, query: CheckedQuery): boolean {
  const names = namesIn(query).filter((name) => /[^ -~]/.test(name));
  if (names.length === 0) return false;
  const text = folded(decode(head, encoding, { onError: 'replace' }));
  return names.every((name) => text.includes(folded(name)));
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
  if (confidence >= CONVINCING || spellsNames(head, encoding, query)) return encoding;
  explain('encoding', `The file could be ${name}, but too little shows that.`, true);
  return undefined;
}

/** With `infer`, a summary chooses between UTF-8 and windows-1252 from all the keys. */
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
  const wide = guessEncoding(B.take(head, WIDE_EVIDENCE));
  const guess = /^utf-(16|32)/.test(wide) ? wide : (!infer || detector) && guessEncoding(head);
  const isLegacy = guess === 'windows-1252';
  const detected =
    isLegacy && detector ? legacyEncoding(head, query, detector, explain) : undefined;
  const found = detected ?? (isLegacy && infer ? undefined : guess);
  if (!found || found === 'utf-8' || found === 'ascii') return undefined;
  explain('encoding', `The file looks like ${encodingName(found)}, and is read so.`, true);
  return found;
}

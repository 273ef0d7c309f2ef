// Decides whether a sample is text, and in which encoding.
import * as B from '@bytestring/bytes-core';
import { type ByteString, ByteStringError } from '@bytestring/bytes-core';
import { utf8Boundary } from '@bytestring/bytes-core/extend';
import { unsafeView } from '@bytestring/bytes-core/unsafe';
import { type Encoding, sniffBom, sniffFileType } from '@bytestring/text-convert';
import type { Finding } from '../detect/reasons.js';
import { encodingName } from '../scan/decoder.js';

/** A function like `detectEncoding` of `@bytestring/text-convert/detect`. */
export type EncodingDetector = (
  sample: ByteString,
) => { readonly encoding: Encoding; readonly confidence: number } | undefined;

export function checkFileType(head: ByteString): void {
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

/** `detector` is asked only about text that has no byte order mark and is not UTF-8. */
export function findEncoding(
  head: ByteString,
  given: Encoding | undefined,
  detector: EncodingDetector | undefined,
): Finding | undefined {
  const marked = sniffBom(head)?.encoding;
  if (marked)
    return { options: { encoding: marked }, message: `The byte order mark says ${marked}.` };
  if (given !== undefined || !detector) return undefined;
  const isUtf8 = B.isValidUtf8(B.take(head, utf8Boundary(unsafeView(head), 0, head.length)));
  const encoding = isUtf8 ? undefined : detector(head)?.encoding;
  return encoding === undefined
    ? undefined
    : {
        options: { encoding },
        message: `The file looks like ${encodingName(encoding)}.`,
        doubtful: true,
      };
}

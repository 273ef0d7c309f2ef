// Joins consecutive files into one stream of bytes, for a reader that does not handle file boundaries.
import * as B from '@bytestring/bytes-core';
import { type ByteString, ByteStringError } from '@bytestring/bytes-core';
import { bomIsUndecided, findBom } from '@bytestring/bytes-core/extend';

const ZERO = /* @__PURE__ */ B.singleton(0);

/** Returns `delimiter` as it is encoded in a file whose byte order mark indicates `encoding`. */
export function encodedDelimiter(delimiter: ByteString, encoding: string | undefined): ByteString {
  if (!encoding?.startsWith('utf-16')) return delimiter;
  const units = Array.from(delimiter, (byte) => (encoding === 'utf-16le' ? [byte, 0] : [0, byte]));
  return B.pack(units.flat());
}

/** Returns the part of `delimiter` that must be appended so that `tail` ends with all of it. */
function missingPart(
  tail: ByteString,
  delimiter: ByteString,
  encoding: string | undefined,
): ByteString {
  let present = delimiter.length;
  while (!B.endsWith(tail, encodedDelimiter(B.take(delimiter, present), encoding))) present--;
  return B.drop(delimiter, present);
}

/**
 * Joins `chunks`, in which an empty chunk marks a file boundary. It drops the byte order marks of
 * later files. It ends any line that a file left unfinished, or throws there if `requireEnd` is set.
 */
export async function* joinedFiles(
  chunks: AsyncIterable<ByteString>,
  delimiter: ByteString,
  start: { readonly offset: number; readonly encoding: string | undefined },
  requireEnd: boolean,
): AsyncGenerator<ByteString> {
  /** The start of a later file, while it may still be a byte order mark. */
  let head: ByteString | undefined;
  let tail = B.empty;
  let { offset: length, encoding } = start;
  for await (const chunk of chunks) {
    const isBoundary = chunk.length === 0;
    let bytes = chunk;
    if (head) {
      bytes = head = B.append(head, chunk);
      if (!isBoundary && bomIsUndecided(head)) continue;
      const bom = findBom(head);
      if (bom?.encoding === 'utf-8' || (bom && bom.encoding === encoding && length > 0))
        bytes = B.drop(head, bom.length);
    }
    if (length === 0) encoding = findBom(bytes)?.encoding ?? encoding;
    head = isBoundary ? B.empty : undefined;
    const end = encodedDelimiter(delimiter, encoding);
    // Pad an incomplete UTF-16 code unit, which would otherwise misalign everything after it.
    if (isBoundary && end.length > delimiter.length && (length + bytes.length) % 2 === 1)
      bytes = B.append(bytes, ZERO);
    tail = B.takeEnd(B.append(tail, B.takeEnd(bytes, end.length)), end.length);
    if (isBoundary && tail.length > 0) {
      const missing = missingPart(tail, delimiter, encoding);
      if (requireEnd && missing.length > 0)
        throw new ByteStringError(
          'UNEXPECTED_END',
          'The file was rotated or truncated inside a line.',
        );
      bytes = B.append(bytes, encodedDelimiter(missing, encoding));
      tail = B.empty;
    }
    length += bytes.length;
    if (bytes.length > 0) yield bytes;
  }
}

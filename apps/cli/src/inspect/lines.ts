// One pass over all the lines of the input.
import * as B from '@bytestring/bytes-core';
import type { ByteString } from '@bytestring/bytes-core';
import { forEachLine, type Reader } from '@bytestring/line-io';
import { createTranscoder, type InvalidBytes, sniffBom, tryDecode } from '@bytestring/text-convert';
import { length as codePoints } from '@bytestring/text-convert/text';
import { hexBytes, isWide } from '../input/encodings.js';
import type { NonAsciiSampler } from './non-ascii-sampler.js';
import type { Profiler } from './profiler.js';
import type { LineFacts } from './report.js';

interface PassOptions {
  readonly maxLineLength: number;
  readonly onBytes: (total: number) => void;
  readonly nonAscii: NonAsciiSampler | undefined;
  readonly profiler: Profiler | undefined;
}

const CONTEXT_BYTES = 20;
const [LF, CR] = [0x0a, 0x0d];

/**
 * Noncharacters that stand in for an invalid sequence in UTF-16 or UTF-32. After conversion to UTF-8,
 * they are replaced with an invalid byte.
 */
const INVALID_MARKER = '\ufdd0\uffff\ufdd1';

/**
 * Converts the input to UTF-8 without a byte order mark. Each invalid sequence becomes the invalid byte
 * 0xff.
 */
async function* transcodeToUtf8(
  chunks: AsyncIterable<ByteString>,
  encoding: string,
  onInvalid: (invalid: InvalidBytes) => void,
): AsyncGenerator<ByteString> {
  const insertMarker = (invalid: InvalidBytes): string => {
    onInvalid(invalid);
    return INVALID_MARKER;
  };
  const transcoder = createTranscoder(encoding, { bom: 'strip', onError: insertMarker });
  const replaceMarkers = (chunk: ByteString): ByteString =>
    B.replaceAll(chunk, B.utf8(INVALID_MARKER), B.hex('ff'));
  for await (const chunk of chunks) yield replaceMarkers(transcoder.write(chunk));
  yield replaceMarkers(transcoder.end());
}

/** Yields the input, and also passes it to the profiler and reports the progress. */
async function* chunksOf(
  reader: Reader,
  { onBytes, profiler }: PassOptions,
): AsyncGenerator<ByteString> {
  for await (const chunk of reader) {
    yield chunk;
    await profiler?.add(chunk);
    onBytes(reader.position);
  }
}

/** `encoding` is `undefined` for binary data. */
export async function examineLines(
  reader: Reader,
  encoding: string | undefined,
  options: PassOptions,
): Promise<LineFacts> {
  const { maxLineLength, nonAscii } = options;
  const facts: LineFacts = {
    bytes: 0,
    lines: 0,
    lineEnds: { lf: 0, crlf: 0, cr: 0 },
    finalNewline: false,
    longestLine: null,
    firstInvalid: null,
  };
  const wide = encoding !== undefined && isWide({ name: encoding }) ? encoding : undefined;
  let firstWideInvalid: InvalidBytes | undefined;
  let offset = wide ? 0 : await reader.skip(sniffBom(await reader.peek(4))?.length ?? 0);

  const checkText = (line: ByteString, number: number): void => {
    const result = facts.firstInvalid || B.isValidUtf8(line) ? undefined : tryDecode(line, 'utf-8');
    if (!result || result.ok) return;
    const at = result.error.offset!;
    facts.firstInvalid = {
      encoding: wide ?? 'utf-8',
      offset: firstWideInvalid?.offset ?? offset + at,
      line: number,
      column: codePoints(B.toStringLossy(B.take(line, at))) + 1,
      bytes: hexBytes(firstWideInvalid?.bytes ?? line.slice(at, at + 1)),
      context: B.show(line.slice(Math.max(at - CONTEXT_BYTES, 0), at + CONTEXT_BYTES)).slice(1, -1),
    };
  };

  const chunks = chunksOf(reader, options);
  const source = wide
    ? transcodeToUtf8(chunks, wide, (invalid) => (firstWideInvalid ??= invalid))
    : chunks;
  const onLine = (whole: ByteString, number: number): void => {
    const last = whole.at(-1);
    const end = last === CR ? 'cr' : last !== LF ? undefined : whole.at(-2) === CR ? 'crlf' : 'lf';
    const line = B.dropEnd(whole, end === 'crlf' ? 2 : end ? 1 : 0);
    if (end) facts.lineEnds[end]++;
    facts.finalNewline = end !== undefined;
    if (line.length > (facts.longestLine?.length ?? -1))
      facts.longestLine = { line: number, length: line.length };
    checkText(line, number);
    nonAscii?.add(line);
    offset += whole.length;
  };
  facts.lines = await forEachLine(source, onLine, {
    newline: 'any',
    keepEnds: true,
    bom: 'keep',
    maxLineLength,
  });
  facts.bytes = reader.position;
  return facts;
}

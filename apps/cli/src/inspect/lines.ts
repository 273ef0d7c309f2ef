// One pass over all the lines of the input.
import * as B from '@bytestring/bytes-core';
import type { ByteString } from '@bytestring/bytes-core';
import { forEachLine, type Reader } from '@bytestring/line-io';
import { createTranscoder, type InvalidBytes, sniffBom, tryDecode } from '@bytestring/text-convert';
import { length as codePoints } from '@bytestring/text-convert/text';
import { hexBytes, isWide } from '../input/encodings.js';
import type { LateText } from './late-text.js';
import type { LineFacts } from './report.js';

interface PassOptions {
  readonly maxLineLength: number;
  readonly onBytes: (total: number) => void;
  readonly late: LateText | undefined;
}

const CONTEXT = 20;
const [LF, CR] = [0x0a, 0x0d];

/** Noncharacters, which stand for a fault in wide text until it is UTF-8 and can hold a bad byte. */
const FAULT_MARK = '\ufdd0\uffff\ufdd1';

/** The input as UTF-8 with no byte order mark, in which a fault is still a fault. */
async function* narrowed(
  chunks: AsyncIterable<ByteString>,
  encoding: string,
  onFault: (fault: InvalidBytes) => void,
): AsyncGenerator<ByteString> {
  const marking = (fault: InvalidBytes): string => {
    onFault(fault);
    return FAULT_MARK;
  };
  const transcoder = createTranscoder(encoding, { bom: 'strip', onError: marking });
  const unmarked = (chunk: ByteString): ByteString =>
    B.replaceAll(chunk, B.utf8(FAULT_MARK), B.hex('ff'));
  for await (const chunk of chunks) yield unmarked(transcoder.write(chunk));
  yield unmarked(transcoder.end());
}

async function* metered(
  reader: Reader,
  onBytes: PassOptions['onBytes'],
): AsyncGenerator<ByteString> {
  for await (const chunk of reader) {
    yield chunk;
    onBytes(reader.position);
  }
}

/** `encoding` is `undefined` for binary data. */
export async function examineLines(
  reader: Reader,
  encoding: string | undefined,
  { maxLineLength, onBytes, late }: PassOptions,
): Promise<LineFacts> {
  const facts: LineFacts = {
    bytes: 0,
    lines: 0,
    lineEnds: { lf: 0, crlf: 0, cr: 0 },
    finalNewline: false,
    longestLine: null,
    firstInvalid: null,
  };
  const wide = encoding !== undefined && isWide({ name: encoding }) ? encoding : undefined;
  let wideFault: InvalidBytes | undefined;
  let offset = wide ? 0 : await reader.skip(sniffBom(await reader.peek(4))?.length ?? 0);

  const checkText = (line: ByteString, number: number): void => {
    const result = facts.firstInvalid || B.isValidUtf8(line) ? undefined : tryDecode(line, 'utf-8');
    if (!result || result.ok) return;
    const at = result.error.offset!;
    facts.firstInvalid = {
      encoding: wide ?? 'utf-8',
      offset: wideFault?.offset ?? offset + at,
      line: number,
      column: codePoints(String(B.take(line, at))) + 1,
      bytes: hexBytes(wideFault?.bytes ?? line.slice(at, at + 1)),
      context: B.show(line.slice(Math.max(at - CONTEXT, 0), at + CONTEXT)).slice(1, -1),
    };
  };

  const chunks = metered(reader, onBytes);
  const source = wide ? narrowed(chunks, wide, (fault) => (wideFault ??= fault)) : chunks;
  const onLine = (whole: ByteString, number: number): void => {
    const last = whole.at(-1);
    const end = last === CR ? 'cr' : last !== LF ? undefined : whole.at(-2) === CR ? 'crlf' : 'lf';
    const line = B.dropEnd(whole, end === 'crlf' ? 2 : end ? 1 : 0);
    if (end) facts.lineEnds[end]++;
    facts.finalNewline = end !== undefined;
    if (line.length > (facts.longestLine?.length ?? -1))
      facts.longestLine = { line: number, length: line.length };
    checkText(line, number);
    late?.add(line);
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

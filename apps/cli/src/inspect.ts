import * as B from '@bytestring/bytes-core';
import type { ByteString } from '@bytestring/bytes-core';
import { forEachLineSync, ReaderSync } from '@bytestring/line-io';
import {
  type EncodingName,
  guessEncoding,
  type InvalidBytes,
  sniffBom,
  tryDecode,
} from '@bytestring/text-convert';
import { length as codePoints } from '@bytestring/text-convert/text';
import { asUtf8, hexBytes, isWide } from './encodings.js';
import { metered, openInput } from './input.js';
import { withProgress } from './progress.js';
import { printText, toJson } from './terminal.js';

export interface InspectOptions {
  readonly maxLineLength: number;
  readonly format: 'text' | 'json';
}

interface Report {
  encoding: EncodingName;
  bom: EncodingName | null;
  bytes: number;
  lines: number;
  lineEnds: { lf: number; crlf: number; cr: number };
  finalNewline: boolean;
  longestLine: { line: number; length: number } | null;
  firstInvalid: {
    encoding: EncodingName;
    offset: number;
    line: number;
    column: number;
    bytes: string;
    context: string;
  } | null;
}

const SAMPLE = 65_536;
const CONTEXT = 20;
const [LF, CR] = [0x0a, 0x0d];

/** Noncharacters, which stand for a fault in wide text until it is UTF-8 and can hold a bad byte. */
const FAULT_MARK = '\ufdd0\uffff\ufdd1';

/** The input as UTF-8 with no byte order mark, in which a fault is still a fault. */
function* narrowed(
  chunks: Iterable<ByteString>,
  encoding: EncodingName,
  onFault: (fault: InvalidBytes) => void,
): Generator<ByteString> {
  const marking = (fault: InvalidBytes): string => {
    onFault(fault);
    return FAULT_MARK;
  };
  for (const chunk of asUtf8(chunks, encoding, marking))
    yield B.replaceAll(chunk, B.utf8(FAULT_MARK), B.hex('ff'));
}

function examine(
  reader: ReaderSync,
  maxLineLength: number,
  onBytes: (total: number) => void,
): Report {
  const sample = reader.peek(SAMPLE);
  const bom = sniffBom(sample);
  const report: Report = {
    // A whole input cannot end inside a character, as a sample may.
    encoding: guessEncoding(
      sample.length < SAMPLE && !B.includes(sample, 0) ? B.snoc(sample, LF) : sample,
    ),
    bom: bom?.encoding ?? null,
    bytes: 0,
    lines: 0,
    lineEnds: { lf: 0, crlf: 0, cr: 0 },
    finalNewline: false,
    longestLine: null,
    firstInvalid: null,
  };
  const wide = isWide({ name: report.encoding });
  let wideFault: InvalidBytes | undefined;
  let offset = wide ? 0 : reader.read(bom?.length ?? 0).length;

  const checkText = (line: ByteString, number: number): void => {
    if (report.encoding === 'ascii' && !B.isAscii(line))
      report.encoding = guessEncoding(B.append(B.utf8(' '), B.snoc(line, LF)));
    const result =
      report.firstInvalid || B.isValidUtf8(line) ? undefined : tryDecode(line, 'utf-8');
    if (!result || result.ok) return;
    const at = result.error.offset!;
    report.firstInvalid = {
      encoding: wide ? report.encoding : 'utf-8',
      offset: wideFault?.offset ?? offset + at,
      line: number,
      column: codePoints(String(B.take(line, at))) + 1,
      bytes: hexBytes(wideFault?.bytes ?? line.slice(at, at + 1)),
      context: B.show(line.slice(Math.max(at - CONTEXT, 0), at + CONTEXT)).slice(1, -1),
    };
  };

  const chunks = metered(reader, onBytes);
  const source = wide
    ? narrowed(chunks, report.encoding, (fault) => (wideFault ??= fault))
    : chunks;
  const onLine = (whole: ByteString, number: number): void => {
    const last = whole.at(-1);
    const end = last === CR ? 'cr' : last !== LF ? undefined : whole.at(-2) === CR ? 'crlf' : 'lf';
    const line = B.dropEnd(whole, end === 'crlf' ? 2 : end ? 1 : 0);
    if (end) report.lineEnds[end]++;
    report.finalNewline = end !== undefined;
    if (line.length > (report.longestLine?.length ?? -1))
      report.longestLine = { line: number, length: line.length };
    checkText(line, number);
    offset += whole.length;
  };
  report.lines = forEachLineSync(source, onLine, {
    newline: 'any',
    keepEnds: true,
    bom: 'keep',
    maxLineLength,
  });
  report.bytes = reader.position;
  return report;
}

function inWords({
  encoding,
  bom,
  bytes,
  lines,
  lineEnds,
  finalNewline,
  longestLine,
  firstInvalid: bad,
}: Report): string {
  const ends = Object.entries(lineEnds)
    .filter(([, count]) => count > 0)
    .map(([name, count]) => `${count} ${name.toUpperCase()}`);
  const rows = {
    'Likely encoding': encoding,
    'Byte order mark': bom ?? 'none',
    Bytes: bytes,
    Lines: lines,
    'Line ends': `${ends.join(', ') || 'none'}${ends.length > 1 ? ' (mixed)' : ''}`,
    'Final newline': finalNewline ? 'yes' : 'no',
    'Longest line': longestLine ? `line ${longestLine.line}, ${longestLine.length} bytes` : 'none',
    'First invalid': bad
      ? `${bad.bytes} is not ${bad.encoding}, at line ${bad.line}, column ${bad.column} (offset ${bad.offset}): ${bad.context}`
      : 'none',
  };
  return Object.entries(rows)
    .map(([label, value]) => `${`${label}:`.padEnd(17)}${value}`)
    .join('\n');
}

export async function inspect(
  path: string | undefined,
  { maxLineLength, format }: InspectOptions,
): Promise<void> {
  const input = openInput(path);
  const report = await withProgress(input, (onBytes) =>
    examine(new ReaderSync(input.source), maxLineLength, onBytes),
  );
  printText(`${format === 'json' ? toJson(report) : inWords(report)}\n`);
}

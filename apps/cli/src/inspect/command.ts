import * as B from '@bytestring/bytes-core';
import { sniffBom, sniffFileType } from '@bytestring/text-convert';
import { DataError } from '../errors.js';
import type { Content } from '../input/content.js';
import { type LikelyEncoding, likelyEncoding, ENCODING_SAMPLE_SIZE } from '../input/detection.js';
import { isWide } from '../input/encodings.js';
import { peekHead } from '../input/head.js';
import { openInput, readerOf } from '../input/open.js';
import { withProgress } from '../output/progress.js';
import { withContent } from '../input/raw.js';
import { printNotice, printText, toJson } from '../output/terminal.js';
import { NonAsciiSampler } from './non-ascii-sampler.js';
import { examineLines } from './lines.js';
import { formatReport } from './output.js';
import { Profiler } from './profiler.js';
import type { Report } from './report.js';
import { NO_TABLE, inspectTable } from './table.js';

export interface InspectOptions {
  readonly raw?: boolean;
  readonly maxLineLength: number;
  readonly format: 'text' | 'json';
}

/** Returns whether the rest of a file could indicate a different encoding from its start. */
const mayChange = (first: LikelyEncoding): boolean =>
  !isWide(first) && (first.name === 'ascii' || first.confidence < 1);

async function examine(content: Content, maxLineLength: number): Promise<Report> {
  const reader = readerOf(content.source);
  try {
    const head = await peekHead(reader);
    const first = await likelyEncoding(
      B.take(head, ENCODING_SAMPLE_SIZE),
      head.length <= ENCODING_SAMPLE_SIZE,
    );
    const nonAscii =
      first && head.length > ENCODING_SAMPLE_SIZE && mayChange(first)
        ? new NonAsciiSampler()
        : undefined;
    const table = first ? inspectTable(head, first) : NO_TABLE;
    const profiler =
      table.reading && new Profiler({ ...table.reading, maxRecordLength: maxLineLength });
    const facts = await withProgress(content, (onBytes) =>
      examineLines(reader, first?.name, { maxLineLength, onBytes, nonAscii, profiler }),
    );
    const likely = nonAscii?.sample.length ? await likelyEncoding(nonAscii.sample, false) : first;
    const { dialect, columns, ambiguity } =
      likely === first ? table : likely ? inspectTable(head, likely) : NO_TABLE;
    const { columns: profiles, ...counts } = (await profiler?.finish()) ?? { columns: [] };
    return {
      encoding: likely?.name ?? 'binary',
      confidence: likely?.confidence ?? null,
      bom: sniffBom(head)?.encoding ?? null,
      ...facts,
      fileType: (!likely && sniffFileType(head)) || null,
      unpacked: content.compression !== undefined,
      ...{ dialect, ambiguity, ...counts },
      columns: columns?.map((column, i) => ({ ...profiles[i], ...column })) ?? null,
    };
  } finally {
    await reader.close();
  }
}

export async function inspect(
  path: string | undefined,
  { raw, maxLineLength, format }: InspectOptions,
): Promise<void> {
  const subject = path === undefined || path === '-' ? 'The input' : path;
  const report = await withContent(openInput(path), { raw, subject }, (content) =>
    examine(content, maxLineLength).catch((error: unknown) => {
      if (!B.isByteStringError(error, 'LIMIT_EXCEEDED')) throw error;
      throw new DataError(
        `Line ${error.line!} is longer than the limit of ${maxLineLength} bytes. Check the line ends, or raise --max-line-length.`,
      );
    }),
  );
  if (report.bytes === 0) printNotice(`${subject} is empty.`);
  printText(`${format === 'json' ? toJson(report) : formatReport(report)}\n`);
}

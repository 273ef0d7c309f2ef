import { ByteWriter } from '@bytestring/builder';
import * as B from '@bytestring/bytes-core';
import type { ByteString } from '@bytestring/bytes-core';
import { ReaderSync, WriterSync } from '@bytestring/line-io';
import { file, stdout } from '@bytestring/line-io/node';
import { type Input, openInput, checkNotOwnOutput } from './input/open.js';
import { withProgress } from './output/progress.js';
import { printNotice, stdoutIsTerminal } from './output/terminal.js';

export interface DumpOptions {
  readonly offset: number;
  readonly length?: number;
  readonly format: 'text' | 'json';
}

const BYTES_PER_ROW = 16;

const printable = (row: ByteString): ByteString =>
  B.map(row, (byte) => (byte >= 0x20 && byte < 0x7f ? byte : 0x2e));

/** Writes a row in the layout of `hexdump -C`. */
function writeTextRow(out: ByteWriter, row: ByteString, offset: number): void {
  out.stringUtf8(offset.toString(16).padStart(8, '0'));
  for (let i = 0; i < BYTES_PER_ROW; i++) {
    const byte = row.at(i);
    out.stringUtf8(i % 8 === 0 ? '  ' : ' ');
    if (byte === undefined) out.stringUtf8('  ');
    else out.word8HexFixed(byte);
  }
  out.stringUtf8('  |').byteString(printable(row)).stringUtf8('|\n');
}

function writeJsonRow(out: ByteWriter, row: ByteString, offset: number): void {
  out
    .stringUtf8(out.length > 1 ? ',\n' : '\n')
    .stringUtf8('{"offset":')
    .intDec(offset);
  out
    .stringUtf8(',"hex":"')
    .byteStringHex(row)
    .stringUtf8(`","text":${JSON.stringify(String(printable(row)))}}`);
}

function readerAt({ source, regular }: Input, offset: number): ReaderSync {
  if (regular) return new ReaderSync(file(regular, { start: offset }));
  const reader = new ReaderSync(source);
  while (reader.position < offset && !reader.isEOF()) reader.readSome(offset - reader.position);
  return reader;
}

export async function dump(
  path: string | undefined,
  { offset, length = Infinity, format }: DumpOptions,
): Promise<void> {
  const input = openInput(path);
  checkNotOwnOutput(input);
  const reader = readerAt(input, offset);
  const writer = new WriterSync(stdout(), { bufferSize: 0 });
  const out = new ByteWriter({ onChunk: (chunk) => writer.write(chunk) });
  if (offset > 0 && length > 0 && reader.isEOF())
    printNotice(`There are no bytes at offset ${offset}.`);

  if (format === 'json') out.char7('[');
  await withProgress(
    input,
    (onBytes) => {
      for (
        let done = 0, row;
        (row = reader.read(Math.min(BYTES_PER_ROW, length - done))).length > 0;
        done += row.length
      ) {
        (format === 'json' ? writeJsonRow : writeTextRow)(out, row, offset + done);
        if (done % 65_536 === 0) onBytes(offset + done);
      }
    },
    !stdoutIsTerminal(),
  );
  if (format === 'json') out.stringUtf8('\n]\n');
  out.flush();
  reader.close();
}

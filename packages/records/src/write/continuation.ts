// Inspects the start and the end of the file that a sink appends to, so that new records match its
// columns, encoding and line ends.
import * as B from '@bytestring/bytes-core';
import { type ByteString, ByteStringError } from '@bytestring/bytes-core';
import { findBom, latin1String } from '@bytestring/bytes-core/extend';
import type { ExistingContent, Sink, Target } from '@bytestring/line-io';
import { encode } from '@bytestring/text-convert';
import { Decoder } from '../scan/decoder.js';
import { transcoderOf } from '../scan/transcoder.js';
import type { NamedColumn } from '../column.js';
import { encoderOf } from './choice.js';
import type { Continuation, Encoder } from './encoder.js';
import { foldName, listNames } from '../scan/layout.js';
import { plural } from '../errors.js';
import type { WriterDialect } from '../writer-dialect.js';
import { rowsSync } from '../read/rows.js';

const CHUNK_SIZE = 65_536;

function* chunksOf(content: ExistingContent): Generator<Uint8Array> {
  for (let at = 0, chunk; (chunk = content.read(at, CHUNK_SIZE)).length > 0; at += chunk.length)
    yield chunk;
}

function firstRow(content: ExistingContent, dialect: WriterDialect): string[] | undefined {
  const [row] = rowsSync(chunksOf(content), { ...dialect, header: false, infer: false });
  return row;
}

/**
 * Names match as they do for a reader, except that apostrophes are ignored: formula escaping may have
 * added them.
 */
const comparable = (name: string): string => foldName(name.replaceAll("'", ''));

function checkColumns(row: readonly string[], titles: readonly string[], isHeader: boolean): void {
  const isSameWidth = row.length === titles.length;
  if (
    isSameWidth &&
    (!isHeader || row.every((name, i) => comparable(name) === comparable(titles[i]!)))
  )
    return;
  const difference = isHeader
    ? `its header has ${listNames(row)}, but the columns are ${listNames(titles)}`
    : `its first row has ${plural(row.length, 'field')}, but a record has ${titles.length}`;
  throw new ByteStringError(
    'INVALID_ARGUMENT',
    `Cannot append to the file: ${difference}. Check the columns, their order and the dialect.`,
  );
}

/** Returns the first line end that is outside quotes in delimited text, or the first in JSON Lines. */
function firstLineEnd(head: ByteString, dialect: WriterDialect): string | undefined {
  const { quote = '"', format, encoding } = dialect;
  const text = latin1String(new Decoder(encoding, true, transcoderOf).push(head));
  if (format) return /\r?\n/.exec(text)?.[0];
  const parts = quote ? text.split(latin1String(B.utf8(quote))) : [text];
  // A CR at the very end may be the first half of a CRLF.
  return /\r?\n|\r(?!$)/.exec(parts.filter((_, i) => i % 2 === 0).join(' '))?.[0];
}

/** Returns `undefined` if the file is empty. Throws if the file's columns differ from `titles`. */
function continuationOf(
  content: ExistingContent,
  titles: readonly string[] | undefined,
  dialect: WriterDialect,
): Continuation | undefined {
  const size = content.size();
  if (size === 0) return undefined;
  const head = B.from(content.read(0, Math.min(size, CHUNK_SIZE)));
  const bom = findBom(head);
  const encoding = bom?.encoding ?? dialect.encoding;
  const bytesOf = (text: string): ByteString => encode(text, encoding ?? 'utf-8', { bom: 'keep' });
  if (size % bytesOf('\n').length !== 0)
    throw new ByteStringError(
      'INVALID_ENCODING',
      'Cannot append to the file: it ends in the middle of a character. Check the encoding.',
    );

  const row = titles && firstRow(content, dialect);
  if (row) checkColumns(row, titles, (dialect.header ?? true) === true);

  const tailLength = Math.min(size, bytesOf('\r\n').length);
  const tail = B.from(content.read(size - tailLength, tailLength));
  const last = ['\r\n', '\n', '\r'].find((end) => B.endsWith(tail, bytesOf(end)));
  const known = { encoding, hasRows: row !== undefined };
  if (size === bom?.length || last?.endsWith('\n'))
    return { ...known, newline: last, lacks: undefined };
  const newline = firstLineEnd(head, dialect);
  if (!last) return { ...known, newline, lacks: 'line end' };
  return { ...known, newline: newline ?? '\r\n', lacks: newline === '\r' ? undefined : 'LF' };
}

/** Returns an encoder that has begun a new file, or that continues the one to which `target` appends. */
export function startEncoder(
  columns: readonly NamedColumn[],
  dialect: WriterDialect,
  target: Target | undefined,
): Encoder {
  const encoder = encoderOf(columns, dialect);
  const { existing } = Object(target) as Partial<Sink>;
  encoder.begin(existing && continuationOf(existing, encoder.titles, dialect));
  return encoder;
}

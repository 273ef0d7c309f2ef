import * as B from '@bytestring/bytes-core';
import type { ByteString } from '@bytestring/bytes-core';
import { latin1String } from '@bytestring/bytes-core/extend';
import { file } from '@bytestring/line-io/node';
import type { FileType } from '@bytestring/text-convert';
import type { Content } from '../input/content.js';
import { report } from '../exit-code.js';
import { DataError } from '../errors.js';
import { openInput } from '../input/open.js';
import { withProgress } from '../output/progress.js';
import { withContent } from '../input/raw.js';
import { printNotice, printText } from '../output/terminal.js';
import { type CountedFile, type Format, formatOne, formatSeveral } from './output.js';
import { type Measure, MEASURES, Counter } from './counter.js';

export interface CountOptions {
  readonly lines?: boolean;
  readonly words?: boolean;
  readonly bytes?: boolean;
  readonly raw?: boolean;
  readonly format: Format;
}

/** Enough bytes for a file signature, and for the first file names in a zip archive. */
const SIGNATURE_SIZE = 16_384;

function countContent(
  content: Content,
  wanted: readonly Measure[],
): Promise<readonly [Counter, head: ByteString]> {
  const counter = new Counter(wanted);
  let head = B.empty;
  return withProgress(content, async (onBytes) => {
    const add = (chunk: ByteString): void => {
      if (head.length < SIGNATURE_SIZE)
        head = B.append(head, B.copy(B.take(chunk, SIGNATURE_SIZE - head.length)));
      counter.add(chunk);
      onBytes(counter.bytes);
    };
    const { regular } = content;
    const source = regular?.size
      ? file(regular, { end: regular.size, reuseMemory: true })
      : content.source;
    if (Symbol.iterator in source) for (const chunk of source) add(chunk);
    else for await (const chunk of source) add(chunk);
    return [counter, head];
  });
}

/** Loads the file signatures only if `head` has control characters that do not occur in text. */
async function binaryTypeOf(head: ByteString): Promise<FileType | undefined> {
  // eslint-disable-next-line no-control-regex
  if (!/[\0-\x06\x0e-\x1a]/.test(latin1String(head))) return undefined;
  return (await import('./file-type.js')).sniffFileType(head);
}

async function countFile(
  path: string,
  wanted: readonly Measure[],
  raw: boolean | undefined,
): Promise<Counter> {
  const subject = path === '-' ? 'The input' : path;
  const [counter, head] = await withContent(openInput(path), { raw, subject }, (content) =>
    countContent(content, wanted),
  );
  const type = raw ? undefined : await binaryTypeOf(head);
  if (type) printNotice(`${subject} is ${type.description}, not text. Its raw bytes are counted.`);
  return counter;
}

/** Adds the file's path to an error, so that the user can tell which of several files failed. */
function withPath(path: string, error: unknown): unknown {
  if (error instanceof DataError)
    return error.message.startsWith(`${path} `)
      ? error
      : new DataError(`${path}: ${error.message}`);
  return error instanceof Error && 'errno' in error ? Object.assign(error, { path }) : error;
}

export async function count(paths: readonly string[], options: CountOptions): Promise<void> {
  const { raw, format } = options;
  const chosen = MEASURES.filter((measure) => options[measure]);
  const wanted = chosen.length > 0 ? chosen : MEASURES;
  if (paths.length <= 1) {
    printText(`${formatOne(await countFile(paths[0] ?? '-', wanted, raw), wanted, format)}\n`);
    return;
  }

  const counted: CountedFile[] = [];
  for (const path of paths) {
    try {
      counted.push({ file: path, counter: await countFile(path, wanted, raw) });
    } catch (error) {
      process.exitCode = report(withPath(path, error));
    }
  }
  printText(`${formatSeveral(counted, wanted, format)}\n`);
}

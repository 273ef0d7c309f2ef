import type { ByteString } from '@bytestring/bytes-core';
import { Reader, Writer } from '@bytestring/line-io';
import { stdout } from '@bytestring/line-io/node';
import { sniffBom } from '@bytestring/text-convert';
import { isPlainText, ENCODING_SAMPLE_SIZE } from '../input/detection.js';
import { UsageError } from '../errors.js';
import {
  checkSameFile,
  type Input,
  isSameFile,
  openInput,
  readerOf,
  checkNotOwnOutput,
} from '../input/open.js';
import { withProgress } from '../output/progress.js';
import { replaceFile } from './replace-file.js';
import { printNotice, stdoutIsTerminal } from '../output/terminal.js';
import { plural } from '../output/wording.js';
import type { Head } from './content-guess.js';
import { Conversion } from './conversion.js';
import { LineEndValidator } from './line-ends.js';
import type { ConvertOptions } from './options.js';
import { MAX_BOM_LENGTH, makePlan, widthIfNoByteOrder } from './plan.js';
import { isTerminal } from './target.js';

/** Returns the start of the input. On a pipe, it waits for a full sample only if the plan depends on it. */
async function headOf(reader: Reader, { regular }: Input, { from }: ConvertOptions): Promise<Head> {
  if (!regular && (await reader.peek(MAX_BOM_LENGTH)).length === MAX_BOM_LENGTH) {
    const first = await reader.readSome(ENCODING_SAMPLE_SIZE);
    await reader.unread(first);
    const isNamed = from !== undefined && !widthIfNoByteOrder(from);
    const bytes = await reader.peek(Math.max(first.length, MAX_BOM_LENGTH));
    if (isNamed || sniffBom(bytes) || isPlainText(bytes)) return { bytes, isWhole: false };
  }
  const bytes = await reader.peek(ENCODING_SAMPLE_SIZE);
  return { bytes, isWhole: bytes.length < ENCODING_SAMPLE_SIZE };
}

export async function convert(path: string | undefined, options: ConvertOptions): Promise<void> {
  const input = openInput(path);
  const target = options.inPlace
    ? input.regular?.path
    : options.output === '-'
      ? undefined
      : options.output;
  if (options.inPlace && target === undefined)
    throw new UsageError('--in-place needs a regular file.');
  if (target === undefined) checkNotOwnOutput(input);
  const forTerminal = target === undefined ? stdoutIsTerminal() : isTerminal(target);

  // A regular file never blocks, and is read faster without the thread pool.
  const reader = input.regular ? readerOf(input.source) : new Reader(input.source);
  try {
    const overwrites = target !== undefined && isSameFile(input, target);
    const plan = await makePlan(await headOf(reader, input, options), options, overwrites);
    const conversion = new Conversion(plan, options, forTerminal);
    const validator = plan.validatesLineEnds ? new LineEndValidator() : undefined;
    await withProgress(
      input,
      async (onBytes) => {
        async function* converted(): AsyncGenerator<ByteString> {
          for await (const chunk of reader) {
            validator?.check(chunk);
            yield conversion.push(chunk);
            onBytes(reader.position);
          }
          if (options.inPlace === true || overwrites) checkSameFile(input);
          validator?.check(undefined);
          yield conversion.push(undefined);
        }
        if (target === undefined) await new Writer(stdout(), { bufferSize: 0 }).write(converted());
        else await replaceFile(target, converted());
      },
      !forTerminal,
    );
    if (plan.keepsBytes && !validator?.isUtf8)
      printNotice(
        'The input is not UTF-8, and only its line ends were changed. To convert the text too, specify its encoding with --from.',
      );
    if (conversion.errorCount > 0) {
      printNotice(
        `${options.onError === 'replace' ? 'Replaced' : 'Dropped'} ${plural(conversion.errorCount, 'sequence')} that could not be converted.`,
      );
    }
  } finally {
    await reader.close();
  }
}

import type { ByteString } from '@bytestring/bytes-core';
import { Reader, Writer } from '@bytestring/line-io';
import { stdout } from '@bytestring/line-io/node';
import { sniffBom } from '@bytestring/text-convert';
import { isPlainText, SAMPLE } from '../input/detection.js';
import { BadUsage } from '../errors.js';
import {
  checkSameFile,
  type Input,
  isSameFile,
  openInput,
  readerOf,
  refuseOwnOutput,
} from '../input/open.js';
import { withProgress } from '../output/progress.js';
import { replaceFile } from './replace-file.js';
import { printNotice, stdoutIsTerminal } from '../output/terminal.js';
import { plural } from '../output/wording.js';
import type { Head } from './appearance.js';
import { Conversion } from './conversion.js';
import { LineEndWatch } from './line-ends.js';
import type { ConvertOptions } from './options.js';
import { LONGEST_BOM, makePlan, unordered } from './plan.js';
import { isTerminal } from './target.js';

/** The start of the input. A pipe is not waited for, unless the plan depends on more of it. */
async function headOf(reader: Reader, { regular }: Input, { from }: ConvertOptions): Promise<Head> {
  if (!regular && (await reader.peek(LONGEST_BOM)).length === LONGEST_BOM) {
    const first = await reader.readSome(SAMPLE);
    await reader.unread(first);
    const isNamed = from !== undefined && !unordered(from);
    const bytes = await reader.peek(Math.max(first.length, LONGEST_BOM));
    if (isNamed || sniffBom(bytes) || isPlainText(bytes)) return { bytes, isWhole: false };
  }
  const bytes = await reader.peek(SAMPLE);
  return { bytes, isWhole: bytes.length < SAMPLE };
}

export async function convert(path: string | undefined, options: ConvertOptions): Promise<void> {
  const input = openInput(path);
  const target = options.inPlace
    ? input.regular?.path
    : options.output === '-'
      ? undefined
      : options.output;
  if (options.inPlace && target === undefined)
    throw new BadUsage('--in-place needs a regular file.');
  if (target === undefined) refuseOwnOutput(input);
  const forTerminal = target === undefined ? stdoutIsTerminal() : isTerminal(target);

  // A regular file never blocks, and is read faster without the thread pool.
  const reader = input.regular ? readerOf(input.source) : new Reader(input.source);
  try {
    const overwrites = target !== undefined && isSameFile(input, target);
    const plan = await makePlan(await headOf(reader, input, options), options, overwrites);
    const conversion = new Conversion(plan, options, forTerminal);
    const watch = plan.isWatched ? new LineEndWatch() : undefined;
    await withProgress(
      input,
      async (onBytes) => {
        async function* converted(): AsyncGenerator<ByteString> {
          for await (const chunk of reader) {
            watch?.see(chunk);
            yield conversion.push(chunk);
            onBytes(reader.position);
          }
          if (options.inPlace === true || overwrites) checkSameFile(input);
          watch?.see(undefined);
          yield conversion.push(undefined);
        }
        if (target === undefined) await new Writer(stdout(), { bufferSize: 0 }).write(converted());
        else await replaceFile(target, converted());
      },
      !forTerminal,
    );
    if (plan.keepsBytes && !watch?.isUtf8)
      printNotice(
        'The input is not UTF-8, and only its line ends were changed. To convert it too, name its encoding with --from.',
      );
    if (conversion.faults > 0) {
      printNotice(
        `${options.onError === 'replace' ? 'Replaced' : 'Dropped'} ${plural(conversion.faults, 'sequence')} that could not be converted.`,
      );
    }
  } finally {
    await reader.close();
  }
}

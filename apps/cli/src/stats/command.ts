import type { ByteString } from '@bytestring/bytes-core';
import { ReaderSync } from '@bytestring/line-io';
import { guessEncoding, type InvalidBytes, sniffBom } from '@bytestring/text-convert';
import { asUtf8, hexBytes, isWide, type NamedEncoding, resolveEncoding } from '../encodings.js';
import { BadData } from '../faults.js';
import { metered, openInput } from '../input.js';
import { withProgress } from '../progress.js';
import { printNotice, printText } from '../terminal.js';
import { detectLayout } from './layout.js';
import { merge } from './merge.js';
import type { StatsOptions } from './options.js';
import { render } from './output.js';
import { SAMPLE_BYTES } from './sample.js';
import { tally } from './tally.js';
import { tallyInThreads, threadsFor } from './threads.js';

/** Enough to see the zeros of a wide encoding. */
const SNIFFED_BYTES = 1024;

/** The encoding, if it is known. Between UTF-8 and windows-1252, the keys decide in the end. */
async function encodingOf(
  head: ByteString,
  label: string | undefined,
  notice: (message: string) => void,
): Promise<NamedEncoding | undefined> {
  const marked = sniffBom(head)?.encoding;
  const guessed = guessEncoding(head);
  const wide = isWide({ name: guessed }) ? guessed : undefined;
  const chosen = marked ?? label ?? wide;
  const given = label === undefined ? undefined : await resolveEncoding(label, '--encoding');
  if (marked && given && marked !== given.name)
    notice(`The byte order mark says ${marked}, which overrides --encoding.`);
  if (wide && !marked && !given)
    notice(`The file looks like ${wide}, and is read so. If that is wrong, use --encoding.`);
  return chosen === undefined ? undefined : resolveEncoding(chosen, '--encoding');
}

export async function stats(path: string | undefined, options: StatsOptions): Promise<void> {
  const input = openInput(path);
  // Held back, so that a run that fails prints one message.
  const notices: string[] = [];
  const notice = (message: string): void => void notices.push(message);
  const raw = new ReaderSync(input.source);
  const known = await encodingOf(raw.peek(SNIFFED_BYTES), options.encoding, notice);
  const bomLength =
    known?.name === 'utf-8' ? raw.read(sniffBom(raw.peek(4))?.length ?? 0).length : 0;
  const transcoded = known !== undefined && known.name !== 'utf-8';

  const parts = await withProgress(input, async (onBytes) => {
    const refuse = ({ bytes, offset }: InvalidBytes): never => {
      throw new BadData(
        `Offset ${offset}: ${hexBytes(bytes)} is not valid ${known!.name}. Name the encoding with --encoding.`,
      );
    };
    const chunks = metered(raw, onBytes);
    const reader = new ReaderSync(transcoded ? asUtf8(chunks, known.encoding, refuse) : chunks);
    const layout = detectLayout(reader, options, notice);
    const { decimal, skipInvalid, maxLineLength } = options;
    const plan = { ...layout, decimal, skipInvalid, maxLineLength, knownUtf8: known !== undefined };

    const { regular } = input;
    // A file in /proc has no size and may not read the same twice, so a short file goes on as begun.
    if (!regular || transcoded || regular.size < SAMPLE_BYTES) return [tally(reader, plan)];
    // Only the first part knows of the lines before the data, so they must all lie within it.
    const threads = layout.sampled === SAMPLE_BYTES ? threadsFor(regular.size, options.threads) : 1;
    return tallyInThreads(regular, bomLength, threads, plan, onBytes);
  });
  raw.close();

  const rows = merge(parts, notice);
  notices.forEach(printNotice);
  printText(`${await render(rows, options.format)}\n`);
}

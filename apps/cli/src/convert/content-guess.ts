// Detects input that a conversion would corrupt: binary data, and UTF-16 or UTF-32 without a byte order
// mark.
import type { ByteString } from '@bytestring/bytes-core';
import { sniffFileType } from '@bytestring/text-convert';
import { isPlainText, likelyEncoding } from '../input/detection.js';
import { isWide, type NamedEncoding } from '../input/encodings.js';
import { DataError } from '../errors.js';
import { printNotice } from '../output/terminal.js';
import type { ConvertOptions } from './options.js';

/** The start of the input. */
export interface Head {
  readonly bytes: ByteString;
  /** Whether `bytes` is the entire input. */
  readonly isWhole: boolean;
}

export interface ContentGuess {
  /** Completes the sentence "The input looks like…". */
  readonly description: string;
  /** The name of the UTF-16 or UTF-32 encoding. It is not set for binary data. */
  readonly wideEncoding?: string;
  /**
   * Whether line ends, spaces or a file signature confirm the guess. If so, it is reported even when
   * `--from` names another encoding.
   */
  readonly isConfident: boolean;
}

const MIN_CONFIDENCE = 0.9;

/** Returns `undefined` for text in an ASCII-compatible encoding. */
export async function guessContent({ bytes, isWhole }: Head): Promise<ContentGuess | undefined> {
  if (isPlainText(bytes)) return undefined;
  const likely = await likelyEncoding(bytes, isWhole);
  if (likely && !isWide(likely)) return undefined;
  const isConfident = likely !== undefined && likely.confidence >= MIN_CONFIDENCE;
  if (likely && (isConfident || !isWhole || bytes.length % 2 === 0))
    return {
      description: `${likely.name} without a byte order mark`,
      wideEncoding: likely.name,
      isConfident,
    };
  const type = sniffFileType(bytes);
  return { description: type?.description ?? 'binary data', isConfident: type !== undefined };
}

/** Throws if the conversion would corrupt the input, and prints a notice if it might. */
export function checkContentGuess(
  { description, wideEncoding, isConfident }: ContentGuess,
  from: NamedEncoding,
  options: ConvertOptions,
  overwrites: boolean,
): void {
  const finding = `The input looks like ${description}`;
  if (options.from === undefined) {
    if (wideEncoding)
      throw new DataError(
        `${finding}. Use --from ${wideEncoding} to read it, and add --to ${wideEncoding} to keep that encoding.`,
      );
    if (options.newline !== 'keep' || overwrites)
      throw new DataError(`${finding}, not text. If it is text, specify its encoding with --from.`);
  }
  if (!isConfident || wideEncoding === from.name) return;
  if (overwrites)
    throw new DataError(
      `${finding}, not ${from.name}, so the file was not changed. Check --from, or write to another file with --output.`,
    );
  printNotice(`${finding}, but is read as ${from.name}.`);
}

// Input without a byte order mark that a conversion would spoil: UTF-16, UTF-32 and binary data.
import type { ByteString } from '@bytestring/bytes-core';
import { sniffFileType } from '@bytestring/text-convert';
import { isPlainText, likelyEncoding } from '../input/detection.js';
import { isWide, type NamedEncoding } from '../input/encodings.js';
import { BadData } from '../errors.js';
import { printNotice } from '../output/terminal.js';
import type { ConvertOptions } from './options.js';

/** The start of the input. */
export interface Head {
  readonly bytes: ByteString;
  /** Whether it is all of the input. */
  readonly isWhole: boolean;
}

export interface Appearance {
  /** As in "The input looks like…". */
  readonly description: string;
  /** The encoding, unless it is binary. */
  readonly wide?: string;
  /** Whether line ends, spaces or a signature show it, so that it counts even against `--from`. */
  readonly isClear: boolean;
}

const CLEAR = 0.9;

/** It is `undefined` for text in an encoding that includes ASCII. */
export async function appearanceOf({ bytes, isWhole }: Head): Promise<Appearance | undefined> {
  if (isPlainText(bytes)) return undefined;
  const likely = await likelyEncoding(bytes, isWhole);
  if (likely && !isWide(likely)) return undefined;
  const isClear = likely !== undefined && likely.confidence >= CLEAR;
  if (likely && (isClear || !isWhole || bytes.length % 2 === 0))
    return { description: `${likely.name} without a byte order mark`, wide: likely.name, isClear };
  const type = sniffFileType(bytes);
  return { description: type?.description ?? 'binary data', isClear: type !== undefined };
}

/** Refuses a conversion that would spoil the input, and tells of one that might. */
export function checkAppearance(
  { description, wide, isClear }: Appearance,
  from: NamedEncoding,
  options: ConvertOptions,
  overwrites: boolean,
): void {
  const finding = `The input looks like ${description}`;
  if (options.from === undefined) {
    if (wide)
      throw new BadData(
        `${finding}. Name its encoding with --from ${wide}, and add --to ${wide} to keep it.`,
      );
    if (options.newline !== 'keep' || overwrites)
      throw new BadData(`${finding}, not text. If it is text, name its encoding with --from.`);
  }
  if (!isClear || wide === from.name) return;
  if (overwrites)
    throw new BadData(
      `${finding}, not ${from.name}, so it is left as it is. Check --from, or write to another file with --output.`,
    );
  printNotice(`${finding}, but is read as ${from.name}.`);
}

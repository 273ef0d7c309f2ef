// What the flags and the start of the input say is to be done.
import * as B from '@bytestring/bytes-core';
import { decode, sniffBom, tryEncode } from '@bytestring/text-convert';
import { type NamedEncoding, resolveEncoding } from '../input/encodings.js';
import { BadUsage } from '../errors.js';
import { printNotice } from '../output/terminal.js';
import { appearanceOf, checkAppearance, type Head } from './appearance.js';
import type { ConvertOptions } from './options.js';

export interface Plan {
  readonly from: NamedEncoding;
  readonly to: NamedEncoding;
  readonly addsBom: boolean;
  /** Whether only line ends change, so that the input may be in any encoding that includes ASCII. */
  readonly keepsBytes: boolean;
  /** Whether line ends change in input that is only assumed to have one byte for each. */
  readonly isWatched: boolean;
}

const bare = (label = ''): string => label.trim().replace(/[-_]/g, '');

/** `utf-16` and `utf-32` leave the byte order to a mark. It is little-endian without one. */
export const unordered = (label?: string): string | undefined =>
  /^utf(16|32)$/i.exec(bare(label))?.[1];

const isSigned = (label?: string): boolean => /^utf8sig$/i.test(bare(label));

const BOM = '\ufeff';
export const LONGEST_BOM = 4;

const hasBom = ({ encoding }: NamedEncoding): boolean => tryEncode(BOM, encoding).ok;

export async function makePlan(
  head: Head,
  options: ConvertOptions,
  overwrites: boolean,
): Promise<Plan> {
  const found = sniffBom(head.bytes)?.encoding;
  const appearance = found ? undefined : await appearanceOf(head);
  const shown = found ?? (appearance?.isClear ? appearance.wide : undefined);
  const [fromWidth, toWidth] = [unordered(options.from), unordered(options.to)];
  const fromLabel = fromWidth
    ? `utf-${fromWidth}${shown === `utf-${fromWidth}be` ? 'be' : 'le'}`
    : (options.from ?? found ?? 'utf-8');
  const from = await resolveEncoding(fromLabel, '--from');
  const to = await resolveEncoding(toWidth ? `utf-${toWidth}le` : (options.to ?? 'utf-8'), '--to');
  if (options.bom === 'add' && !hasBom(to))
    throw new BadUsage(`${to.name} has no byte order mark to add.`);
  if (found && found !== from.name)
    printNotice(
      `The input starts with the byte order mark of ${found}, but is read as ${from.name}.`,
    );
  if (appearance) checkAppearance(appearance, from, options, overwrites);
  if (fromWidth && !found && from.name.endsWith('be'))
    printNotice(`The input has no byte order mark. It looks like ${from.name}, and is read so.`);

  // As in iconv, a mark that only told the byte order is used up, and any other is a character.
  const usedUp =
    Boolean(fromWidth) ||
    isSigned(options.from) ||
    (options.from === undefined && found !== 'utf-8');
  const start = B.take(head.bytes, LONGEST_BOM);
  const had = decode(start, from.encoding, { onError: 'replace', bom: 'keep' }).startsWith(BOM);
  const wanted = {
    add: true,
    strip: false,
    keep: had,
    unset: isSigned(options.to) || (toWidth !== undefined && start.length > 0) || (had && !usedUp),
  };
  const addsBom = hasBom(to) && wanted[options.bom ?? 'unset'];

  const assumesUtf8 = options.from === undefined && from.name === 'utf-8';
  const changesLineEnds = assumesUtf8 && options.newline !== 'keep';
  const keepsBytes =
    changesLineEnds && options.to === undefined && options.onError === 'fail' && addsBom === had;
  return { from, to, addsBom, keepsBytes, isWatched: changesLineEnds };
}

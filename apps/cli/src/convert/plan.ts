// Decides how to convert, from the flags and the start of the input.
import * as B from '@bytestring/bytes-core';
import { decode, sniffBom, tryEncode } from '@bytestring/text-convert';
import { type NamedEncoding, resolveEncoding } from '../input/encodings.js';
import { UsageError } from '../errors.js';
import { printNotice } from '../output/terminal.js';
import { guessContent, checkContentGuess, type Head } from './content-guess.js';
import type { ConvertOptions } from './options.js';

export interface Plan {
  readonly from: NamedEncoding;
  readonly to: NamedEncoding;
  readonly addsBom: boolean;
  /** Whether only line ends change, in which case the input may be in any ASCII-compatible encoding. */
  readonly keepsBytes: boolean;
  /**
   * Whether line ends change in input that is only assumed to be ASCII-compatible, which must be checked.
   */
  readonly validatesLineEnds: boolean;
}

const normalizeLabel = (label = ''): string => label.trim().replace(/[-_]/g, '');

/**
 * Returns `'16'` or `'32'` for the labels `utf-16` and `utf-32`, which do not specify a byte order. A
 * byte order mark decides it, and the default is little-endian.
 */
export const widthIfNoByteOrder = (label?: string): string | undefined =>
  /^utf(16|32)$/i.exec(normalizeLabel(label))?.[1];

const isUtf8Sig = (label?: string): boolean => /^utf8sig$/i.test(normalizeLabel(label));

const BOM = '\ufeff';
export const MAX_BOM_LENGTH = 4;

const supportsBom = ({ encoding }: NamedEncoding): boolean => tryEncode(BOM, encoding).ok;

export async function makePlan(
  head: Head,
  options: ConvertOptions,
  overwrites: boolean,
): Promise<Plan> {
  const bomEncoding = sniffBom(head.bytes)?.encoding;
  const guess = bomEncoding ? undefined : await guessContent(head);
  const detected = bomEncoding ?? (guess?.isConfident ? guess.wideEncoding : undefined);
  const [fromWidth, toWidth] = [widthIfNoByteOrder(options.from), widthIfNoByteOrder(options.to)];
  const fromLabel = fromWidth
    ? `utf-${fromWidth}${detected === `utf-${fromWidth}be` ? 'be' : 'le'}`
    : (options.from ?? bomEncoding ?? 'utf-8');
  const from = await resolveEncoding(fromLabel, '--from');
  const to = await resolveEncoding(toWidth ? `utf-${toWidth}le` : (options.to ?? 'utf-8'), '--to');
  if (options.bom === 'add' && !supportsBom(to))
    throw new UsageError(`${to.name} has no byte order mark to add.`);
  if (bomEncoding && bomEncoding !== from.name)
    printNotice(
      `The input starts with the byte order mark of ${bomEncoding}, but is read as ${from.name}.`,
    );
  if (guess) checkContentGuess(guess, from, options, overwrites);
  if (fromWidth && !bomEncoding && from.name.endsWith('be'))
    printNotice(
      `The input has no byte order mark. It looks like ${from.name} and is read in that encoding.`,
    );

  // As in iconv, a mark that only indicated the byte order is consumed. Any other is treated as a
  // character.
  const consumesBom =
    Boolean(fromWidth) ||
    isUtf8Sig(options.from) ||
    (options.from === undefined && bomEncoding !== 'utf-8');
  const start = B.take(head.bytes, MAX_BOM_LENGTH);
  const hadBom = decode(start, from.encoding, { onError: 'replace', bom: 'keep' }).startsWith(BOM);
  const wanted = {
    add: true,
    strip: false,
    keep: hadBom,
    unset:
      isUtf8Sig(options.to) ||
      (toWidth !== undefined && start.length > 0) ||
      (hadBom && !consumesBom),
  };
  const addsBom = supportsBom(to) && wanted[options.bom ?? 'unset'];

  const assumesUtf8 = options.from === undefined && from.name === 'utf-8';
  const changesLineEnds = assumesUtf8 && options.newline !== 'keep';
  const keepsBytes =
    changesLineEnds && options.to === undefined && options.onError === 'fail' && addsBom === hadBom;
  return { from, to, addsBom, keepsBytes, validatesLineEnds: changesLineEnds };
}

// Decompression for the commands that have `--raw`.
import { isByteStringError } from '@bytestring/bytes-core';
import { type Content, contentOf } from './content.js';
import { DataError } from '../errors.js';
import type { Input } from './open.js';
import { printNotice } from '../output/terminal.js';

const ADVICE = 'To read the compressed bytes, use --raw.';

/**
 * Runs `work` on the input's content, then prints a notice if it was decompressed. `subject` is how the
 * notice refers to the input.
 */
export async function withContent<T>(
  input: Input,
  { raw, subject }: { readonly raw: boolean | undefined; readonly subject: string },
  work: (content: Content) => Promise<T>,
): Promise<T> {
  const content = raw ? { ...input, compression: undefined } : await contentOf(input);
  if (!content.compression) return work(content);
  const result = await work(content).catch((error: unknown) => {
    const isCorrupt =
      isByteStringError(error, 'INVALID_ENCODING') || isByteStringError(error, 'UNEXPECTED_END');
    throw isCorrupt ? new DataError(`${error.message} ${ADVICE}`) : error;
  });
  printNotice(`${subject} is ${content.compression} data, and was decompressed. ${ADVICE}`);
  return result;
}

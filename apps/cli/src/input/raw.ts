// What the commands with `--raw` share.
import { isByteStringError } from '@bytestring/bytes-core';
import { type Content, contentOf } from './content.js';
import { BadData } from '../errors.js';
import type { Input } from './open.js';
import { printNotice } from '../output/terminal.js';

const ADVICE = 'For the stored bytes, use --raw.';

/** Runs `work` on what the input holds, and then tells of gzip. `subject` names the input. */
export async function withContent<T>(
  input: Input,
  { raw, subject }: { readonly raw: boolean | undefined; readonly subject: string },
  work: (content: Content) => Promise<T>,
): Promise<T> {
  const content = raw ? { ...input, isUnpacked: false } : contentOf(input);
  if (!content.isUnpacked) return work(content);
  const result = await work(content).catch((error: unknown) => {
    const isDamage =
      isByteStringError(error, 'INVALID_ENCODING') || isByteStringError(error, 'UNEXPECTED_END');
    throw isDamage ? new BadData(`${error.message} ${ADVICE}`) : error;
  });
  printNotice(`${subject} is gzip data, and was unpacked. ${ADVICE}`);
  return result;
}

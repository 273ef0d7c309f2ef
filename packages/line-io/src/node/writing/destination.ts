import type { ByteString } from '@bytestring/bytes-core';
import type { SelfReadGuard } from './self-overwrite.js';
import type { Steps } from './steps.js';

/** A way to put new content in a file. Until the first `write`, the old content is untouched. */
export interface Destination {
  /** Present if the output must not read the file. */
  readonly guard?: SelfReadGuard | undefined;
  /** Called when the output has produced some bytes, which may not have been written yet. */
  noteOutput?(): void;
  write(block: ByteString, isLast: boolean): Steps;
  /** Called after a failure. */
  undo?(): Steps;
  /** Called last, whatever happened. */
  close(): void;
}

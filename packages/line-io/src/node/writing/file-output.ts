import type { ByteString } from '@bytestring/bytes-core';
import type { ExistingContent } from '../../writer/sink.js';
import type { Steps } from './steps.js';

/** An open file, and one way to put bytes in it. Every sink and function that writes a file uses one. */
export interface FileOutput {
  /** Present if the bytes are appended to a regular file. */
  readonly existing?: ExistingContent | undefined;
  write(bytes: ByteString): Steps;
  /** Marks the bytes that are in the file so far as complete. */
  keep?(): void;
  /** Present if the bytes stay out of the file until this is called, which ends the output. */
  commit?(): Steps;
  /** Undoes what was neither kept nor committed, as far as this output can, and closes the file. */
  release(): void;
}

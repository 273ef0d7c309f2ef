// Decides how a path is written.
import { ByteStringError } from '@bytestring/bytes-core';
import * as fs from 'node:fs';
import { nodePath, type Path } from '../paths.js';
import { open, openPipe } from '../system.js';
import { appending } from './appending.js';
import type { FileOutput } from './file-output.js';
import { replacement } from './replacement.js';
import { type Steps, syncOrAsync, writeAll } from './steps.js';
import { asText } from './temporary.js';

export interface OutputMode {
  readonly append?: boolean | undefined;
  readonly atomic?: boolean | undefined;
  readonly signal?: AbortSignal | undefined;
}

/** These paths name an open descriptor, whose owner has already chosen whether to truncate. */
const DESCRIPTOR_PATH = /^\/(dev\/std(out|err)|(dev|proc\/self)\/fd\/\d+)$/;

export function* openFileOutput(
  given: Path,
  { append, atomic, signal }: OutputMode,
): Steps<FileOutput> {
  if (append && atomic)
    throw new ByteStringError('INVALID_ARGUMENT', 'fileSink: set append or atomic, but not both.');
  const path = nodePath(given);
  const existing = fs.statSync(path, { throwIfNoEntry: false });
  const isDescriptor = DESCRIPTOR_PATH.test(asText(path));
  if (!isDescriptor && (existing?.isFile() ?? true)) {
    if (append) return appending(path);
    if (atomic ?? true) return replacement(path, existing, signal);
  }

  const flags = append || isDescriptor ? 'a' : 'w';
  const fd = yield* syncOrAsync(
    () => fs.openSync(path, flags),
    () => (existing?.isFIFO() ? openPipe(path, signal) : open(path, flags)),
  );
  return { write: (bytes) => writeAll(fd, bytes, signal), release: () => fs.closeSync(fd) };
}

import * as B from '@bytestring/bytes-core';
import { Buffer } from 'node:buffer';
import { statSync } from 'node:fs';
import { isAbsolute } from 'node:path';
import { replacement } from './replacement.js';
import type { SinkOutput } from './sink-output.js';
import { runSync } from './steps.js';
import { asText } from './temporary.js';

/** The working directory may change before the sink closes. */
const absolute = (path: string | Buffer): string | Buffer =>
  isAbsolute(asText(path))
    ? path
    : Buffer.concat([Buffer.from(`${process.cwd()}/`), Buffer.from(path)]);

/** Writes to a temporary file, which replaces the target when the sink closes. */
export function replacingOutput(given: string | Buffer, mustBeAtomic: boolean): SinkOutput {
  const path = absolute(given);
  const stopping = new AbortController();
  const existing = statSync(path, { throwIfNoEntry: false });
  const request = { path, existing, isStreamed: false, signal: stopping.signal };
  const destination = runSync(replacement(request, mustBeAtomic));
  return {
    needsClose: mustBeAtomic,
    write: (bytes) => destination.write(bytes, false),
    commit: () => destination.write(B.empty, true),
    interrupt: (reason) => stopping.abort(reason),
    release: () => destination.close(),
  };
}

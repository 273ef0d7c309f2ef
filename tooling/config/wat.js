import { readFileSync } from 'node:fs';
import { dirname } from 'node:path';
import loadWabt from 'wabt';
import { inlineBinary } from './inline-binary.js';

/** Assembles a WAT file into `binary.generated.ts` beside it. */
export async function assemble(path) {
  const module = (await loadWabt()).parseWat(path, readFileSync(path, 'utf8'), { simd: true });
  module.validate();
  inlineBinary(module.toBinary({}).buffer, path, dirname(path));
}

import { readFileSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import loadWabt from 'wabt';

/** Assembles a WAT file into `binary.generated.ts` beside it, so a package needs no file at run time. */
export async function assemble(path) {
  const module = (await loadWabt()).parseWat(path, readFileSync(path, 'utf8'), { simd: true });
  module.validate();
  const base64 = Buffer.from(module.toBinary({}).buffer).toString('base64');
  writeFileSync(
    join(dirname(path), 'binary.generated.ts'),
    `// Generated from ${basename(path)} by the build.\nexport const BINARY = '${base64}';\n`,
  );
}

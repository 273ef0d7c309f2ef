import { writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';

/** Writes WebAssembly as `binary.generated.ts` in `folder`, so a package needs no file at run time. */
export function inlineBinary(binary, source, folder) {
  const base64 = Buffer.from(binary).toString('base64');
  writeFileSync(
    join(folder, 'binary.generated.ts'),
    `// Generated from ${basename(source)} by the build.\nexport const BINARY = '${base64}';\n`,
  );
}

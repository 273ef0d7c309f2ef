// Assembles the SIMD kernels and inlines them as base64, so the package needs no file at run time.
import { readFileSync, writeFileSync } from 'node:fs';
import loadWabt from 'wabt';

const folder = new URL('../src/kernels/simd/', import.meta.url);
const source = readFileSync(new URL('kernels.wat', folder), 'utf8');

const module = (await loadWabt()).parseWat('kernels.wat', source, { simd: true });
module.validate();
const base64 = Buffer.from(module.toBinary({}).buffer).toString('base64');

writeFileSync(
  new URL('binary.generated.ts', folder),
  `// Generated from kernels.wat by scripts/assemble-kernels.ts.\nexport const BINARY = '${base64}';\n`,
);

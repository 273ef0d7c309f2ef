import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setFlagsFromString } from 'node:v8';

// The optimizer is itself WebAssembly. V8 would spend more on optimizing it than it spends running.
setFlagsFromString('--no-wasm-tier-up --no-wasm-dynamic-tiering');
const { default: asc } = await import('assemblyscript/asc');

const ENTRY = 'assembly/index.ts';
const FLAGS = '-O3 --converge --enable simd --runtime stub --noAssert --use abort='.split(' ');

/**
 * Compiles a package's `assembly` folder into `binary.generated.ts` in `folder`, so that the package
 * needs no file at run time.
 */
export async function compileKernels(folder) {
  let binary;
  const { error, stderr } = await asc.main([ENTRY, '--outFile', 'kernel.wasm', ...FLAGS], {
    writeFile: (_, content) => void (binary = content),
  });
  if (error) throw new Error(`${ENTRY} does not compile:\n${stderr}`);
  const base64 = Buffer.from(binary).toString('base64');
  writeFileSync(
    join(folder, 'binary.generated.ts'),
    `// Generated from ${ENTRY} by the build.\nexport const BINARY = '${base64}';\n`,
  );
}

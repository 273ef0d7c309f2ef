import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setFlagsFromString } from 'node:v8';

// The optimizer is itself WebAssembly. V8 would spend more on optimizing it than it spends running.
setFlagsFromString('--no-wasm-tier-up --no-wasm-dynamic-tiering');
const { default: asc } = await import('assemblyscript/asc');

const FLAGS = '-O3 --converge --enable simd --runtime stub --noAssert --use abort='.split(' ');

/**
 * Compiles the AssemblyScript of `entry` into `binary.generated.ts` in `folder`, so that the package
 * needs no file at run time.
 */
export async function compileKernels(folder, entry = 'assembly/index.ts', flags = []) {
  let binary;
  const { error, stderr } = await asc.main(
    [entry, '--outFile', 'kernel.wasm', ...FLAGS, ...flags],
    {
      // A file that TypeScript compiles too imports another as `name.js`.
      readFile(name) {
        const path = name.replace(/\.js\.ts$/, '.ts');
        return existsSync(path) ? readFileSync(path, 'utf8') : null;
      },
      writeFile: (_, content) => void (binary = content),
    },
  );
  if (error) throw new Error(`${entry} does not compile:\n${stderr}`);
  const base64 = Buffer.from(binary).toString('base64');
  writeFileSync(
    join(folder, 'binary.generated.ts'),
    `// Generated from ${entry} by the build.\nexport const BINARY = '${base64}';\n`,
  );
}

import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setFlagsFromString } from 'node:v8';

// The optimizer is itself WebAssembly. V8 would spend more on optimizing it than it spends running.
setFlagsFromString('--no-wasm-tier-up --no-wasm-dynamic-tiering');
const { default: asc } = await import('assemblyscript/asc');

const FLAGS = '-O3 --converge --enable simd --runtime stub --noAssert --use abort='.split(' ');

/** Returns `binary` with an empty custom section, whose name must have fewer than 127 bytes. */
const withSection = (binary, name) =>
  Buffer.concat([binary, Buffer.of(0, name.length + 1, name.length), Buffer.from(name)]);

/**
 * Compiles the AssemblyScript of `entry` into `binary.generated.ts` in `folder`, so that the package
 * needs no file at run time. Returns the name and content of the `.wasm` file that is shipped too.
 */
export async function compileKernel(name, folder, entry = 'assembly/index.ts', flags = []) {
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
  const file = `${name}.wasm`;
  const hash = createHash('sha256').update(binary).digest('hex').slice(0, 8);
  const id = `${JSON.parse(readFileSync('package.json', 'utf8')).name}/${file}#${hash}`;
  const kernel = JSON.stringify({ id, base64: Buffer.from(binary).toString('base64') });
  writeFileSync(
    join(folder, 'binary.generated.ts'),
    `// Generated from ${entry} by the build.\nexport const BINARY = ${kernel};\n`,
  );
  return { file, content: withSection(binary, id) };
}

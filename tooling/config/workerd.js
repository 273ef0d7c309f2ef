// Cloudflare Workers run only the WebAssembly that a module imports. So under the `workerd` export condition,
// each entry first imports the package's `.wasm` files and supplies them to `configureRuntime`.
import { writeFileSync } from 'node:fs';

/** Writes the `.wasm` files of `kernels`, and a `.workerd.js` file for each of the `entries`, to `dist`. */
export function writeWorkerdFiles(entries, kernels) {
  const write = (name, lines) => writeFileSync(`dist/${name}.workerd.js`, `${lines.join('\n')}\n`);
  const runtime = entries.includes('runtime') ? './runtime.js' : '@bytestring/bytes-core/runtime';
  const names = kernels.map((_, i) => `kernel${i}`);

  for (const { file, content } of kernels) writeFileSync(`dist/${file}`, content);
  write('kernels', [
    `import { configureRuntime } from '${runtime}';`,
    ...kernels.map(({ file }, i) => `import ${names[i]} from './${file}';`),
    `configureRuntime({ modules: [${names.join(', ')}] });`,
  ]);
  for (const entry of entries)
    write(entry, ["import './kernels.workerd.js';", `export * from './${entry}.js';`]);
}

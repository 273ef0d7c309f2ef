// Cloudflare Workers run only the WebAssembly that a module imports. So under the `workerd` export condition,
// each entry first imports the package's `.wasm` files and supplies them to `configureRuntime`.
import { writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';

/** Writes the `.wasm` files of `kernels`, and a `.workerd.js` file for each of the `entries`, to `dist`. */
export async function writeWorkerdFiles(entries, kernels) {
  const write = (name, lines) => writeFileSync(`dist/${name}.workerd.js`, `${lines.join('\n')}\n`);
  const runtime = entries.includes('runtime') ? './runtime.js' : '@bytestring/bytes-core/runtime';
  const names = kernels.map((_, i) => `kernel${i}`);

  for (const { file, content } of kernels) writeFileSync(`dist/${file}`, content);
  write('kernels', [
    `import { configureRuntime } from '${runtime}';`,
    ...kernels.map(({ file }, i) => `import ${names[i]} from './${file}';`),
    `configureRuntime({ modules: [${names.join(', ')}] });`,
  ]);
  for (const entry of entries) {
    // Rollup skips a module that only re-exports, side effects and all, so each name is declared again.
    const exports = Object.keys(await import(pathToFileURL(`dist/${entry}.js`).href));
    write(entry, [
      "import './kernels.workerd.js';",
      `import { ${exports.map((name) => `${name} as _${name}`).join(', ')} } from './${entry}.js';`,
      ...exports.map((name) => `export const ${name} = _${name};`),
    ]);
  }
}

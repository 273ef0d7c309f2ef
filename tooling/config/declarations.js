// Bundles a package's declarations: a file for each entry, and one for each part that entries share.
//
// tsup's own `dts` option checks every type once for each format. With it, line-io builds in 11 s instead of 4,
// and the shared files get hashes in their names.
import { writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, dirname, join, resolve } from 'node:path';
import { declarationEmitter } from './emit-declarations.js';

// tsup has loaded Rollup and TypeScript as CommonJS, and `import` would read both again.
const require = createRequire(import.meta.url);
const { rollup } = require('rollup');
// It is held at 6.1: later versions route shared types through entries, which then import each other.
const { dts } = require('rollup-plugin-dts');

// `Symbol.dispose` is newer than ES2022, so a user's `lib` may lack it.
const BANNER = '/// <reference lib="esnext.disposable" />\n';

const declarationsOf = (path) => path.replace(/\.[jt]s$/, '.d.ts');

/** Presents Rollup with a `.d.ts` file beside each source file, without writing one. */
function emitted(entries) {
  const emit = declarationEmitter(entries);
  return {
    name: 'emitted-declarations',
    resolveId(specifier, importer) {
      if (!importer) return resolve(specifier);
      return specifier.startsWith('.') && resolve(dirname(importer), declarationsOf(specifier));
    },
    load: (path) => emit(path.replace(/\.d\.ts$/, '.ts')),
  };
}

function forCommonJs(code) {
  return (
    code
      .replace(/^((?:import|export) .*['"]\.\/[^'"]+)\.js(?=['"];$)/gm, '$1.cjs')
      // tsup's `cjsInterop` makes a lone default export the module itself.
      .replace(/^export \{ (\w+) as default \};$/m, 'export = $1;')
  );
}

/** Writes `.d.ts` and `.d.cts` files to `dist`. `entry` has the source file of each entry's name. */
export async function writeDeclarations(entry) {
  const entries = Object.values(entry).map((path) => resolve(declarationsOf(path)));
  const bundle = await rollup({
    input: Object.fromEntries(
      Object.entries(entry).map(([name, path]) => [name, declarationsOf(path)]),
    ),
    plugins: [emitted(Object.values(entry).map((path) => resolve(path))), dts()],
  });
  const { output } = await bundle.generate({
    // An editor's "go to definition" opens these, so files and exports keep the source's names.
    chunkFileNames: ({ moduleIds }) => basename(moduleIds.findLast((id) => !entries.includes(id))),
    entryFileNames: '[name].d.ts',
    minifyInternalExports: false,
  });
  for (const { fileName, code } of output) {
    writeFileSync(join('dist', fileName), BANNER + code);
    writeFileSync(join('dist', fileName.replace(/ts$/, 'cts')), BANNER + forCommonJs(code));
  }
}

import { existsSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { constantBindings } from './constant-bindings.js';
import { pureClasses } from './pure-classes.js';
import { writeWorkerdFiles } from './workerd.js';

const COMMON = { target: 'es2022', clean: true, removeNodeProtocol: false };

/**
 * Replaces `import.meta.url` in CJS. Rollup's own replacement returns the URL of the page wherever there
 * is a `document`, as there is under jsdom.
 */
const moduleUrl = {
  name: 'module-url',
  renderChunk(code) {
    if (this.format !== 'cjs' || !code.includes('import.meta.url')) return undefined;
    return {
      code: code.replaceAll(
        'import.meta.url',
        "require('node:url').pathToFileURL(__filename).href",
      ),
    };
  },
};

/**
 * Has every entry import the main one, so that all of its code goes into one shared chunk. Otherwise there
 * is a chunk for each set of entries, and Node takes about a millisecond to load each file.
 */
const oneSharedChunk = (entry) => ({
  name: 'one-shared-chunk',
  setup(build) {
    const main = resolve(entry.index);
    const others = Object.values(entry)
      .map((path) => resolve(path))
      .filter((path) => path !== main);
    // The import decides the chunks, and is then dropped, since the package has no side effects.
    build.initialOptions.logOverride = { 'ignored-bare-import': 'silent' };
    build.onResolve({ filter: /^main-entry$/ }, () => ({ path: main }));
    build.onLoad({ filter: /\.ts$/ }, ({ path }) =>
      others.includes(path)
        ? { contents: `${readFileSync(path, 'utf8')}\nimport 'main-entry';`, loader: 'ts' }
        : undefined,
    );
  },
});

/**
 * Builds every entry in the package's `exports` as ESM and CJS, with declarations.
 * The source of `./name` is `src/name.ts` or `src/name/index.ts`. For `hot`, see constant-bindings.js.
 * `kernels` are the results of `compileKernel`. `sharesMain` is for a package whose main entry nearly
 * every program loads.
 */
export function library({ hot = [], kernels = [], sharesMain = false, ...overrides } = {}) {
  const { exports } = JSON.parse(readFileSync('package.json', 'utf8'));
  const sources = Object.keys(exports)
    .filter((subpath) => !/\.(json|wasm)$/.test(subpath))
    .map((subpath) => (subpath === '.' ? 'index' : subpath.slice(2)))
    .map((name) => [name, [`src/${name}.ts`, `src/${name}/index.ts`].find(existsSync)]);
  const entry = Object.fromEntries(sources);
  return {
    ...COMMON,
    entry,
    format: ['esm', 'cjs'],
    async onSuccess() {
      const { writeDeclarations } = await import('./declarations.js');
      await writeDeclarations(entry);
      if (kernels.length > 0) await writeWorkerdFiles(Object.keys(entry), kernels);
    },
    // Entries share one copy of each class. `treeshake` has Rollup write the CJS chunks, which
    // keeps calls between them direct.
    splitting: true,
    // Without side effects, no bare import of a chunk is left for a user's bundler to warn of.
    treeshake: { moduleSideEffects: false },
    esbuildPlugins: sharesMain ? [oneSharedChunk(entry)] : [],
    noExternal: ['main-entry'],
    plugins: [pureClasses, constantBindings(hot), moduleUrl],
    ...overrides,
  };
}

/** Returns the siblings that the current package copies into its build. A release of one is a release of it too. */
export const bundledSiblings = () => JSON.parse(readFileSync('package.json', 'utf8')).bundles;

/** Builds a Node program. */
export function program(entry, overrides = {}) {
  return { ...COMMON, entry, format: ['esm'], plugins: [moduleUrl], ...overrides };
}

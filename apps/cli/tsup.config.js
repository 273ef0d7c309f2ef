import { bundledSiblings, program } from '@bytestring/config/tsup';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';

/** These are loaded on every run, or are ES modules, which would start Node's module loader. */
const BUNDLED = ['commander', 'string-width', 'tinyglobby'];

/** Few runs use these modules of Node, and each takes milliseconds to load. */
const DEFERRED =
  /^node:(child_process|fs\/promises|os|process|timers\/promises|tty|worker_threads)$/;

/** Replaces each with an object that loads it when a property is first read. */
const deferBuiltins = {
  name: 'defer-builtins',
  setup(build) {
    build.onResolve({ filter: DEFERRED }, ({ path, namespace }) =>
      namespace === 'deferred' ? { path, external: true } : { path, namespace: 'deferred' },
    );
    build.onLoad({ filter: /./, namespace: 'deferred' }, ({ path }) => ({
      contents:
        path === 'node:process'
          ? 'module.exports = process;'
          : `module.exports = Object.create(new Proxy({}, { get: (_, name) => name === '__esModule' ? undefined : require('${path}')[name] }));`,
    }));
  },
};

/** Bundled packages keep their licences. */
const keepLicences = {
  name: 'keep-licences',
  setup(build) {
    build.initialOptions.metafile = true;
    build.onEnd(({ metafile }) => {
      const paths = Object.keys(metafile?.inputs ?? {}).filter((path) => !path.includes('/tsup/'));
      const folders = new Set(
        paths.flatMap((path) => /.*\.pnpm\/.*\/node_modules\/[^/]+/.exec(path) ?? []),
      );
      licences = [...folders].sort().map((folder) => {
        const file = readdirSync(folder).find((name) => /^licen[cs]e/i.test(name));
        return `${folder.split('/').at(-1)}\n\n${readFileSync(`${folder}/${file}`, 'utf8')}`;
      });
    });
  },
};
let licences = [];

// Each thread loads one CommonJS file with the libraries bundled in. Loading them as ES modules,
// file by file, would take longer than reading a hundred megabytes.
export default program(
  {
    main: 'src/main.ts',
    // `summarizeFile` looks for its worker beside the file that it is in.
    'summary-worker': 'src/summary-worker.ts',
  },
  {
    format: ['cjs'],
    shims: true,
    noExternal: [...bundledSiblings(), ...BUNDLED],
    esbuildPlugins: [deferBuiltins, keepLicences],
    // `require` loads a module in less time than `import()`.
    esbuildOptions: (options) => void (options.supported = { 'dynamic-import': false }),
    minify: true,
    onSuccess: async () => writeFileSync('dist/THIRD-PARTY-LICENSES.txt', licences.join('\n\n')),
  },
);

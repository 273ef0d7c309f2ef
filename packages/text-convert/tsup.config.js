import { library } from '@bytestring/config/tsup';
import { readFileSync, writeFileSync } from 'node:fs';

// This dependency has only ES modules, which Jest and Node before 20.19 cannot `require`. So the CJS build
// bundles its code for Node, and the ESM build imports it. In package.json, the `module` condition gives
// bundlers the ESM build even for `require`, so that a browser still gets the dependency's code for browsers.
const BUNDLED = '@exodus/bytes';

/** The bundled code uses these globals as it loads, and Jest's jsdom environment does not have them. */
const TEXT_CLASSES = `
  import { runtimeGlobal } from '@bytestring/bytes-core/extend';
  const TextDecoder = runtimeGlobal('TextDecoder');
  const TextEncoder = runtimeGlobal('TextEncoder');
  export { TextDecoder, TextDecoder as 'globalThis.TextDecoder' };
  export { TextEncoder, TextEncoder as 'globalThis.TextEncoder' };`;

const bundleOnlyInCjs = {
  name: 'bundle-only-in-cjs',
  setup(build) {
    const options = build.initialOptions;
    if (options.outExtension['.js'] !== '.cjs') {
      build.onResolve({ filter: new RegExp(`^${BUNDLED}/`) }, () => ({ external: true }));
      return;
    }
    options.inject = [...options.inject, 'text-classes'];
    build.onResolve({ filter: /^text-classes$/ }, ({ path }) => ({ path, namespace: path }));
    build.onLoad({ filter: /./, namespace: 'text-classes' }, () => ({ contents: TEXT_CLASSES }));
  },
};

const config = library({ noExternal: [BUNDLED], esbuildPlugins: [bundleOnlyInCjs] });

export default {
  ...config,
  async onSuccess() {
    const licence = readFileSync(`node_modules/${BUNDLED}/LICENSE`, 'utf8');
    writeFileSync('dist/THIRD-PARTY-LICENSES.txt', `${BUNDLED}\n\n${licence}`);
    await config.onSuccess();
  },
};

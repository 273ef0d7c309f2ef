import { basename, dirname } from 'node:path';
import { fileURLToPath } from 'node:url';

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const isLibrary = () => basename(dirname(process.cwd())) === 'packages';
const SLOW = '**/*.slow.test.ts';

/** `vitest run` is the quick suite; `--mode slow` runs the `*.slow.test.ts` files instead. */
export default ({ mode }) => ({
  test: {
    include: mode === 'slow' ? [SLOW] : ['{src,test}/**/*.test.ts'],
    exclude: ['**/node_modules/**', '**/fixtures/**', ...(mode === 'slow' ? [] : [SLOW])],
    env: { BYTESTRING_MODE: mode },
    setupFiles: [here('../test-kit/src/setup.ts')],
    // Sibling packages load as built, the way users get them.
    server: { deps: { external: [/\/(packages\/[^/]+|apps\/bytestring)\/dist\//] } },
    coverage: {
      enabled: mode === 'test' && process.env.BYTESTRING_COVERAGE === '1' && isLibrary(),
      include: ['src/**/*.ts'],
      reporter: ['text-summary', 'html', 'lcovonly'],
    },
    isolate: false,
    fileParallelism: mode !== 'slow',
    testTimeout: mode === 'slow' ? 600_000 : 120_000,
    hookTimeout: 600_000,
  },
});

// Builds the `bytestring` command and only what it bundles, which is the libraries' ES modules.
import { fileURLToPath } from 'node:url';
import { buildInTurn } from './build-in-turn.js';

const COMMAND = fileURLToPath(new URL('../../apps/cli', import.meta.url));

/** The output is the same as that of a full build, and the other files of an earlier build are kept. */
const modulesOnly = (configs) =>
  configs
    .filter(({ format }) => format.includes('esm'))
    .map((config) => ({ ...config, format: ['esm'], clean: false, onSuccess: undefined }));

await buildInTurn([COMMAND], (configs, folder) =>
  folder === COMMAND ? configs : modulesOnly(configs),
);

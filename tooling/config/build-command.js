// Builds the `bytestring` command and no more than it bundles: the libraries' ES modules.
import { fileURLToPath } from 'node:url';
import { buildInTurn } from './build-in-turn.js';

const COMMAND = fileURLToPath(new URL('../../apps/cli', import.meta.url));

/** These are the files of a full build, byte for byte, and the rest of an earlier one stays. */
const modulesOnly = (configs) =>
  configs
    .filter(({ format }) => format.includes('esm'))
    .map((config) => ({ ...config, format: ['esm'], clean: false, onSuccess: undefined }));

await buildInTurn([COMMAND], (configs, folder) =>
  folder === COMMAND ? configs : modulesOnly(configs),
);

import { compileKernels } from '@bytestring/config/assemblyscript';
import { library, program } from '@bytestring/config/tsup';

// Each kernel is a module of its own, so that a bundle holds only those that it uses.
const KERNELS = [
  'core/kernel',
  'core/time',
  'formats/delimited',
  'formats/json-lines',
  'formats/logfmt',
  'formats/log-pattern',
  'consumers/summary',
];
for (const folder of KERNELS)
  await compileKernels(`src/${folder}`, `src/${folder}/assembly/index.ts`, ['--importMemory']);

const workers = ['src/node/summary-worker.ts', 'src/node/range-worker.ts'];
// Only its encodings are needed. Loading all of it, and the builder with it, would take as long as
// reading 15 MB.
const noExternal = ['@bytestring/text-convert'];

export default [
  library({ noExternal, clean: ['!*-worker.cjs*'] }),
  program(workers, {
    noExternal,
    format: ['cjs'],
    clean: false,
    treeshake: { moduleSideEffects: false },
  }),
];

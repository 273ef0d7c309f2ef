import { compileKernel } from '@bytestring/config/assemblyscript';
import { bundledSiblings, library, program } from '@bytestring/config/tsup';

// Each kernel is a module of its own, so that a bundle holds only those that it uses.
const FOLDERS = {
  columns: 'src/scan/kernel',
  times: 'src/columns/time',
  delimited: 'src/formats/delimited',
  'json-lines': 'src/formats/json-lines',
  'json-array': 'src/formats/json-array',
  logfmt: 'src/formats/logfmt',
  'log-pattern': 'src/formats/log-pattern',
  syslog: 'src/formats/syslog',
  groups: 'src/summary',
  copy: 'src/copy',
};
const kernels = [];
for (const [name, folder] of Object.entries(FOLDERS))
  kernels.push(
    await compileKernel(name, folder, `${folder}/assembly/index.ts`, ['--importMemory']),
  );

const workers = ['src/node/summary-worker.ts', 'src/node/range-worker.ts'];
// Only the encodings of text-convert are needed. Loading all of it, and the builder with it, would take as long as
// reading 15 MB.
const noExternal = bundledSiblings();

export default [
  library({ kernels, noExternal, clean: ['!*-worker.cjs*'] }),
  program(workers, {
    noExternal,
    format: ['cjs'],
    clean: false,
    treeshake: { moduleSideEffects: false },
  }),
];

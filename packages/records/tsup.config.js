import { compile } from '@bytestring/config/assemblyscript';
import { library, program } from '@bytestring/config/tsup';

await compile('assembly/index.ts', 'src/kernel');

const workers = ['src/node/summary-worker.ts', 'src/node/range-worker.ts'];

export default [
  library({ clean: ['!*-worker.cjs*'] }),
  program(workers, { format: ['cjs'], clean: false, treeshake: { moduleSideEffects: false } }),
];

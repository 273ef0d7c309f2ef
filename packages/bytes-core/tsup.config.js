import { compileKernels } from '@bytestring/config/assemblyscript';
import { library } from '@bytestring/config/tsup';

await compileKernels('src/kernels/simd');

export default library({
  hot: [
    'unsafe',
    'splitting',
    'kernels/index',
    'kernels/probe',
    'kernels/shared-chunk',
    'search/bytes',
    'search/index',
    'search/marks',
    'search/needle',
    'search/pattern',
    'collections/byte-map',
    'collections/table',
  ],
});

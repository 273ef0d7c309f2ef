import { compileKernels } from '@bytestring/config/assemblyscript';
import { library } from '@bytestring/config/tsup';

await compileKernels('src/kernels/simd');

export default library({
  hot: [
    'unsafe',
    'operations/splitting',
    'kernels/probe',
    'kernels/shared-chunk',
    'search/bytes',
    'search/index',
    'search/marks',
    'collections/byte-map',
    'collections/table',
  ],
});

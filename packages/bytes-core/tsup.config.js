import { compileKernel } from '@bytestring/config/assemblyscript';
import { library } from '@bytestring/config/tsup';

export default library({
  kernels: [await compileKernel('bytes', 'src/kernels/simd')],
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

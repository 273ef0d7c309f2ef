import { compileKernel } from '@bytestring/config/assemblyscript';
import { library } from '@bytestring/config/tsup';

export default library({
  kernels: [await compileKernel('bytes', 'src/kernels/simd')],
  sharesMain: true,
  hot: [
    'unsafe',
    'type/decoding',
    'type/short-strings',
    'binary/base-cursor',
    'binary/cursor',
    'binary/fixed-width-cursor',
    'binary/words',
    'search/delimiter',
    'operations/joining',
    'operations/splitting',
    'operations/translate',
    'kernels/probe',
    'kernels/shared-chunk',
    'search/bytes',
    'search/index',
    'search/marks',
    'collections/byte-map',
    'collections/table',
  ],
});

import { compileKernel } from '@bytestring/config/assemblyscript';
import { library } from '@bytestring/config/tsup';

export default library({
  kernels: [await compileKernel('numbers', 'src/simd')],
  hot: ['strict/floats', 'strict/integers', 'lexers/short'],
});

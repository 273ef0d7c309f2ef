import { compileKernels } from '@bytestring/config/assemblyscript';
import { library } from '@bytestring/config/tsup';

await compileKernels('src/simd');

export default library({ hot: ['strict/floats', 'strict/integers', 'lexers/short'] });

import { library } from '@bytestring/config/tsup';
import { assemble } from '@bytestring/config/wat';

await assemble('src/kernels/simd/kernels.wat');

export default library();

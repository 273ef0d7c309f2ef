import { library } from '@bytestring/config/tsup';
import { assemble } from '@bytestring/config/wat';

await assemble('src/simd/numbers.wat');

export default library();

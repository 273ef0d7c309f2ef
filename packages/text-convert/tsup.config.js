import { library } from '@bytestring/config/tsup';

export default library();

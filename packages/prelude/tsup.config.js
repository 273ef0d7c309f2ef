import { library } from '@bytestring/config/tsup';

export default library({ hot: ['comparison', 'needles', 'search', 'splitting', 'utf8-cache'] });

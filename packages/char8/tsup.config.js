import { library } from '@bytestring/config/tsup';

export default library({
  hot: ['chars', 'needles', 'strict/search', 'strict/text', 'lazy/search', 'lazy/text'],
});

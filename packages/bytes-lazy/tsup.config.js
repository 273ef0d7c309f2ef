import { library } from '@bytestring/config/tsup';

export default library({
  sharesMain: true,
  hot: ['type/iterators', 'type/lazy-byte-string', 'operations/search', 'operations/separators'],
});

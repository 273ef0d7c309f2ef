import { library } from '@bytestring/config/tsup';

export default library({
  hot: [
    'builder',
    'byte-writer',
    'instruction',
    'builders/combinators',
    'builders/scalars',
    'builders/strings',
    'encoders/writes',
    'running/chunk-writer',
    'running/run',
    'running/sink',
  ],
});

import { library } from '@bytestring/config/tsup';

export default library({
  hot: [
    'builder',
    'instruction',
    'builders/combinators',
    'builders/scalars',
    'builders/strings',
    'encoders/writes',
    'running/run',
    'running/sink',
  ],
});

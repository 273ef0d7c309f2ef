import { library } from '@bytestring/config/tsup';

export default library({
  hot: [
    'byte-queue',
    'lines/for-each',
    'lines/splitter',
    'reader/read-buffer',
    'writer/run',
    'writer/write-buffer',
    'writer/writer',
  ],
});

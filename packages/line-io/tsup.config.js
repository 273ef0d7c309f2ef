import { library } from '@bytestring/config/tsup';

export default library({
  hot: [
    'byte-queue',
    'lines/for-each',
    'lines/splitter',
    'reader/for-each-frame',
    'reader/frames',
    'reader/read-buffer',
    'writer/run',
    'writer/write-buffer',
    'writer/writer',
  ],
});

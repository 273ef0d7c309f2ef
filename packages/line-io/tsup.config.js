import { library } from '@bytestring/config/tsup';

export default library({
  hot: [
    'backlog',
    'lines/for-each',
    'lines/splitter',
    'reader/read-buffer',
    'writer/run',
    'writer/write-buffer',
    'writer/writer',
  ],
});

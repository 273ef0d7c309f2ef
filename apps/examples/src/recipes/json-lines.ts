// json-lines.ts copies the slow requests of a pino log from standard input, with three of their fields.
import {
  double,
  forEachRecordSync,
  jsonLines,
  optional,
  RecordWriterSync,
  stdin,
  stdout,
  text,
} from '@bytestring/prelude/node';

const columns = {
  msg: text(),
  url: optional(text('req.url')),
  ms: optional(double('responseTime')),
};
const out = new RecordWriterSync(stdout(), columns, jsonLines);
forEachRecordSync(
  stdin(),
  columns,
  (entry) => (entry.ms ?? 0) > 500 && out.write(entry),
  jsonLines,
);
out.close();

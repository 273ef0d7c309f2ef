// json-lines.ts copies the slow requests of a pino log from standard input, with three of their fields.
import {
  double,
  jsonLines,
  optional,
  type RecordOf,
  recordsSync,
  stdin,
  stdout,
  text,
  writeRecordsSync,
} from 'bytestring/node';

const columns = {
  msg: text(),
  url: optional(text('req.url')),
  ms: optional(double('responseTime')),
};
function* slowRequests(): Generator<RecordOf<typeof columns>> {
  for (const entry of recordsSync(stdin(), columns, jsonLines))
    if ((entry.ms ?? 0) > 500) yield entry;
}
writeRecordsSync(stdout(), columns, slowRequests(), jsonLines);

// convert.ts IN OUT turns a table into JSON Lines, with numbers and booleans where a whole column has them.
import { copyRecords, decompressed, file, fileSink, jsonLines } from 'bytestring/node';

const source = decompressed(file(process.argv[2]!));
await copyRecords(source, fileSink(process.argv[3]!), { to: jsonLines, inferTypes: true });

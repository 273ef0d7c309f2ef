// tail.ts LOG [OFFSET] prints each new line, after the offset from which to resume.
import { linesWithOffsets } from '@bytestring/line-io';
import { follow } from '@bytestring/line-io/node';

const [path, offset] = process.argv.slice(2);
const log = follow(path!, { start: offset ? Number(offset) : 'end' });
for await (const { line, nextOffset } of linesWithOffsets(log))
  console.log(nextOffset, JSON.stringify(String(line)));

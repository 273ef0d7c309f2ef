// tail.ts LOG STATE prints each new line of a log, and keeps its place in the file STATE.
import {
  type FilePosition,
  follow,
  linesWithOffsets,
  readFile,
  toStringLossy,
  writeFile,
} from 'bytestring/node';
import { existsSync } from 'node:fs';

const [log, state] = [process.argv[2]!, process.argv[3]!];
const start = existsSync(state) ? (JSON.parse(String(await readFile(state))) as FilePosition) : 0;
for await (const { line, position } of linesWithOffsets(follow(log, { start }))) {
  console.log(JSON.stringify(toStringLossy(line)));
  await writeFile(state, JSON.stringify(position));
}

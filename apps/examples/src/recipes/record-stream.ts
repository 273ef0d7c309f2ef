// record-stream.ts URL adds up a column while the table is downloaded.
import { double, recordStream } from 'bytestring';

const response = await fetch(process.argv[2]!);
if (!response.ok) throw new Error(`The server answered ${response.status}.`);
let total = 0;
await response
  .body!.pipeThrough(recordStream({ amount: double() }))
  .pipeTo(new WritableStream({ write: ({ amount }) => void (total += amount) }));
console.log(total);

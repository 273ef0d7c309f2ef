// events.ts URL prints the data of each event.
import { textLines } from 'bytestring';

const response = await fetch(process.argv[2]!);
let data: string[] = [];
for await (const line of textLines(response, { newline: 'any', requireEnd: true })) {
  const field = /^data(?:: ?(.*))?$/s.exec(line);
  if (field) data.push(field[1] ?? '');
  if (line !== '' || data.length === 0) continue;
  console.log(JSON.stringify(data.join('\n')));
  data = [];
}

// upload.ts FILE checks an uploaded table, and reports every error in it.
import { boolean, date, int, optional, parseCsv, readFile, text } from 'bytestring/node';

const people = parseCsv(await readFile(process.argv[2]!), {
  columns: { name: text(), born: date(), active: boolean(), visits: optional(int()) },
  onInvalid({ line, issues }) {
    for (const { column = 'row', problem } of issues) console.log(`${line}, ${column}: ${problem}`);
  },
});
console.log(`${people.length} accepted`);

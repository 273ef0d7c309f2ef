// Whole programs on everyday tables. tables.js JOB SIDE FILE runs one, and prints its answer.
import { readFileSync } from 'node:fs';
import { add, digest, ours, type Programs, runProgram, udsv } from './common.js';

const HOUR = 36e5;

/** As a server would, it parses many short texts, one at a time. */
function parseMany(path: string, parse: (text: string) => Record<string, string>[]): number {
  const text = readFileSync(path, 'utf8');
  let letters = 0;
  for (let i = 0; i < 50_000; i++)
    for (const { id, company } of parse(`${text}${i},Oslo,,1`))
      letters += id!.length + company!.length;
  return letters;
}

const PROGRAMS: Programs = {
  times: {
    async ours(path) {
      const { forEachRecordSync, file, timestamp, double } = await ours();
      forEachRecordSync(file(path), { time: timestamp(), value: double() }, ({ time, value }) =>
        add(Math.floor(time / HOUR), value),
      );
      return digest();
    },
    async udsv(path) {
      await udsv(path, 'stringArrs', (row: string[]) =>
        add(Math.floor(Date.parse(row[0]!) / HOUR), Number(row[2])),
      );
      return digest();
    },
  },
  small: {
    async ours(path) {
      const { parseCsv } = await import('@bytestring/records');
      return parseMany(path, (text) => parseCsv(text));
    },
    async udsv(path) {
      const { inferSchema, initParser } = await import('udsv');
      return parseMany(path, (text) => initParser(inferSchema(text)).stringObjs(text));
    },
  },
  files: {
    async udsv() {
      const { inferSchema, initParser } = await import('udsv');
      for (const path of process.argv.slice(4)) {
        const text = readFileSync(path, 'utf8');
        for (const row of initParser(inferSchema(text)).stringArrs<string[]>(text))
          add(row[6]!, Number(row[8]));
      }
      return digest();
    },
  },
  'start-up': {
    async papaparse(path) {
      const { default: Papa } = await import('papaparse');
      const options = { header: true, skipEmptyLines: true };
      const { data } = Papa.parse<Record<string, string>>(readFileSync(path, 'utf8'), options);
      for (const { city, amount } of data) add(city!, Number(amount));
      return digest();
    },
  },
};

await runProgram(PROGRAMS);

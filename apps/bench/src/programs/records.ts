// Whole programs on typed records, each beside what a user would write or install instead.
// records.js JOB SIDE FILE runs one, and prints its answer. Each loads only what it uses.
import { closeSync, createReadStream, openSync, statSync, writeSync } from 'node:fs';
import { finished } from 'node:stream/promises';
import type * as Records from '@bytestring/records';
import { add, digest, ours, type Programs, readline, runProgram, udsv } from './common.js';

interface Order {
  id: number;
  date: string;
  name: string;
  email: string;
  city: string;
  company: string;
  quantity: number;
  amount: number;
  note: string;
}

const checksum = { value: 0 };

function weigh({ id, date, name, email, city, company, quantity, amount, note }: Order): void {
  const letters =
    date.length + name.length + email.length + city.length + company.length + note.length;
  checksum.value += id + quantity + Math.round(amount) + letters;
}

function measure(row: readonly string[]): void {
  for (const field of row) checksum.value += field.length;
}

function addDoubles({ a, b, c, d, e }: Record<'a' | 'b' | 'c' | 'd' | 'e', number>): void {
  checksum.value += a + b + c + d + e;
}

const allColumns = ({
  int,
  text,
  double,
}: Pick<typeof Records, 'int' | 'text' | 'double'>): {
  [Name in keyof Order]: Records.Column<Order[Name]>;
} => ({
  ...{ id: int(), date: text(), name: text(), email: text(), city: text() },
  ...{ company: text(), quantity: int(), amount: double(), note: text() },
});

const WRITTEN = Number(process.argv[5] ?? 0);
const payment = (id: number): { id: number; name: string; amount: number } => ({
  id,
  name: id % 10 === 0 ? `Berg, "${id % 997}"` : `Åsa ${id % 997}`,
  amount: (id % 100_003) / 100,
});

const PROGRAMS: Programs = {
  rows: {
    async ours(path) {
      const { forEachRecordSync, file, text, double } = await ours();
      const columns = { name: text(0), value: double(1) };
      forEachRecordSync(file(path), columns, ({ name, value }) => add(name, value), {
        delimiter: ';',
        header: false,
      });
      return digest();
    },
    async readline(path) {
      await readline(path, (line) => {
        const cut = line.indexOf(';');
        add(line.slice(0, cut), Number(line.slice(cut + 1)));
      });
      return digest();
    },
  },
  csv: {
    async ours(path) {
      const { forEachRecordSync, file, text, double } = await ours();
      forEachRecordSync(file(path), { city: text(), amount: double() }, ({ city, amount }) =>
        add(city, amount),
      );
      return digest();
    },
    async udsv(path) {
      await udsv(path, 'stringArrs', (row: string[]) => add(row[4]!, Number(row[7])));
      return digest();
    },
  },
  all: {
    async ours(path) {
      const library = await ours();
      library.forEachRecordSync(library.file(path), allColumns(library), weigh);
      return checksum.value;
    },
    async async(path) {
      const library = await ours();
      await library.forEachRecord(library.file(path), allColumns(library), weigh);
      return checksum.value;
    },
    async stream(path) {
      const library = await ours();
      await library.forEachRecord(createReadStream(path), allColumns(library), weigh);
      return checksum.value;
    },
    async iterator(path) {
      const library = await ours();
      for await (const order of library.records(library.file(path), allColumns(library)))
        weigh(order);
      return checksum.value;
    },
    async interpreted(path) {
      const { configureRuntime } = await import('@bytestring/bytes-core/runtime');
      configureRuntime({ generatedCode: false });
      return PROGRAMS.all!.ours!(path);
    },
    async small(path) {
      const library = await import('@bytestring/records/csv');
      await library.forEachRecord(createReadStream(path), allColumns(library), weigh);
      return checksum.value;
    },
    async papaparse(path) {
      const { default: Papa } = await import('papaparse');
      const dynamicTyping = { id: true, quantity: true, amount: true };
      await new Promise((complete, error) => {
        Papa.parse<Order>(createReadStream(path, 'utf8'), {
          ...{ header: true, skipEmptyLines: true, dynamicTyping, complete, error },
          chunk: ({ data }) => data.forEach(weigh),
        });
      });
      return checksum.value;
    },
    async 'csv-parse'(path) {
      const { parse } = await import('csv-parse');
      // Converting afterwards is much faster than the option `cast`.
      const parser = createReadStream(path).pipe(parse({ columns: true }));
      parser.on('data', (fields: Record<keyof Order, string | number>) => {
        for (const key of ['id', 'quantity', 'amount'] as const) fields[key] = Number(fields[key]);
        weigh(fields as Order);
      });
      await finished(parser);
      return checksum.value;
    },
    udsv: (path) => udsv(path, 'typedObjs', weigh).then(() => checksum.value),
  },
  strings: {
    async ours(path) {
      const { forEachRowSync, file } = await ours();
      forEachRowSync(file(path), measure);
      return checksum.value;
    },
    plain(path) {
      Reflect.deleteProperty(globalThis, 'WebAssembly');
      return PROGRAMS.strings!.ours!(path);
    },
    udsv: (path) => udsv(path, 'stringArrs', measure).then(() => checksum.value),
  },
  doubles: {
    async ours(path) {
      const { forEachRecordSync, file, double } = await ours();
      const columns = { a: double(), b: double(), c: double(), d: double(), e: double() };
      forEachRecordSync(file(path), columns, addDoubles);
      return checksum.value;
    },
    udsv: (path) => udsv(path, 'typedObjs', addDoubles).then(() => checksum.value),
  },
  log: {
    async ours(log) {
      const { forEachRecordSync, file, accessLog, text, int, optional } = await ours();
      const columns = { path: text(), size: optional(int()) };
      forEachRecordSync(file(log), columns, ({ path, size }) => add(path, size ?? 0), accessLog);
      return digest();
    },
    async readline(log) {
      await readline(log, (line) => {
        const [, path, size] = /"\w+ (\S+) [^"]*" \d+ (\S+)/.exec(line)!;
        add(path!, Number(size) || 0);
      });
      return digest();
    },
  },
  write: {
    async ours(path) {
      const { RecordWriterSync, fileSink, text, int, double } = await ours();
      const columns = { id: int(), name: text(), amount: double() };
      const writer = new RecordWriterSync(fileSink(path), columns, { newline: 'lf' });
      for (let id = 0; id < WRITTEN; id++) writer.write(payment(id));
      writer.close();
      return statSync(path).size;
    },
    strings(path) {
      const fd = openSync(path, 'w');
      const quoted = (text: string): string =>
        /[",\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
      let text = 'id,name,amount\n';
      for (let i = 0; i < WRITTEN; i++) {
        const { id, name, amount } = payment(i);
        text += `${id},${quoted(name)},${amount}\n`;
        if (text.length < 65_536) continue;
        writeSync(fd, text);
        text = '';
      }
      writeSync(fd, text);
      closeSync(fd);
      return Promise.resolve(statSync(path).size);
    },
  },
};

await runProgram(PROGRAMS);

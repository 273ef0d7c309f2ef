// The peer of `bytestring stats`. Prints `key count min max sum` lines.
import { once } from 'node:events';
import { createReadStream } from 'node:fs';
import { createInterface } from 'node:readline';

const groups = new Map<string, { count: number; min: number; max: number; sum: number }>();
const input = createReadStream(process.argv[2]!, { encoding: 'latin1' });

await once(
  createInterface({ input, crlfDelay: Infinity }).on('line', (line) => {
    const at = line.indexOf(';');
    const key = line.slice(0, at);
    const value = Number(line.slice(at + 1));
    let group = groups.get(key);
    if (!group) groups.set(key, (group = { count: 0, min: value, max: value, sum: 0 }));
    group.count++;
    group.sum += value;
    if (value < group.min) group.min = value;
    if (value > group.max) group.max = value;
  }),
  'close',
);

const rows = Array.from(
  groups,
  ([key, { count, min, max, sum }]) => `${key} ${count} ${min} ${max} ${sum}\n`,
);
process.stdout.write(rows.join(''), 'latin1');

// access-log.ts LOG prints the three busiest paths.
import { accessLog, decompressed, file, forEachRecord, text } from 'bytestring/node';

const hits = new Map<string, number>();
await forEachRecord(
  decompressed(file(process.argv[2]!)),
  { path: text() },
  ({ path }) => hits.set(path, (hits.get(path) ?? 0) + 1),
  { ...accessLog, onInvalid: (error) => console.error(error.message) },
);
for (const [path, count] of [...hits].sort((a, b) => b[1] - a[1]).slice(0, 3))
  console.log(count, JSON.stringify(path));

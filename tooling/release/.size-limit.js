import { fileURLToPath } from 'node:url';

const budget = (entry, names, limit) => ({
  name: `${entry}: ${names}`,
  path: fileURLToPath(import.meta.resolve(`@bytestring/${entry}`)),
  ignore: ['node:*'],
  import: names === '*' ? names : `{ ${names} }`,
  gzip: true,
  limit,
});

export default [
  budget('bytes-core', 'take, utf8', '2.5 kB'),
  budget('bytes-core', '*', '13.1 kB'),
  budget('bytes-lazy', '*', '17.2 kB'),
  budget('builder', '*', '19.5 kB'),
  budget('char8', '*', '14.4 kB'),
  budget('line-io', 'forEachLine', '16.5 kB'),
  budget('numeric-read', 'readInt, readDouble', '5.8 kB'),
  budget('text-convert', 'decodeUtf8, encodeUtf8', '8.7 kB'),
  budget('records', 'forEachRecord, text, double', '68 kB'),
  budget('records/csv', 'forEachRecord, text, double', '37 kB'),
  budget('records/csv', 'parseCsv', '36 kB'),
  budget('prelude', 'startsWith, utf8', '3 kB'),
  budget('prelude', 'forEachLine, splitOnce, toDouble, ByteMap', '22 kB'),
  budget('prelude', '*', '142 kB'),
  budget('prelude/node', 'startsWith, utf8', '3 kB'),
  budget('prelude/node', 'file, forEachLineSync, includes', '18 kB'),
];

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
  budget('bytes-core', 'take, utf8', '3.3 kB'),
  budget('bytes-core', '*', '14.5 kB'),
  budget('bytes-lazy', '*', '20 kB'),
  budget('builder', '*', '22 kB'),
  budget('char8', '*', '16 kB'),
  budget('line-io', 'forEachLine', '17.7 kB'),
  budget('numeric-read', 'readInt, readDouble', '6.7 kB'),
  budget('text-convert', 'decodeUtf8, encodeUtf8', '9.8 kB'),
  budget('records', 'forEachRecord, text, double', '73 kB'),
  budget('records/csv', 'forEachRecord, text, double', '39.5 kB'),
  budget('records/csv', 'parseCsv', '38.5 kB'),
  budget('prelude', 'startsWith, utf8', '3.5 kB'),
  budget('prelude', 'forEachLine, splitOnce, toDouble, ByteMap', '22.7 kB'),
  budget('prelude', '*', '172 kB'),
  budget('prelude/node', 'startsWith, utf8', '3.5 kB'),
  budget('prelude/node', 'file, forEachLineSync, includes', '18.6 kB'),
];

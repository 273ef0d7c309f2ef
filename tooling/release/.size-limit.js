const budget = (entry, names, limit) => ({
  name: `${entry}: ${names}`,
  path: `../../packages/${entry}/dist/index.js`,
  import: names === '*' ? names : `{ ${names} }`,
  gzip: true,
  limit,
});

export default [
  budget('bytes-core', 'take, utf8', '2 kB'),
  budget('bytes-core', '*', '12 kB'),
  budget('bytes-lazy', '*', '16 kB'),
  budget('builder', '*', '17 kB'),
  budget('char8', '*', '14 kB'),
  budget('line-io', 'forEachLine', '16 kB'),
  budget('numeric-read', 'readInt, readDouble', '5 kB'),
  budget('text-convert', 'decodeUtf8, encodeUtf8', '7 kB'),
  budget('records', 'forEachRecord, text, double', '44 kB'),
];

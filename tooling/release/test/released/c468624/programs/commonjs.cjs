// A CommonJS program that totals a file by key, and shares its values with an ES module.
const Bd = require('@bytestring/builder');
const { ByteMap } = require('@bytestring/bytes-core/collections');
const C = require('@bytestring/char8');
const { forEachLineSync } = require('@bytestring/line-io');
const { file } = require('@bytestring/line-io/node');
const { parseFixed } = require('@bytestring/numeric-read');
const { asString } = require('@bytestring/text-convert');

const totals = new ByteMap();
forEachLineSync(file('temperatures.txt'), (line) => {
  const [city, value] = C.splitOnce(line, ';');
  totals.set(city, (totals.get(city) ?? 0) + parseFixed(value, 1).value);
});
const row = ([city, tenths]) =>
  Bd.concat([Bd.byteString(city), Bd.char7('='), Bd.intDec(tenths), Bd.char7('\n')]);
process.stdout.write(asString(Bd.foldMap(totals, row)));

import('@bytestring/bytes-core').then((B) => {
  console.log(totals.get(B.utf8('Bergen')), B.isByteString(C.pack('a')));
});

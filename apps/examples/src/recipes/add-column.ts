// add-column.ts FILE adds the column "total" to a file of any size.
import {
  allColumns,
  file,
  fileSink,
  recordsSync,
  toDouble,
  utf8,
  writeRecordsSync,
} from 'bytestring/node';

const path = process.argv[2]!;
const numberIn = (field = ''): number => toDouble(utf8(field));

function* withTotals(): Generator<object> {
  let isEmpty = true;
  for (const order of recordsSync(file(path), allColumns())) {
    isEmpty = false;
    yield { ...order, total: numberIn(order.count) * numberIn(order.price) };
  }
  // The writer takes its header from the first record. An error leaves the file as it is.
  if (isEmpty) throw new Error(`${path} has no rows.`);
}
writeRecordsSync(fileSink(path), allColumns(), withTotals(), { formulas: 'keep' });

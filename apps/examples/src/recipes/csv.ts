// csv.ts IN OUT copies two columns of the large orders.
import {
  double,
  file,
  fileSink,
  type RecordOf,
  recordsSync,
  text,
  writeRecordsSync,
} from 'bytestring/node';

const columns = { city: text(), amount: double() };
function* largeOrders(): Generator<RecordOf<typeof columns>> {
  for (const order of recordsSync(file(process.argv[2]!), columns))
    if (order.amount >= 50) yield order;
}
writeRecordsSync(fileSink(process.argv[3]!), columns, largeOrders());

// csv.ts IN OUT copies two columns of the large orders.
import {
  double,
  file,
  fileSink,
  recordsSync,
  RecordWriterSync,
  text,
} from '@bytestring/prelude/node';

const columns = { city: text(), amount: double() };
const out = new RecordWriterSync(fileSink(process.argv[3]!), columns);
for (const order of recordsSync(file(process.argv[2]!), columns))
  if (order.amount >= 50) out.write(order);
out.close();

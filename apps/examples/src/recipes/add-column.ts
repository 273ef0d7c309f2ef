// add-column.ts FILE adds the column "total" to a file of any size.
import {
  allColumns,
  double,
  file,
  fileSink,
  recordsSync,
  writeRecordsSync,
} from '@bytestring/prelude/node';

const path = process.argv[2]!;
function* withTotals(): Generator<object> {
  for (const order of recordsSync(file(path), allColumns({ count: double(), price: double() })))
    yield { ...order, total: order.count * order.price };
}
writeRecordsSync(fileSink(path, { atomic: true }), allColumns(), withTotals());

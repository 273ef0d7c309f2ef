import type { Source } from '@bytestring/line-io';
import { columnBatches, double, int, optional, text } from '@bytestring/records';
import {
  type Data,
  Float64,
  makeData,
  RecordBatch,
  Table,
  Utf8,
  util,
  vectorFromArray,
} from 'apache-arrow';

const COLUMNS = { city: text(), quantity: optional(int()), amount: double() };

/**
 * Arrow uses the array without copying it. A batch marks a missing value with NaN, but Arrow needs a
 * bitmap.
 */
function numbers(data: Float64Array): Data<Float64> {
  const nullBitmap = util.packBools(Array.from(data, (value) => !Number.isNaN(value)));
  return makeData({ type: new Float64(), data, nullBitmap });
}

/** Reads a CSV of orders into an Arrow table, without creating an object for each row. */
export async function ordersTable(csv: Source): Promise<Table> {
  const batches = [];
  for await (const { columns } of columnBatches(csv, COLUMNS)) {
    batches.push(
      new RecordBatch({
        city: vectorFromArray(columns.city, new Utf8()).data[0]!,
        quantity: numbers(columns.quantity),
        amount: numbers(columns.amount),
      }),
    );
  }
  return new Table(batches);
}

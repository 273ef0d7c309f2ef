import { utf8 } from '@bytestring/bytes-core';
import { tableFromIPC, tableToIPC } from 'apache-arrow';
import { expect, it } from 'vitest';
import { ordersTable } from './arrow.js';

it('makes a table of many batches, in which a missing number is null', async () => {
  const csv = `city,quantity,amount\n${'Zürich,2,1.5\n'.repeat(20_000)}Oslo,NA,3\n`;
  const table = tableFromIPC(tableToIPC(await ordersTable(utf8(csv))));
  expect([table.numRows, table.batches.length > 1]).toEqual([20_001, true]);
  expect([table.get(0).toJSON(), table.get(20_000).toJSON()]).toEqual([
    { city: 'Zürich', quantity: 2, amount: 1.5 },
    { city: 'Oslo', quantity: null, amount: 3 },
  ]);
});

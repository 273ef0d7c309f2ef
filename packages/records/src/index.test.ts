import { isRepeat } from '@bytestring/test-kit';
import { typeErrors } from '@bytestring/test-kit/types';
import { expect, it } from 'vitest';

it.skipIf(isRepeat)('infers the types of records, batches and groups', () => {
  const accepted = [
    "import * as R from '@bytestring/records'; import { z } from 'zod';",
    "import { type ByteString, empty } from '@bytestring/bytes-core';",
    'type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;',
    "const columns = { a: R.text(), b: R.optional(R.int()), c: R.integer(2), d: R.bytes('x'), e: R.parsed(z.enum(['y', 'n'])) };",
    'const [record] = [...R.recordsSync(empty, columns)];',
    "const fields: Same<typeof record, { a: string; b: number | undefined; c: bigint; d: ByteString; e: 'y' | 'n' }> = true;",
    'const [{ columns: batch }] = [...R.columnBatchesSync(empty, columns)];',
    'const arrays: Same<[typeof batch.a, typeof batch.b], [string[], Float64Array]> = true;',
    "const writer = new R.RecordWriterSync({ writeSync: () => 1 }, columns); writer.write({ a: '', c: 1n, d: empty, e: 'y' });",
    "for (const { mean } of R.groupsOf(R.mergeSummaries([R.summarizeSync(empty, { by: ['a', 1], value: 'b' })]))) mean.toFixed();",
    "for (const { p95 } of R.groupsOf(R.summarizeSync(empty, { by: 'a', value: 'b', percentiles: [95] }), { sort: 'p95' })) p95.toFixed();",
    "const asked = R.summarizeSync(empty, { by: 'a', aggregates: { tip: { mean: 'b' }, riders: { distinct: 'c' }, far: { percentile: 95, of: 'd' } } });",
    "const [group] = [...R.groupsOf(asked, { sort: 'riders' })];",
    'const figures: Same<[typeof group.count, typeof group.tip, typeof group.riders], [number, number | undefined, number]> = true;',
    'const [copy] = [...R.recordsSync(empty, R.allColumns({}, R.verbatim()))]; const kept: Same<typeof copy.x, R.Verbatim> = true;',
    "const plain = R.parseCsv('', { delimiter: ';' }); const strings: Same<typeof plain, Record<string, string>[]> = true;",
    "const table = { t: R.timestamp(), d: R.date('x', { zone: 'UTC' }), b: R.boolean(), m: R.optional(R.money(), { default: 0 }), n: R.optional(R.text(), { default: null }), o: R.optional(R.int(), { absent: true }) };",
    "const [typed] = R.parseCsv('', { columns: table });",
    'const values: Same<typeof typed, { t: number; d: Date; b: boolean; m: number; n: string | null; o: number | undefined }> = true;',
    'R.formatCsv([typed], { columns: table }); R.formatCsv(plain); R.formatCsv([[1, null]]);',
    'const [wide] = [...R.recordsSync(empty, R.allColumns({ born: R.date() }))];',
    'const others: Same<[typeof wide.born, typeof wide.city], [Date, string]> = true;',
    'R.writeRecordsSync({ writeSync: () => 1 }, R.allColumns({ age: R.int() }), [{ ...wide, age: 1 }]);',
  ];
  const rejected = [
    "writer.write({ c: 1n, d: empty, e: 'y' });",
    "for (const { mean } of R.groupsOf(R.summarizeSync(empty, { by: 'a' })));",
    'R.recordsSync(empty, { a: R.text });',
    "R.formatCsv([{ d: '2026' }], { columns: { d: R.date() } });",
    "R.writeRecordsSync({ writeSync: () => 1 }, R.allColumns({ age: R.int() }), [{ age: '1' }]);",
    'typed.other;',
    'group.sum;',
    "R.groupsOf(asked, { sort: 'keys' });",
    "for (const { sum } of R.groupsOf(R.summarizeSync(empty, { value: 'b' }))) sum.toFixed();",
    "R.groupsOf(R.summarizeSync(empty, { value: 'b', percentiles: [95] }), { sort: 'p50' });",
  ];
  const errors = typeErrors([...accepted, ...rejected]);
  expect(errors.slice(0, accepted.length)).toEqual(accepted.map(() => ''));
  expect(errors.slice(accepted.length)).not.toContain('');
});

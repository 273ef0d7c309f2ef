import { double, recordsSync } from '@bytestring/records';

export default function countLarge(source, dialect, { least }) {
  const records = [...recordsSync(source, { amount: double() }, dialect)];
  return records.filter(({ amount }) => amount >= least).length;
}

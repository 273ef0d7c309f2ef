// A file that follows another, as after a log rotation, may repeat the header or start directly with rows.
import { toStringLossy } from '@bytestring/bytes-core';
import { type RowProblem, rowProblem } from '../errors.js';
import { isProblem, type Split, type Splitter } from './format.js';
import { listNames } from './layout.js';
import { contentsOf, type RawRecord } from './raw-record.js';

function reordered(names: readonly string[]): RowProblem {
  const problem = `the next file has its columns in another order: ${listNames(names)}`;
  return {
    ...rowProblem('FILE_CHANGED', problem, undefined, 'Read that file separately.'),
    fatal: true,
  };
}

/**
 * Returns `split`, or `undefined` if the record repeats the header, or a problem if it reorders the header.
 */
export function unlessHeader(record: RawRecord, split: Split, splitter: Splitter): Split {
  const { isKeyed } = splitter.layout ?? {};
  // A header is compared as it is written, before `mapHeader`.
  const names = splitter.shape?.names;
  if (!split || isProblem(split) || isKeyed || split.length !== names?.length) return split;
  const found = Array.from(contentsOf(record.text, split, splitter), toStringLossy);
  if (found.every((name, at) => name === names[at])) return undefined;
  return names.every((name) => found.includes(name)) ? reordered(found) : split;
}

import { type ByteString, toStringLossy } from '@bytestring/bytes-core';
import { nameFinder, type WantedColumn } from '../../core/layout.js';
import { type RowProblem, excerpt } from '../../errors.js';

const MAX_HINT_BYTES = 65_536;
const USUAL_DELIMITERS = [',', ';', '\t', '|', 'whitespace'];

/**
 * If another common delimiter would split `record` into the wanted columns, returns `problem` with advice
 * to use that delimiter. Otherwise returns `problem` unchanged.
 */
export function withDelimiterHint(
  problem: RowProblem,
  record: ByteString,
  wanted: readonly WantedColumn[] = [],
  current = ',',
): RowProblem {
  const line = toStringLossy(record.slice(0, MAX_HINT_BYTES));
  const fitting = USUAL_DELIMITERS.filter((each) => each !== current).find((delimiter) => {
    const parts = delimiter === 'whitespace' ? line.trim().split(/[ \t]+/) : line.split(delimiter);
    const find = nameFinder(parts.map((part) => part.replace(/^\s*"|"\s*$/g, '')));
    const has = ({ field, mayBeAbsent }: WantedColumn): boolean =>
      mayBeAbsent
        ? true
        : typeof field === 'number'
          ? field < parts.length
          : find(field).length === 1;
    return parts.length > 1 && wanted.every(has);
  });
  return fitting === undefined
    ? problem
    : { ...problem, option: 'delimiter', advice: `The delimiter ${excerpt(fitting)} would fit.` };
}

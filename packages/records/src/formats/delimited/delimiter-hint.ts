import type { ByteString } from '@bytestring/bytes-core';
import { nameFinder, type Wanted } from '../../core/layout.js';
import { type RowProblem, shown } from '../../errors.js';

const HINTED_BYTES = 65_536;
const USUAL_DELIMITERS = [',', ';', '\t', '|', 'whitespace'];

/** `problem`, with advice that names a delimiter at which `record` has the wanted columns, if any. */
export function withDelimiterHint(
  problem: RowProblem,
  record: ByteString,
  wanted: readonly Wanted[] = [],
  current = ',',
): RowProblem {
  const line = record.slice(0, HINTED_BYTES).toString();
  const fitting = USUAL_DELIMITERS.filter((each) => each !== current).find((delimiter) => {
    const parts = delimiter === 'whitespace' ? line.trim().split(/[ \t]+/) : line.split(delimiter);
    const find = nameFinder(parts.map((part) => part.replace(/^\s*"|"\s*$/g, '')));
    const has = ({ field, mayBeAbsent }: Wanted): boolean =>
      mayBeAbsent
        ? true
        : typeof field === 'number'
          ? field < parts.length
          : find(field).length === 1;
    return parts.length > 1 && wanted.every(has);
  });
  return fitting === undefined
    ? problem
    : { ...problem, option: 'delimiter', advice: `The delimiter ${shown(fitting)} would fit.` };
}

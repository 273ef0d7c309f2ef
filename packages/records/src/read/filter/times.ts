// Compares a column as times.
import { TimeSyntax } from '../../columns/time/time-syntax.js';
import { timeConverter } from '../../columns/times.js';
import { type Comparison, EQUAL, GREATER, LESS, type Tested } from './comparison.js';
import type { TimeOperand } from './conditions.js';

const converterOf = (
  { column: field, format, zone, index, options }: Tested,
  isLoose: boolean,
): ReturnType<typeof timeConverter> =>
  timeConverter(
    new TimeSyntax({ format, zone }, true),
    { field, optional: true },
    index,
    options,
    isLoose,
  );

export function compareTimes(tested: Tested, { value, end }: TimeOperand): Comparison {
  const convert = converterOf(tested, false);
  return (block, outcomes) => {
    const times = convert(block);
    for (let row = 0; row < block.rows; row++) {
      const time = times[row]!;
      if (!Number.isNaN(time)) outcomes[row] = time < value ? LESS : time >= end ? GREATER : EQUAL;
    }
  };
}

/** With `isLoose`, a field that is no time is not a bad row. */
export function findTimes(
  tested: Tested,
  operands: readonly TimeOperand[],
  isLoose: boolean,
): Comparison {
  const convert = converterOf(tested, isLoose);
  const sorted = operands.toSorted((a, b) => a.value - b.value);
  const starts = sorted.map(({ value }) => value);
  // Operands may overlap, so each has the latest end so far.
  let latest = -Infinity;
  const ends = sorted.map(({ end }) => (latest = Math.max(latest, end)));
  return (block, outcomes) => {
    const times = convert(block);
    for (let row = 0; row < block.rows; row++) {
      const time = times[row]!;
      let low = 0;
      for (let high = starts.length; low < high;) {
        const middle = (low + high) >> 1;
        if (starts[middle]! <= time) low = middle + 1;
        else high = middle;
      }
      if (low > 0 && time < ends[low - 1]!) outcomes[row] = EQUAL;
    }
  };
}

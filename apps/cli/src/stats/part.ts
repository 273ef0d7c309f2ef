// What one thread makes of its part of the input. It is plain data, with lines counted from the part's start.
import type { Decimal } from './options.js';
import type { SummaryState } from './summary.js';

/** A line, and a cell or a complaint. */
export interface Place {
  readonly line: number;
  readonly text: string;
}

/** How often something happened, and where first. */
export interface Occurrences {
  count: number;
  first?: Place;
}

export interface GroupState {
  readonly key: Uint8Array;
  readonly line: number;
  readonly sure: SummaryState;
  /** Values such as `1,234`, under each decimal mark, that came before the mark was known. */
  readonly unsure: Record<Decimal, SummaryState> | undefined;
}

export interface Findings {
  /** The first value that only one decimal mark can read. */
  evidence?: Place & { readonly decimal: Decimal };
  /** The first value that the marks read differently, by the mark that it is written with. */
  readonly ambiguous: Partial<Record<Decimal, Place>>;
  readonly empty: Occurrences;
  readonly invalid: Occurrences;
  /** Comments that would pass for rows. */
  readonly commented: Occurrences;
  /** What stopped the reading. */
  failure?: Place;
}

export interface Part extends Findings {
  readonly groups: readonly GroupState[];
  readonly lines: number;
  /** Whether it ended inside quotes, in which case the next part began in the middle of a row. */
  readonly inQuotes: boolean;
}

export const noFindings = (): Findings => ({
  ambiguous: {},
  empty: { count: 0 },
  invalid: { count: 0 },
  commented: { count: 0 },
});

export function mixedMarks(cell: string, decimal: Decimal): string {
  return `${cell} has a decimal ${decimal}, but an earlier value has the other mark. Say which is right with --decimal point or --decimal comma.`;
}

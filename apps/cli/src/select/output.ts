import type { RowSink } from './rows.js';

export interface Output extends RowSink {
  /** Prints the rows that are ready, as the input may pause. */
  flush(): void;
  /** Prints every row so far, as the input has failed. */
  release(): void;
  /** Prints the rest. It throws if some values had no place in the output. */
  end(): void;
}

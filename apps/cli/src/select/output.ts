import type { RowSink } from './rows.js';

export interface Output extends RowSink {
  /** Prints the rows that are ready. Called regularly, because the input may pause. */
  flush(): void;
  /** Prints every row so far, including buffered rows. Called when reading the input has failed. */
  flushAll(): void;
  /** Prints the remaining rows. Throws if some values had no column in the output. */
  end(): void;
}

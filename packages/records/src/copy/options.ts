import type { Field } from '../column.js';
import type { Dialect } from '../dialect.js';
import type { WriterDialect } from '../writer-dialect.js';

/** The options of `copyRecords`. */
export interface CopyOptions {
  /**
   * The columns to copy, by name, path or position from 0. By default, all are copied in the order of their first
   * appearance. A column without a name is called by its number, from 1.
   */
  readonly columns?: readonly Field[] | undefined;
  /** How to read the source. Its `where` chooses the rows. */
  readonly from?: Dialect | undefined;
  /**
   * How to write the target. There is a header if the source has names. With `ragged`, a column that appears late
   * makes the rows from there on longer, and is no error.
   */
  readonly to?: (WriterDialect & { readonly ragged?: Dialect['ragged'] }) | undefined;
  /** Stops reading after this many rows. */
  readonly limit?: number | undefined;
  /**
   * Writes a column of text as JSON numbers or booleans, if all of its values in the first 1,000 rows are. A missing
   * value is then `null`, and a later value of another kind stays a string.
   */
  readonly inferTypes?: boolean | undefined;
  /** Called with the names of the output's columns before its first row, and again whenever there are more. */
  readonly onColumns?: ((names: readonly string[]) => void) | undefined;
}

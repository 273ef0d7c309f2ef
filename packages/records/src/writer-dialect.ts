import type { Dialect } from './dialect.js';

/** The options for writing records. A reader with the same options reads the records back. */
export interface WriterDialect extends Pick<
  Dialect,
  | 'delimiter'
  | 'quote'
  | 'escape'
  | 'header'
  | 'comment'
  | 'trim'
  | 'missing'
  | 'decimal'
  | 'encoding'
  | 'format'
  | 'infer'
  | 'skipEmptyRows'
> {
  /**
   * The line end after each record. The default is `'crlf'`, or `'lf'` for JSON. When you append to a
   * file, the file's existing line end is used.
   */
  readonly newline?: 'crlf' | 'lf' | undefined;
  /**
   * By default, an apostrophe is put before text that a spreadsheet would run as a formula, as described
   * for `escapeFormula`. With `'keep'`, such text is written unchanged.
   */
  readonly formulas?: 'escape' | 'keep' | undefined;
  /** Called with the text of each field that gets such an apostrophe. */
  readonly onFormula?: ((text: string) => void) | undefined;
  /** Starts a new file with a byte order mark, without which Excel does not read UTF-8. */
  readonly bom?: boolean | undefined;
  /** Puts every field in quotes, except a missing value. */
  readonly quoteAll?: boolean | undefined;
}

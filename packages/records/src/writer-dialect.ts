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
   * The line end after each record. The default is `'crlf'`, or `'lf'` for JSON Lines. When you append to a
   * file, the file's existing line end is used.
   */
  readonly newline?: 'crlf' | 'lf' | undefined;
  /**
   * By default, an apostrophe is put before text that a spreadsheet would run as a formula, as described
   * for `escapeFormula`. With `'keep'`, such text is written unchanged.
   */
  readonly formulas?: 'escape' | 'keep' | undefined;
}

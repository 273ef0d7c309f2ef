import type { Dialect } from './dialect.js';

/** How to write records. A reader with the same options reads them back. */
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
> {
  /** What ends a record. The default is `'crlf'`, or `'lf'` for JSON Lines. A file that is added to keeps its own. */
  readonly newline?: 'crlf' | 'lf' | undefined;
  /**
   * By default, text that a spreadsheet would run as a formula gets an apostrophe in front, as
   * `escapeFormula` describes. With `'keep'` it is written as it is.
   */
  readonly formulas?: 'escape' | 'keep' | undefined;
}

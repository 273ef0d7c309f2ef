// How an encoder writes a row of ordinary text, as plain data for the kernel that copies rows.

export interface DelimitedRowSyntax {
  readonly kind: 'delimited';
  /** The name of each field's column, or `undefined` for a field that stays empty. */
  readonly names: readonly (string | undefined)[];
  readonly delimiter: number;
  readonly newline: Uint8Array;
  /** The ASCII characters that put a field in quotes. */
  readonly needQuotes: string;
  /** The characters with which only the encoder itself can start a field. */
  readonly specialStarts: string;
  readonly quotesAll: boolean;
  readonly escapesFormulas: boolean;
  /** A row that is the same as this must not be written as it is. */
  readonly header: Uint8Array;
}

export interface JsonRowSyntax {
  readonly kind: 'json';
  readonly names: readonly string[];
  /** Each with its quotes and its colon. */
  readonly keys: readonly Uint8Array[];
  /** What comes before and after each object except the first. */
  readonly before: Uint8Array;
  readonly after: Uint8Array;
}

export type RowSyntax = DelimitedRowSyntax | JsonRowSyntax;

export type Decimal = 'point' | 'comma';

export interface StatsOptions {
  /** A number from 1, or a header name. */
  readonly key: number | string;
  readonly value: number | string;
  readonly delimiter?: number;
  readonly decimal?: Decimal;
  readonly encoding?: string;
  readonly header?: boolean;
  readonly skipLines: number;
  readonly skipInvalid?: boolean;
  readonly threads?: number;
  readonly maxLineLength: number;
  readonly format: 'table' | 'json' | 'csv';
}

/** Where the data is in a file. */
export interface Layout {
  readonly delimiter: number;
  /** Column indices, from 0. */
  readonly key: number;
  readonly value: number;
  /** How many lines come before the data. */
  readonly preamble: number;
  /** How many fields a row is expected to have. */
  readonly width: number;
  readonly hasHeader: boolean;
  /** How many bytes were looked at to find this out. */
  readonly sampled: number;
}

/** All that a thread needs in order to read rows. */
export interface Plan
  extends Layout, Pick<StatsOptions, 'decimal' | 'skipInvalid' | 'maxLineLength'> {
  /** Whether the text is known to be UTF-8, so that a key that is not makes a bad row. */
  readonly knownUtf8: boolean;
}

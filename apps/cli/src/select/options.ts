import type { Column, ReadingOptions } from '../input/options.js';

export interface SelectOptions extends ReadingOptions {
  readonly column?: readonly Column[];
  readonly limit?: number;
  readonly follow?: boolean;
  readonly inferTypes?: boolean;
  readonly format: 'table' | 'csv' | 'tsv' | 'jsonl' | 'json';
  readonly formulas: 'escape' | 'keep';
}

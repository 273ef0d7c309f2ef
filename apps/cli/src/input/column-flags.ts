// Parses a flag's reference to a column.
import { integer } from '../flags.js';
import type { Column } from './options.js';

export function column(text: string): Column {
  if (/^name:(-?\d+|none)$/.test(text)) return text.slice('name:'.length);
  return /^-?\d*$/.test(text) ? integer(1)(text) : text;
}

export const columns = (text: string, earlier: Column[] = []): Column[] => [
  ...earlier,
  column(text),
];

// The plain way from a row's cells to an encoder. It defines what a copy writes, and the kernel matches it.
import type { Verbatim } from '../columns/verbatim.js';
import { invalidEncoding } from '../errors.js';
import { onOneLine } from '../formats/json-lines/one-line.js';
import { loneSurrogate } from '../formats/keyed/value-problems.js';
import type { Block } from '../scan/block.js';
import { ESCAPED, LITERAL, NESTED, NONE, NULL } from '../scan/kernel/memory-map.js';
import { decodeCell } from '../scan/strings.js';
import { cellAt, type OutputColumns } from './columns.js';

export interface Value {
  readonly text: string;
  /** One of the kinds of cell in `memory-map.ts`. */
  readonly kind: number;
}

/** The value of each of the output's columns, or `undefined` where the row has none. */
export type Values = readonly (Value | undefined)[];

/** Returns `undefined`, and marks the row as bad, if one of its values cannot be written. */
export function valuesOf(
  block: Block,
  row: number,
  { slots, names }: OutputColumns,
  isForJson: boolean,
): Values | undefined {
  const values = slots.map((slot, i): Value | undefined => {
    const cell = cellAt(block, row, slot);
    if (cell === NONE) return undefined;
    const bytes = block.bytesOf(cell);
    const kind = block.workspace.kinds[cell]!;
    const text = decodeCell(bytes);
    if (text === undefined)
      block.reject(row, bytes, invalidEncoding(bytes, block.decoder.name), names[i]);
    else if (kind === ESCAPED && !isForJson)
      block.reject(row, bytes, loneSurrogate(bytes), names[i]);
    return { text: kind === NESTED ? onOneLine(text ?? '') : (text ?? ''), kind };
  });
  return block.isBad(row) ? undefined : values;
}

export function asJson(value: Value | undefined): Verbatim {
  if (!value || value.kind < LITERAL) return value?.text;
  return { rawJSON: value.kind === NULL ? 'null' : value.text };
}

/** A number from JSON gets the output's decimal mark. */
export function asField(value: Value | undefined, decimal = '.'): string | undefined {
  if (!value || value.kind === NULL) return undefined;
  return value.kind === LITERAL ? value.text.replace('.', decimal) : value.text;
}

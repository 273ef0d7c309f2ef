// The rule for a column that is wanted without a type, as by a distinct count or a test for missing values. Its
// first value shows whether it holds text, in which `NA` is a value like any other.
import * as B from '@bytestring/bytes-core';
import { isQuantity } from '../columns/amounts.js';
import { isMissingNumber, unpadded } from '../columns/missing.js';
import type { Block } from '../scan/block.js';
import type { WantedColumn } from '../scan/layout.js';
import type { Options } from '../scan/options.js';
import { withWantedCells } from '../scan/ragged.js';
import { blocksOf, type Probe } from './values.js';

/** `'markers'` means that there is no value, and that some fields are not empty. */
export type Content = 'text' | 'other' | 'markers' | 'empty';

/** Matches the start of most times, and a boolean. */
const NOT_TEXT = /^(\d|(true|false)$)/i;

/** Returns what the first value of the wanted column `index` is. */
export function contentOf(whole: Block, index: number, options: Options): Content {
  return withWantedCells(whole, (block) => {
    let content: Content = 'empty';
    for (let row = 0; row < block.rows; row++) {
      const field = unpadded(block.bytesOf(block.cellOf(row, index)));
      if (!isMissingNumber(field, options))
        return isQuantity(field) || NOT_TEXT.test(B.toStringLossy(field.slice(0, 6)))
          ? 'other'
          : 'text';
      if (field.length > 0) content = 'markers';
    }
    return content;
  });
}

/** Returns the columns, by their indices in `wanted`, whose first value in the whole sample is text. */
export function textColumnsIn(
  probe: Probe,
  wanted: readonly WantedColumn[],
  options: Options,
): Set<number> {
  const open = new Set(wanted.keys());
  const texts = new Set<number>();
  for (const block of blocksOf(probe, wanted)) {
    for (const index of open) {
      const content = contentOf(block, index, options);
      if (content === 'text') texts.add(index);
      if (content === 'text' || content === 'other') open.delete(index);
    }
  }
  return texts;
}

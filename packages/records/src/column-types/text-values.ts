// What the column types share whose values are short texts with a syntax of their own.
import type { ByteString } from '@bytestring/bytes-core';
import type { NamedColumn } from '../columns.js';
import type { Block } from '../core/block.js';
import { isMissingNumber } from '../core/convert/missing.js';
import type { Options } from '../core/options.js';
import { GO_ON, rowProblem, shown } from '../errors.js';

/**
 * Deals with a field that is not `expected`: in an optional column it may be a missing value, and
 * otherwise it makes a bad row. `advice` is for a field that is not missing.
 */
export function refuseUnlessMissing(
  block: Block,
  row: number,
  field: ByteString,
  {
    column,
    options,
    expected,
    advice,
  }: { column: NamedColumn; options: Options; expected: string; advice: string },
): void {
  const isMissing = isMissingNumber(field, options);
  if (isMissing && column.optional) return;
  const isPadded = /^[ \t]|[ \t]$/.test(String(field.slice(0, 200)));
  const [option, help] = isMissing
    ? [undefined, 'To allow that, use optional().']
    : isPadded
      ? (['trim', 'To drop blanks, set trim.'] as const)
      : (['onInvalid', `${advice} ${GO_ON}`] as const);
  const code = field.length === 0 ? 'EMPTY_INPUT' : 'INVALID_SYNTAX';
  block.reject(
    row,
    field,
    () => rowProblem(code, `${shown(field)} is not ${expected}`, option, help),
    column.field,
  );
}

// Shared by the column types whose values are short texts with their own syntax, such as booleans and
// times.
import { type ByteString, toStringLossy } from '@bytestring/bytes-core';
import type { NamedColumn } from '../column.js';
import type { Block } from '../scan/block.js';
import { isMissingNumber } from './missing.js';
import type { Options } from '../scan/options.js';
import { ON_INVALID_ADVICE, rowProblem, excerpt } from '../errors.js';

/**
 * Marks the row as bad because its field is not `expected`, unless the field is a missing value in an
 * optional column. `advice` goes in the message for a field that is not a missing value.
 */
export function rejectUnlessMissing(
  block: Block,
  row: number,
  field: ByteString,
  {
    column,
    options,
    expected,
    advice,
    reason,
  }: {
    column: Pick<NamedColumn, 'field' | 'optional'>;
    options: Options;
    expected: string;
    advice: string;
    reason?: 'time';
  },
): void {
  const isMissing = isMissingNumber(field, options);
  if (isMissing && column.optional) return;
  const isPadded =
    !options.allowsPadding && /^[ \t]|[ \t]$/.test(toStringLossy(field.slice(0, 200)));
  const [option, help] = isMissing
    ? [undefined, 'To allow that, use optional().']
    : isPadded
      ? (['trim', 'To remove spaces and tabs around it, set trim.'] as const)
      : (['onInvalid', `${advice} ${ON_INVALID_ADVICE}`] as const);
  const code = field.length === 0 ? 'EMPTY_INPUT' : 'INVALID_SYNTAX';
  block.reject(
    row,
    field,
    () => ({
      ...rowProblem(code, `${excerpt(field)} is not ${expected}`, option, help),
      ...(reason && { reason }),
    }),
    column.field,
  );
}

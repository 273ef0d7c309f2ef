import { checkChoice, checkOptions, type OptionNames } from '@bytestring/bytes-core/extend';

/** How `lines` finds the end of a line. */
export interface LinesOptions {
  /**
   * With `'lf'`, the default, a CR is part of the line. With `'lf-or-crlf'`, a CR directly before an LF
   * is dropped.
   */
  readonly newline?: 'lf' | 'lf-or-crlf' | undefined;
}

export function dropsCarriageReturn(options: LinesOptions): boolean {
  const names: OptionNames<LinesOptions> = { newline: true };
  const { newline = 'lf' } = checkOptions(options, names, 'lines');
  return checkChoice(newline, ['lf', 'lf-or-crlf'], 'newline') !== 'lf';
}

// A dialect of delimited text, checked and turned into bytes.
import { checkString, invalidArgument } from '@bytestring/bytes-core/extend';
import { checkStrings, checkToken, type Options, optionsOf } from '../../scan/options.js';
import type { Dialect } from '../../dialect.js';

/** The delimiters that a reader detects. The default comes first. */
export const DELIMITERS = [',', ';', '\t', '|'];

export interface Syntax extends Pick<
  Options,
  'infer' | 'trim' | 'skipEmptyRows' | 'ragged' | 'maxLength'
> {
  /** `undefined` means runs of spaces and tabs. */
  readonly delimiter: Uint8Array | undefined;
  readonly quote: Uint8Array | undefined;
  readonly escape: Uint8Array | undefined;
  readonly header: boolean | readonly string[];
}

const character = (text: string, option: string): Uint8Array =>
  checkToken(text, option, /^[^\r\n \t]$/u, 'one character other than a space, tab or line end');

export function syntaxOf(dialect: Dialect, options = optionsOf(dialect)): Syntax {
  const { delimiter = ',', quote = '"', escape, header = true } = dialect;
  checkString(delimiter, 'delimiter');
  if (
    [quote, escape].some((each) => each && delimiter !== 'whitespace' && delimiter.includes(each))
  )
    throw invalidArgument(
      'delimiter',
      'a string that does not contain the quote or the escape',
      delimiter,
    );

  const { infer, trim, skipEmptyRows, ragged, maxLength } = options;
  return {
    infer,
    trim,
    skipEmptyRows,
    ragged,
    maxLength,
    delimiter: delimiter === 'whitespace' ? undefined : checkToken(delimiter, 'delimiter'),
    quote: quote === false ? undefined : character(quote, 'quote'),
    escape: escape === undefined || escape === quote ? undefined : character(escape, 'escape'),
    header: typeof header === 'boolean' ? header : checkStrings(header, 'header'),
  };
}

/**
 * Returns whether an empty field can be written only as `""`. In a file with one column it would otherwise
 * be a blank line, and in whitespace-separated text it would vanish. In those files `""` means a missing
 * value, and not the empty string.
 */
export function emptyNeedsQuotes({ delimiter }: Syntax, width: number): boolean {
  return width === 1 || delimiter === undefined;
}

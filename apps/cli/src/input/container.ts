// The flag --container.
import type { Source } from '@bytestring/line-io';
import { containerOutput, type RecordError } from '@bytestring/records';
import { DataError } from '../errors.js';
import { printNotice } from '../output/terminal.js';
import { withName } from '../output/wording.js';
import type { ReadingOptions } from './options.js';

/** Returns what the flags say is to be read of a file's content. `name` is what messages call the file. */
export function unwrapped(
  content: Source,
  name: string | undefined,
  { container, skipInvalid }: ReadingOptions,
): Source {
  if (!container) return content;
  // A file may be read more than once.
  let isReported = false;
  const onInvalid = ({ line, problem }: RecordError): void => {
    if (!skipInvalid)
      throw new DataError(
        withName(`Line ${line}: ${problem}. Use --skip-invalid to skip such lines.`, name),
      );
    if (!isReported)
      printNotice(withName(`Skipping invalid lines, first on line ${line}: ${problem}.`, name));
    isReported = true;
  };
  return containerOutput(content, { onInvalid });
}

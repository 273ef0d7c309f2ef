// Counts the comments of a log that would be rows without their marker.
import { dropWhile } from '@bytestring/bytes-core';
import { type Omissions, omit } from '../../consumers/summary/omissions.js';
import { isBlank } from '../../core/bytes.js';
import { type Format, type FormatInput, isProblem, type Splitter } from '../../core/format.js';
import type { RawRecord } from '../../core/raw-record.js';
import { scannerOf } from '../../core/record-scanner.js';

/** `trial` is a separate splitter, so that a comment cannot change the state of the real splitter. */
function couldBeData({ text }: RawRecord, trial: Splitter, { options }: FormatInput): boolean {
  const body = dropWhile(text.slice(options.comment!.length), isBlank);
  const scanner = scannerOf(body, trial.framing, options);
  scanner.ended = true;
  const record = scanner.next();
  const split = record && trial.split(record);
  return (
    split !== undefined && !isProblem(split) && trial.layout!.slots.every((slot) => split[slot])
  );
}

export function countingComments(
  format: Format,
  input: FormatInput,
  omissions: Omissions,
): Splitter {
  const splitter = format.open(input);
  if (!input.options.comment) return splitter;
  const trial = format.open(input);
  const split = splitter.split.bind(splitter);
  splitter.split = (record) => {
    if (record.isComment && couldBeData(record, trial, input))
      omit(omissions, 'comment', record.line);
    return split(record);
  };
  return splitter;
}

// A server parses many short texts with the same header. Setting a reader up costs more than reading such
// a text, so the last one is kept, and continues with the rows of the next text.
import * as B from '@bytestring/bytes-core';
import type { ByteString } from '@bytestring/bytes-core';
import { LF } from '../../core/ascii.js';
import type { Dialect } from '../../dialect.js';
import type { Reading } from '../reading/runs.js';

/** A reading is replaced after so many bytes, which limits the strings that it keeps alive. */
const MAX_BYTES = 1_048_576;

export class RecentReading<T> {
  private bytesRead: number;

  private constructor(
    readonly reading: Reading<T>,
    private readonly header: ByteString,
    private readonly options: readonly (readonly [string, unknown])[],
    input: ByteString,
  ) {
    this.bytesRead = input.length;
  }

  /** `undefined` if a reading that has finished with `input` cannot be used again. */
  static of<T>(reading: Reading<T>, input: ByteString): RecentReading<T> | undefined {
    const { dialect, afterHeader } = reading.parser;
    const header = input.slice(0, afterHeader?.offset ?? 0);
    const options = Object.entries(dialect);
    // An object may change, and a function may keep state.
    const isFixed = options.every(([, value]) => Object(value) !== value);
    return isFixed && header.at(-1) === LF && input.length <= MAX_BYTES
      ? new RecentReading(reading, B.copy(header), options, input)
      : undefined;
  }

  /** Prepares the reading for the rows of `input`, and gives those. It gives `undefined` if they need another. */
  reopen(input: ByteString, dialect: Dialect): ByteString | undefined {
    const { header, options } = this;
    const fits =
      (this.bytesRead += input.length) <= MAX_BYTES &&
      Object.keys(dialect).length === options.length &&
      options.every(
        ([name, value]) => name in dialect && dialect[name as keyof Dialect] === value,
      ) &&
      B.startsWith(input, header);
    return fits && this.reading.parser.reopen() ? input.slice(header.length) : undefined;
  }
}

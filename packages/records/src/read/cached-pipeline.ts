// A server may parse many short texts with the same header. Setting up a pipeline costs more than reading
// such a text, so the last pipeline is cached, and continues with the rows of the next text.
import * as B from '@bytestring/bytes-core';
import type { ByteString } from '@bytestring/bytes-core';
import { delimiterOfPlainTable } from '../detect/plain-table.js';
import { LF } from '../scan/ascii.js';
import type { Dialect } from '../dialect.js';
import type { Pipeline } from './runs.js';

/** A pipeline is replaced after this many bytes, which limits the strings that it keeps alive. */
const MAX_BYTES = 1_048_576;

export class CachedPipeline<T> {
  private bytesRead: number;

  private constructor(
    readonly pipeline: Pipeline<T>,
    private readonly header: ByteString,
    private readonly options: readonly (readonly [string, unknown])[],
    input: ByteString,
  ) {
    this.bytesRead = input.length;
  }

  /** Caches a pipeline that has finished reading `input`. Returns `undefined` if it cannot be reused. */
  static of<T>(
    pipeline: Pipeline<T>,
    input: ByteString,
    dialect: Dialect,
  ): CachedPipeline<T> | undefined {
    const { afterHeader } = pipeline.parser;
    const header = input.slice(0, afterHeader?.offset ?? 0);
    const options = Object.entries(dialect);
    // An object may change, and a function may keep state.
    const isFixed = options.every(([, value]) => Object(value) !== value);
    if (!isFixed || header.at(-1) !== LF || input.length > MAX_BYTES) return undefined;
    const cached = new CachedPipeline(pipeline, B.copy(header), options, input);
    return cached.isPlain(input, dialect) ? cached : undefined;
  }

  /**
   * Prepares the pipeline for `input`, and returns the bytes after the header. Returns `undefined` if
   * `input` needs a new pipeline.
   */
  reopen(input: ByteString, dialect: Dialect): ByteString | undefined {
    const { header, options } = this;
    const fits =
      (this.bytesRead += input.length) <= MAX_BYTES &&
      Object.keys(dialect).length === options.length &&
      options.every(
        ([name, value]) => name in dialect && dialect[name as keyof Dialect] === value,
      ) &&
      B.startsWith(input, header) &&
      this.isPlain(input, dialect);
    return fits && this.pipeline.parser.reopen() ? input.slice(header.length) : undefined;
  }

  /** Returns whether detection has only the delimiter to find, which the header alone then decides. */
  private isPlain(input: ByteString, dialect: Dialect): boolean {
    return dialect.infer === false || delimiterOfPlainTable(input, dialect) !== undefined;
  }
}

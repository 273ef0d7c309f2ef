import * as B from '@bytestring/bytes-core';
import type { ByteString } from '@bytestring/bytes-core';
import { copyRange } from '@bytestring/bytes-core/extend';
import { unsafeData, unsafeIndex, unsafeStart } from '@bytestring/bytes-core/unsafe';

/**
 * Copies lines into a buffer. A filter often writes a run of lines that were adjacent in its input,
 * separated by the same line end that it writes. The first line of a run is copied immediately, and the
 * rest are copied later in one operation.
 */
export class LineRun {
  private source: Uint8Array | undefined = undefined;
  private ending = B.empty;
  /** The range that is still to be copied, from the end of the first line to the end of the last. */
  private from = 0;
  private to = 0;
  private target = unsafeData(B.empty);
  private at = 0;

  /** Adds the line to the run if it comes next in the source, and returns whether it did. */
  extend(line: ByteString, ending: ByteString): boolean {
    const { source, to } = this;
    const { length } = ending;
    if (unsafeData(line) !== source || unsafeStart(line) !== to + length) return false;
    if (ending !== this.ending) return false;
    for (let i = 0; i < length; i++) if (source[to + i] !== unsafeIndex(ending, i)) return false;
    this.to = to + length + line.length;
    return true;
  }

  /** Finishes the current run, and starts a new one by copying `line` to `target[at]`. */
  restart(line: ByteString, ending: ByteString, target: Uint8Array, at: number): void {
    this.finish();
    copyRange(unsafeData(line), unsafeStart(line), target, at, line.length);
    if (ending.length === 0) return;
    this.source = unsafeData(line);
    this.ending = ending;
    this.from = this.to = unsafeStart(line) + line.length;
    this.target = target;
    this.at = at + line.length;
  }

  /** Performs the deferred copy. */
  finish(): void {
    const { source, ending, from, to, target, at } = this;
    if (!source) return;
    copyRange(source, from, target, at, to - from);
    copyRange(unsafeData(ending), unsafeStart(ending), target, at + to - from, ending.length);
    this.source = undefined;
  }
}

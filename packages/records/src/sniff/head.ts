import type { ByteString } from '@bytestring/bytes-core';
import { unsafeFromParts, unsafeView } from '@bytestring/bytes-core/unsafe';

/** The start of an input, as it arrives. */
export class Head {
  private buffer = new Uint8Array(0);
  private length = 0;
  private hasEnded = false;

  get bytes(): ByteString {
    return unsafeFromParts(this.buffer, 0, this.length);
  }

  /** Returns whether more must be read to have `size` bytes. */
  lacks(size: number): boolean {
    return this.length < size && !this.hasEnded;
  }

  /** `undefined` means the end of the input. */
  add(chunk: ByteString | undefined): void {
    if (!chunk) return void (this.hasEnded = true);
    const start = this.length;
    if ((this.length += chunk.length) > this.buffer.length) {
      const larger = new Uint8Array(2 * this.length);
      larger.set(this.buffer);
      this.buffer = larger;
    }
    this.buffer.set(unsafeView(chunk), start);
  }

  /** Removes and returns the bytes, if there are any. */
  take(): ByteString | undefined {
    if (this.length === 0) return undefined;
    const { bytes } = this;
    [this.buffer, this.length] = [new Uint8Array(0), 0];
    return bytes;
  }
}

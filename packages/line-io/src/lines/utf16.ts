import * as B from '@bytestring/bytes-core';
import type { ByteString } from '@bytestring/bytes-core';
import { putUtf8 } from '@bytestring/bytes-core/extend';
import { unsafeAllocate, unsafeData, unsafeStart } from '@bytestring/bytes-core/unsafe';

const REPLACEMENT = 0xfffd;

/** Turns UTF-16 into UTF-8, a chunk at a time. */
export class Utf16Transcoder {
  /** The position in the input of the first invalid unit. Nothing after it is converted. */
  faultAt: number | undefined;
  /** The start of a character that the last chunk cut. */
  private held = B.empty;

  constructor(
    readonly encoding: 'utf-16le' | 'utf-16be',
    private readonly lenient: boolean,
    private offset: number,
  ) {}

  convert(chunk: ByteString, last: boolean): ByteString {
    const input = B.append(this.held, chunk);
    const source = unsafeData(input);
    const end = unsafeStart(input) + input.length;
    const output = unsafeAllocate(3 * ((input.length + 1) >> 1));
    const target = unsafeData(output);
    const low = this.encoding === 'utf-16le' ? 0 : 1;
    let from = unsafeStart(input);
    let to = unsafeStart(output);

    while (from < end) {
      let size = 2;
      let code = from + 2 <= end ? source[from + low]! | (source[from + 1 - low]! << 8) : 0xd800;
      if ((code & 0xf800) === 0xd800) {
        const cut = code < 0xdc00 && from + 4 > end;
        if (cut && !last) break;
        const second =
          code < 0xdc00 && !cut ? source[from + 2 + low]! | (source[from + 3 - low]! << 8) : 0;
        if ((second & 0xfc00) === 0xdc00) {
          code = 0x10000 + ((code - 0xd800) << 10) + (second - 0xdc00);
          size = 4;
        } else if (this.lenient) {
          code = REPLACEMENT;
          if (cut) size = end - from;
        } else {
          this.faultAt = this.offset + from - unsafeStart(input);
          break;
        }
      }
      to = putUtf8(code, target, to);
      from += size;
    }
    this.offset += from - unsafeStart(input);
    this.held = B.takeEnd(input, end - from);
    return B.take(output, to - unsafeStart(output));
  }
}

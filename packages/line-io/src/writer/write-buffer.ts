import * as B from '@bytestring/bytes-core';
import type { ByteString } from '@bytestring/bytes-core';
import { checkChoice, checkSize, copyRange } from '@bytestring/bytes-core/extend';
import { unsafeAllocate, unsafeData, unsafeStart, unsafeView } from '@bytestring/bytes-core/unsafe';
import { closed } from '../reader/read-buffer.js';
import { remainder, type SinkSync } from './sink.js';

/** Options of a `Writer` or `WriterSync`. */
export interface WriterOptions {
  /** What `writeLine` ends a line with. `'native'` is CRLF on Windows. The default is `'lf'`. */
  readonly newline?: 'lf' | 'crlf' | 'native' | undefined;
  /** How many bytes are gathered before they are sent. The default is 64 KiB. */
  readonly bufferSize?: number | undefined;
}

function lineEnd({ newline = 'lf' }: WriterOptions): ByteString {
  const windows = (globalThis as { process?: { platform?: string } }).process?.platform === 'win32';
  checkChoice(newline, ['lf', 'crlf', 'native'], 'newline');
  return B.ascii(newline === 'crlf' || (newline === 'native' && windows) ? '\r\n' : '\n');
}

export function sendSync(sink: SinkSync, bytes: ByteString): void {
  for (let rest = unsafeView(bytes); rest.length > 0;) rest = remainder(rest, sink.writeSync(rest));
}

/** The state that both writers keep. Bytes that it has given out never change. */
export class WriteBuffer {
  readonly lineEnd: ByteString;
  readonly size: number;
  isClosed = false;
  /** After a failed write, nobody knows what arrived, so every later call fails the same way. */
  failure: { error: unknown } | undefined;
  private room = B.empty;
  private used = 0;
  private forgetExit: (() => void) | undefined;

  constructor(
    options: WriterOptions,
    private readonly target: Partial<SinkSync>,
  ) {
    this.lineEnd = lineEnd(options);
    this.size = checkSize(options.bufferSize ?? 65_536, 0, 'bufferSize');
  }

  checkOpen(): void {
    if (this.failure) throw this.failure.error;
    if (this.isClosed) throw closed('writer');
  }

  /** Copies `bytes` in, unless what is there has to be sent first or they are too many. */
  add(bytes: ByteString): boolean {
    if (this.used + bytes.length > this.room.length) {
      if (this.used > 0 || bytes.length >= this.size) return false;
      this.room = unsafeAllocate(this.size);
    }
    if (this.used === 0) {
      this.forgetExit ??= this.target.beforeExit?.(() =>
        sendSync(this.target as SinkSync, this.take()),
      );
    }
    copyRange(
      unsafeData(bytes),
      unsafeStart(bytes),
      unsafeData(this.room),
      unsafeStart(this.room) + this.used,
      bytes.length,
    );
    this.used += bytes.length;
    return true;
  }

  /** Removes and returns what has been gathered. */
  take(): ByteString {
    const [gathered, room] = B.splitAt(this.room, this.used);
    this.room = room;
    this.used = 0;
    this.forgetExit?.();
    this.forgetExit = undefined;
    return gathered;
  }
}

import * as B from '@bytestring/bytes-core';
import { type ByteString, ByteStringError } from '@bytestring/bytes-core';
import { checkChoice, checkSize } from '@bytestring/bytes-core/extend';
import { unsafeAllocate, unsafeData, unsafeStart, unsafeView } from '@bytestring/bytes-core/unsafe';
import { closed } from '../reader/read-buffer.js';
import { Run } from './run.js';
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

/** A longer line is not worth copying for the sake of its end. */
const LONGEST_JOINED = 16 * 1024 * 1024;

/** What to send for output that the buffer cannot hold. */
export function unbuffered(bytes: ByteString, ending: ByteString): ByteString[] {
  return bytes.length > LONGEST_JOINED ? [bytes, ending] : [B.append(bytes, ending)];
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
  private readonly run = new Run();
  private forgetExit: (() => void) | undefined;
  /** Where what is still held goes when the process ends. */
  lastResort: Partial<SinkSync> | undefined;

  constructor(options: WriterOptions) {
    this.lineEnd = lineEnd(options);
    this.size = checkSize(options.bufferSize ?? 65_536, 0, 'bufferSize');
  }

  get isOpen(): boolean {
    return !this.isClosed && !this.failure;
  }

  checkOpen(): void {
    if (this.failure) throw this.failure.error;
    if (this.isClosed) throw closed('writer');
  }

  /** Drops what has been gathered, and makes later calls fail. It returns the reason to pass on. */
  abort(reason: unknown): unknown {
    const error = reason ?? new ByteStringError('CLOSED', 'The writer was aborted.');
    this.failure ??= { error };
    this.isClosed = true;
    this.take();
    return error;
  }

  /**
   * Copies in both or neither, so that no other process's output comes between a line and its end.
   * It refuses if what is there has to be sent first, or they are too long.
   */
  add(bytes: ByteString, ending: ByteString): boolean {
    const length = bytes.length + ending.length;
    if (this.used + length > this.room.length) {
      if (this.used > 0 || length >= this.size) return false;
      this.run.finish();
      this.room = unsafeAllocate(this.size);
    }
    if (this.used === 0 && length > 0) this.forgetExit = this.atExit(this.takeAll);
    const at = unsafeStart(this.room) + this.used;
    if (!this.run.extend(bytes, ending)) this.run.restart(bytes, ending, unsafeData(this.room), at);
    this.used += length;
    return true;
  }

  /** Has what `take` gives sent if the process ends first, until the returned function is called. */
  atExit(take: () => ByteString): (() => void) | undefined {
    const sink = this.lastResort;
    return sink?.beforeExit?.(() => {
      if (this.isOpen) sendSync(sink as SinkSync, take());
    });
  }

  private readonly takeAll = (): ByteString => this.take();

  /** Removes and returns what has been gathered. */
  take(): ByteString {
    this.run.finish();
    const [gathered, room] = B.splitAt(this.room, this.used);
    this.room = room;
    this.used = 0;
    this.forgetExit?.();
    this.forgetExit = undefined;
    return gathered;
  }
}

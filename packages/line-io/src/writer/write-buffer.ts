import * as B from '@bytestring/bytes-core';
import { type ByteString, ByteStringError } from '@bytestring/bytes-core';
import {
  checkChoice,
  checkOptions,
  checkSize,
  type OptionNames,
} from '@bytestring/bytes-core/extend';
import { unsafeAllocate, unsafeData, unsafeStart, unsafeView } from '@bytestring/bytes-core/unsafe';
import { closed } from '../reader/read-buffer.js';
import { Backlog } from './exit.js';
import { LineRun } from './run.js';
import { remainder, type SinkSync } from './sink.js';

/** Options of a `Writer` or `WriterSync`. */
export interface WriterOptions {
  /**
   * The line end that `writeLine` adds. `'native'` is CRLF on Windows and LF elsewhere. The default is
   * `'lf'`.
   */
  readonly newline?: 'lf' | 'crlf' | 'native' | undefined;
  /** How many bytes are buffered before they are sent. The default is 64 KiB. */
  readonly bufferSize?: number | undefined;
}

const OPTIONS: OptionNames<WriterOptions> = { newline: true, bufferSize: true };

function lineEnd({ newline = 'lf' }: WriterOptions): ByteString {
  const windows = (globalThis as { process?: { platform?: string } }).process?.platform === 'win32';
  checkChoice(newline, ['lf', 'crlf', 'native'], 'newline');
  return B.ascii(newline === 'crlf' || (newline === 'native' && windows) ? '\r\n' : '\n');
}

/** A longer line is not worth copying just to send it together with its line end. */
const MAX_JOINED_LENGTH = 16 * 1024 * 1024;

/** Returns the chunks to send for output that does not fit in the buffer. */
export function unbuffered(bytes: ByteString, ending: ByteString): ByteString[] {
  return bytes.length > MAX_JOINED_LENGTH ? [bytes, ending] : [B.append(bytes, ending)];
}

export function sendSync(sink: SinkSync, bytes: ByteString): void {
  for (let rest = unsafeView(bytes); rest.length > 0;) rest = remainder(rest, sink.writeSync(rest));
}

/** The state that `Writer` and `WriterSync` have in common. Bytes that it has returned never change. */
export class WriteBuffer {
  readonly lineEnd: ByteString;
  readonly size: number;
  isClosed = false;
  /** After a failed write it is unknown which bytes arrived, so every later call throws the same error. */
  failure: { error: unknown } | undefined;
  private space = B.empty;
  private used = 0;
  private readonly run = new LineRun();
  private cancelExitHook: (() => void) | undefined;
  readonly backlog = new Backlog();
  /** The sink whose `beforeExit` and `beforeFlush` apply to this buffer. */
  hooks: Partial<SinkSync> | undefined;

  constructor(options: WriterOptions, caller: string) {
    this.lineEnd = lineEnd(checkOptions(options, OPTIONS, caller));
    this.size = checkSize(options.bufferSize ?? 65_536, 0, 'bufferSize');
  }

  get isOpen(): boolean {
    return !this.isClosed && !this.failure;
  }

  checkOpen(): void {
    if (this.failure) throw this.failure.error;
    if (this.isClosed) throw closed('writer');
  }

  checkFlush(): void {
    this.checkOpen();
    this.hooks?.beforeFlush?.();
  }

  /** Discards the buffered output, and makes later calls fail. Returns the reason to pass to the sink. */
  abort(reason: unknown): unknown {
    const error = reason ?? new ByteStringError('CLOSED', 'The writer was aborted.');
    this.failure ??= { error };
    this.isClosed = true;
    this.take();
    return error;
  }

  /**
   * Buffers both `bytes` and `ending` or neither, so that no other process's output can come between a line
   * and its end. Returns `false` if the buffer must be flushed first, or if they are too long for it.
   */
  add(bytes: ByteString, ending: ByteString): boolean {
    const length = bytes.length + ending.length;
    if (this.used + length > this.space.length) {
      if (this.used > 0 || length >= this.size) return false;
      this.run.finish();
      this.space = unsafeAllocate(this.size);
    }
    if (this.used === 0 && length > 0) this.cancelExitHook = this.atExit(this.takeAll);
    const at = unsafeStart(this.space) + this.used;
    if (!this.run.extend(bytes, ending))
      this.run.restart(bytes, ending, unsafeData(this.space), at);
    this.used += length;
    return true;
  }

  /**
   * Arranges to send the result of `take` when the process ends, or else to report it as lost. Returns a
   * function to call once, which cancels this.
   */
  atExit(take: () => ByteString): () => void {
    const sink = this.hooks;
    if (!sink?.beforeExit) return this.backlog.add();
    return sink.beforeExit(() => {
      if (this.isOpen) sendSync(sink as SinkSync, take());
    });
  }

  private readonly takeAll = (): ByteString => this.take();

  /** Removes and returns the buffered output. */
  take(): ByteString {
    this.run.finish();
    const [gathered, space] = B.splitAt(this.space, this.used);
    this.space = space;
    this.used = 0;
    this.cancelExitHook?.();
    this.cancelExitHook = undefined;
    return gathered;
  }
}

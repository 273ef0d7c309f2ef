// Turns the chunks of a container's log into those of its output. It does no I/O.
import * as B from '@bytestring/bytes-core';
import type { ByteString } from '@bytestring/bytes-core';
import { latin1String } from '@bytestring/bytes-core/extend';
import { unsafeFromParts } from '@bytestring/bytes-core/unsafe';
import type { Dialect } from '../dialect.js';
import { errorOf, excerpt, ON_INVALID_ADVICE, report, rowProblem } from '../errors.js';
import { LF, NUL } from '../scan/ascii.js';
import { readEntry } from './entries.js';
import { LineMap } from './line-map.js';

const MAX_LINE_LENGTH = 64 * 1024 * 1024;
const LINE_END = /* @__PURE__ */ B.ascii('\n');
/** A reader of records also ends a line at a lone CR, as in a progress bar. */
const LINE_ENDS = /\r\n?|\n/g;

/** The start of a line, and the line of the file that it starts on. */
class Pending {
  readonly pieces: ByteString[] = [];
  private length = 0;

  constructor(readonly line: number) {}

  add(piece: ByteString, offset: number): void {
    if (piece.length > 0) this.pieces.push(B.copy(piece));
    if ((this.length += piece.length) <= MAX_LINE_LENGTH) return;
    const problem = 'the line is longer than the limit of 64 MiB';
    throw errorOf({
      ...rowProblem('LIMIT_EXCEEDED', problem, undefined, 'Check the line ends.'),
      ...{ line: this.line, offset, text: excerpt(this.pieces[0]!) },
    });
  }
}

export class Unwrapper {
  readonly lines = new LineMap();
  bytesRead = 0;
  /** The current line of the file, where it starts, and what earlier chunks had of it. */
  private line = 1;
  private offset = 0;
  private cut = new Pending(1);
  private readonly partials = new Map<string, Pending>();

  constructor(private readonly options: Pick<Dialect, 'onInvalid'>) {}

  /** `undefined` means the end of the file. */
  *push(chunk: ByteString | undefined): Generator<ByteString> {
    this.bytesRead += chunk?.length ?? 0;
    const bytes = chunk ?? LINE_END;
    const end = B.lastIndexOf(bytes, LF) + 1;
    if (end > 0) {
      yield* this.unwrap(B.concat([...this.cut.pieces, bytes.slice(0, end)]));
      this.cut = new Pending(this.line);
    }
    this.cut.add(bytes.slice(end), this.offset);
    if (chunk || this.partials.size === 0) return;
    // The last line of the output keeps its lack of a line end.
    yield B.dropEnd(
      B.concat(Array.from(this.partials.values(), (pending) => this.join(pending))),
      1,
    );
  }

  /** Rewrites whole lines within a copy, since the output is shorter. A bad line is reported after the output before it. */
  private *unwrap(input: ByteString): Generator<ByteString> {
    const { lines, partials } = this;
    const [data, text] = [input.toUint8Array(), latin1String(input)];
    const mayHaveLineEnds = /\r|\\(r|u000[ad]|n(?!"))/i.test(text);
    let [from, to] = [0, 0];
    const flush = (): ByteString[] => {
      const output = unsafeFromParts(data, from, to - from);
      from = to;
      return output.length > 0 ? [output] : [];
    };
    for (let start = 0, end; (end = text.indexOf('\n', start)) >= 0; start = end + 1, this.line++) {
      const { offset } = this;
      this.offset += end + 1 - start;
      // A crash or a truncation leaves NUL bytes in a log.
      while (data[start] === NUL) start++;
      const line = text.slice(start, end);
      const entry = readEntry(data, start, line, to);
      if (!entry) {
        if (line.trim() === '') continue;
        yield* flush();
        this.reportLine(input.slice(start, end), offset);
      } else if (entry.isPartial || partials.has(entry.stream)) {
        const pending = partials.get(entry.stream) ?? new Pending(this.line);
        pending.add(unsafeFromParts(data, to, entry.end - to), offset);
        partials.set(entry.stream, pending);
        if (entry.isPartial) continue;
        partials.delete(entry.stream);
        yield* flush();
        yield this.join(pending);
      } else {
        data[entry.end] = LF;
        if (mayHaveLineEnds)
          this.addLines(unsafeFromParts(data, to, entry.end + 1 - to), this.line);
        else lines.add(this.line);
        to = entry.end + 1;
      }
    }
    yield* flush();
  }

  private join({ pieces, line }: Pending): ByteString {
    const whole = B.concat([...pieces, LINE_END]);
    this.addLines(whole, line);
    return whole;
  }

  private addLines(output: ByteString, line: number): void {
    for (let count = latin1String(output).match(LINE_ENDS)!.length; count > 0; count--)
      this.lines.add(line);
  }

  private reportLine(line: ByteString, offset: number): void {
    const text = excerpt(line);
    const problem = `${text} is not a line of Docker's json-file log or of a CRI log`;
    report(
      {
        ...rowProblem('INVALID_SYNTAX', problem, 'onInvalid', ON_INVALID_ADVICE),
        line: this.line,
        offset,
        text,
      },
      this.options,
    );
  }
}

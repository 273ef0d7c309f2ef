// Turns the chunks of a container's log into those of its output. It does no I/O.
import * as B from '@bytestring/bytes-core';
import type { ByteString } from '@bytestring/bytes-core';
import type { Dialect } from '../dialect.js';
import {
  excerpt,
  type LocatedProblem,
  ON_INVALID_ADVICE,
  report,
  type RowProblem,
  rowProblem,
} from '../errors.js';
import { CR, LF, NUL } from '../scan/ascii.js';
import { isBlank, isLineEnd } from '../scan/bytes.js';
import { entryOf } from './entries.js';
import { LineMap } from './line-map.js';

const MAX_LINE_LENGTH = 64 * 1024 * 1024;
const LINE_END = /* @__PURE__ */ B.ascii('\n');

/** The start of a line, and the line of the file that it starts on. */
interface Pending {
  readonly pieces: ByteString[];
  readonly line: number;
  length: number;
}

const TOO_LONG: RowProblem = {
  code: 'LIMIT_EXCEEDED',
  problem: 'the line is longer than the limit of 64 MiB',
  advice: 'Check the line ends.',
  fatal: true,
};

export class Unwrapper {
  readonly lines = new LineMap();
  bytesRead = 0;
  /** Where the current line of the file starts, and what earlier chunks had of it. */
  private offset = 0;
  private cut: Pending = { pieces: [], line: 1, length: 0 };
  private line = 1;
  private readonly partials = new Map<string, Pending>();
  private output: ByteString[] = [];

  constructor(private readonly options: Pick<Dialect, 'onInvalid'>) {}

  /** `undefined` means the end of the file. A bad line is reported after the output before it. */
  *push(chunk: ByteString | undefined): Generator<ByteString> {
    this.bytesRead += chunk?.length ?? 0;
    const bytes = chunk ?? LINE_END;
    let start = 0;
    for (let end, problem; (end = B.indexOf(bytes, LF, start)) >= 0; start = end + 1) {
      const last = bytes.slice(start, end);
      const line = start === 0 ? B.concat([...this.cut.pieces, last]) : last;
      if ((problem = this.addLine(line))) yield* this.flush(problem);
      this.offset += line.length + 1;
      this.line++;
    }
    if (start > 0) this.cut = { pieces: [], line: this.line, length: 0 };
    const problem = this.extend(this.cut, bytes.slice(start));
    if (!chunk) this.endPartials();
    yield* this.flush(problem);
  }

  private addLine(whole: ByteString): LocatedProblem | undefined {
    // A crash or a truncation leaves NUL bytes in a log.
    const line = whole.at(0) === NUL ? B.dropWhile(whole, (byte) => byte === NUL) : whole;
    const entry = entryOf(line);
    if (!entry)
      return B.every(line, (byte) => isBlank(byte) || isLineEnd(byte))
        ? undefined
        : this.badLine(line);
    const { stream, text, isPartial } = entry;
    const earlier = this.partials.size > 0 ? this.partials.get(stream) : undefined;
    if (!earlier && !isPartial) {
      this.write(text, this.line);
      return undefined;
    }
    const pending = earlier ?? { pieces: [], line: this.line, length: 0 };
    const problem = this.extend(pending, text);
    this.partials.set(stream, pending);
    if (isPartial) return problem;
    this.partials.delete(stream);
    this.write(B.concat(pending.pieces), pending.line);
    return problem;
  }

  private extend(pending: Pending, piece: ByteString): LocatedProblem | undefined {
    if (piece.length > 0) pending.pieces.push(B.copy(piece));
    if ((pending.length += piece.length) <= MAX_LINE_LENGTH) return undefined;
    return {
      ...TOO_LONG,
      line: pending.line,
      offset: this.offset,
      text: excerpt(pending.pieces[0]!),
    };
  }

  private badLine(line: ByteString): LocatedProblem {
    const text = excerpt(line);
    const problem = `${text} is not a line of Docker's json-file log or of a CRI log`;
    return {
      ...rowProblem('INVALID_SYNTAX', problem, 'onInvalid', ON_INVALID_ADVICE),
      line: this.line,
      offset: this.offset,
      text,
    };
  }

  /** A reader of records also ends a line at a lone CR, as in a progress bar. */
  private write(text: ByteString, line: number): void {
    this.output.push(text, LINE_END);
    this.lines.add(line);
    if (!B.includes(text, CR) && !B.includes(text, LF)) return;
    for (let at = 0; at < text.length; at++)
      if (text.at(at) === LF || (text.at(at) === CR && (text.at(at + 1) ?? LF) !== LF))
        this.lines.add(line);
  }

  /** The last line of the output keeps its lack of a line end. */
  private endPartials(): void {
    for (const { pieces, line } of this.partials.values()) this.write(B.concat(pieces), line);
    if (this.partials.size > 0) this.output.pop();
  }

  private *flush(problem: LocatedProblem | undefined): Generator<ByteString> {
    const output = B.concat(this.output);
    this.output = [];
    if (output.length > 0) yield output;
    if (problem) report(problem, this.options);
  }
}

import { unsafeFromParts } from '@bytestring/bytes-core/unsafe';
import { excerpt, type RowProblem, rowProblem } from '../../errors.js';
import { COMMA, CR, LF, NUL } from '../../scan/ascii.js';
import { isBlank, isLineEnd } from '../../scan/bytes.js';
import { tooLong } from '../../scan/line-scanner.js';
import { RawRecord } from '../../scan/raw-record.js';
import type { Scanner } from '../../scan/scanner.js';
import type { Window } from '../../scan/window.js';
import { fatal, JsonDocument } from './document.js';
import { ElementScan } from './element.js';

export const unexpected = (expected: string, found: string): RowProblem =>
  fatal(
    rowProblem(
      'INVALID_SYNTAX',
      `this is not JSON: expected ${expected}, but found ${found}`,
      undefined,
      '',
    ),
  );

/** Finds the elements of one array. A problem in the document around them is returned as a record that has it. */
export class ArrayScanner implements Scanner {
  ended = false;
  readonly lacksLineEnd = false;
  /** `undefined` after the end of a file. */
  private document: JsonDocument | undefined;
  /** The element whose end has not arrived yet, where it starts in the input, and how much of it the kernel has tried. */
  private pending: { scan: ElementScan; offset: number; tried: number } | undefined;

  constructor(
    private readonly window: Window,
    private readonly pointer: string,
    private readonly maxLength: number,
    public line: number,
    private linesToSkip: number,
  ) {
    this.document = new JsonDocument(pointer);
  }

  get isSkipping(): boolean {
    return this.linesToSkip > 0;
  }

  /** The kernel tries an unfinished element again only when it has doubled, which keeps the time linear. */
  kernelEnd(): number {
    const { data, start, end } = this.window;
    const pending = this.pendingElement();
    if (!this.document?.expectsElement || end - start < 2 * (pending?.tried ?? 0)) return 0;
    if (pending) pending.tried = end - start;
    data[end] = NUL;
    return end;
  }

  next(): RawRecord | undefined {
    const { window } = this;
    if (window.start < window.end) this.document ??= new JsonDocument(this.pointer);
    const { document } = this;
    while (document && window.start < window.end) {
      const { data, start } = window;
      const step = this.isSkipping ? 'taken' : document.step(data[start]!);
      if (step === 'element') return this.nextElement(document);
      if (step === 'taken') this.takeByte();
      else if ('problem' in step) return this.failure(step);
      else return this.failure(unexpected(step.expected, excerpt(unsafeFromParts(data, start, 1))));
    }
    if (!this.ended) return undefined;
    this.document = undefined;
    const problem = document?.finish();
    return problem && this.failure(problem);
  }

  reset(): void {
    this.document = new JsonDocument(this.pointer);
    this.pending = undefined;
    this.line = 1;
  }

  private pendingElement(): ArrayScanner['pending'] {
    const { pending, window } = this;
    return pending?.offset === window.offset + window.start ? pending : undefined;
  }

  private takeByte(): void {
    const { window } = this;
    const { data } = window;
    const byte = data[window.start++];
    if (!isLineEnd(byte)) return;
    if (byte === CR && window.start < window.end && data[window.start] === LF) window.start++;
    this.line++;
    this.linesToSkip--;
  }

  private failure(problem: RowProblem, scan = new ElementScan()): RawRecord {
    const record = new RawRecord(this.window, this.line, scan, scan.length);
    record.limitProblem = problem;
    this.window.start = this.window.end;
    return record;
  }

  private nextElement(document: JsonDocument): RawRecord | undefined {
    const { window, maxLength } = this;
    const { data, start, end, offset } = window;
    const { scan } = (this.pending = this.pendingElement() ?? {
      scan: new ElementScan(),
      offset: offset + start,
      tried: 0,
    });
    const isWhole = scan.run(data, start, end);
    if (scan.length > maxLength) return this.failure(tooLong(maxLength), scan);
    if (!isWhole && !this.ended) return undefined;

    const record = new RawRecord(window, this.line, scan, scan.length);
    window.start += scan.length;
    this.line += scan.lineEnds;
    document.endValue();
    // The kernel can take over only after the comma.
    while (window.start < end && !document.expectsElement) {
      const byte = data[window.start]!;
      if (byte !== COMMA && !isBlank(byte) && !isLineEnd(byte)) break;
      document.step(byte);
      this.takeByte();
    }
    return record;
  }
}

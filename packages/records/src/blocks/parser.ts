// The core of every reader. It takes chunks and gives blocks, and knows nothing of I/O.
import * as B from '@bytestring/bytes-core';
import type { ByteString } from '@bytestring/bytes-core';
import { invalidArgument, windows1252String } from '@bytestring/bytes-core/extend';
import type { Dialect } from '../dialect.js';
import { type Complaint, errorOf, type Fault } from '../errors.js';
import { FULL_CELLS, MAX_ROWS } from '../kernel/memory-map.js';
import { Workspace } from '../kernel/workspace.js';
import { type Syntax, syntaxOf } from '../syntax/syntax.js';
import { Block } from './block.js';
import { checkWidth, notText, tooFewFields } from './checks.js';
import { Decoder } from './decoder.js';
import { KernelSplitter } from './kernel-splitter.js';
import { type Layout, layoutOf, type Shape, type Wanted, withDelimiterHint } from './layout.js';
import { type RawRecord, RecordScanner } from './record-scanner.js';
import { Window } from './window.js';

/** What a reader needs of each row. */
export interface Selection {
  /** `undefined` for every field. */
  readonly wanted: readonly Wanted[] | undefined;
  /** How many columns could use a dictionary. */
  readonly dictionaries: number;
  /** Whether a header that is not UTF-8 is taken for windows-1252, unless an encoding is stated. */
  readonly guessesEncoding?: boolean;
  /** Whether a row of empty fields may be dropped, and so is never of the wrong width. */
  readonly skipsEmptyRows?: boolean;
  /** Has the last look at the workspace. */
  readonly onClose?: () => void;
  /** Sees each comment after the header. */
  readonly onComment?: (comment: RawRecord, layout: Layout) => void;
  /** Sees the first ragged row that has another width than the layout. */
  readonly onMisfit?: ((row: RawRecord, layout: Layout) => void) | undefined;
  /** Sees each ragged row that has too many fields, and may refuse it. */
  readonly checkLongRow?: ((row: RawRecord, layout: Layout) => Complaint | undefined) | undefined;
}

/** Where a source starts within its file. */
export interface Start {
  readonly offset: number;
  readonly line: number;
  /** Known if it starts after the header. */
  readonly shape?: Shape | undefined;
}

export const FILE_START: Start = { offset: 0, line: 1 };

/** Without a header, until the first good row. */
const UNKNOWN_WIDTH = 0;

export class Parser {
  readonly syntax: Syntax;
  readonly decoder: Decoder;
  private readonly workspace: Workspace;
  private readonly window: Window;
  private readonly scanner: RecordScanner;
  private layout: Layout | undefined;
  private splitter: KernelSplitter | undefined;
  private onMisfit: Selection['onMisfit'];
  private bytes = 0;
  private isClosed = false;

  constructor(
    readonly dialect: Dialect,
    private readonly selection: Selection,
    { offset, line, shape }: Start = FILE_START,
  ) {
    const { header, skipLines } = (this.syntax = syntaxOf(dialect));
    const named = selection.wanted?.find(({ field }) => typeof field === 'string');
    if (named && header === false)
      throw invalidArgument('A column', 'a position, as header is false', named.field);
    this.onMisfit = selection.onMisfit;
    this.decoder = new Decoder(dialect.encoding, offset === 0);
    this.workspace = Workspace.acquire(selection.dictionaries);
    this.window = new Window(this.workspace.input, offset);
    this.scanner = new RecordScanner(this.window, this.syntax, line, shape ? 0 : skipLines);

    if (!shape && header === true) return;
    const names = typeof header === 'boolean' ? undefined : header;
    const problem = this.adopt(shape ?? { names, width: names?.length ?? UNKNOWN_WIDTH });
    if (problem) throw errorOf({ ...problem, line, offset, text: '""' });
  }

  /** How many lines lie before the first record that is not yet read. */
  get lines(): number {
    return this.scanner.line - 1;
  }

  /** Where another parser could take over: at the first record that is not yet read. */
  get handover(): Start | undefined {
    const { layout, window, scanner, decoder } = this;
    if (!layout || layout.width === UNKNOWN_WIDTH || scanner.isSkipping) return undefined;
    if (decoder.transcodes || window.awaitsLf) return undefined;
    const shape = { names: layout.names, width: layout.width };
    return { offset: window.offset + window.start, line: scanner.line, shape };
  }

  /** Takes the next chunk, or `undefined` for the end. It keeps no view of the chunk. */
  *push(chunk: ByteString | undefined): Generator<Block> {
    const { window, scanner, decoder } = this;
    const { bomLength } = decoder;
    window.append(decoder.push(chunk));
    if (!decoder.transcodes) window.offset += decoder.bomLength - bomLength;
    scanner.ended = chunk === undefined;
    this.splitter?.windowMoved();

    if (!this.layout) this.readHeader();
    for (let more = true; more && this.layout;) {
      const block = new Block(this.workspace, window, this.layout, decoder, scanner.line);
      more = this.fill(block);
      if (block.rows > 0) yield block;
    }
    this.bytes += chunk?.length ?? 0;
    this.dialect.onProgress?.({ bytes: this.bytes, lines: this.lines });
  }

  /** Neither the parser nor its blocks may be used afterwards. */
  close(): void {
    if (this.isClosed) return;
    this.isClosed = true;
    this.selection.onClose?.();
    Workspace.release(this.workspace);
  }

  private readHeader(): void {
    let record;
    do record = this.scanner.next();
    while (record && !record.fault && (record.isComment || record.isOnlyBlanks));
    if (!record) return;

    const names = record.fault ? [] : this.namesIn(record);
    const problem = record.fault ?? this.adopt({ names, width: names.length });
    if (!problem) return;
    const hinted = problem.code !== 'LIMIT_EXCEEDED' && problem.code !== 'AMBIGUOUS_VALUE';
    throw errorOf({
      ...record.faultOf(problem),
      ...(hinted ? this.hint(problem, record) : problem),
    });
  }

  private namesIn(header: RawRecord): string[] {
    const { decoder, dialect, selection } = this;
    return header.contents().map((name) => {
      if (B.isValidUtf8(name)) return name.toString();
      if (selection.guessesEncoding && !decoder.isStated) return windows1252String(name);
      if (dialect.onHeader) throw errorOf(header.faultOf(notText(name, decoder.name)));
      return name.toString();
    });
  }

  private hint(problem: Complaint, record: RawRecord): Complaint {
    const { selection, dialect } = this;
    return withDelimiterHint(problem, record.text, selection.wanted, dialect.delimiter);
  }

  private adopt(shape: Shape): Complaint | undefined {
    const { syntax, selection } = this;
    const mayLack = !shape.names || (syntax.ragged === true && !syntax.isLog);
    const layout = layoutOf(shape, selection.wanted, mayLack);
    if ('problem' in layout) return layout;
    this.layout = layout;
    if (shape.width !== UNKNOWN_WIDTH) this.startKernel(layout);
    if (shape.names) this.dialect.onHeader?.([...shape.names]);
    return undefined;
  }

  /** The kernel leaves to the state machine the rows that the selection wants to see. */
  private startKernel(layout: Layout): void {
    const { workspace, selection } = this;
    const syntax = this.onMisfit ? { ...this.syntax, ragged: false } : this.syntax;
    this.splitter = KernelSplitter.create(workspace, syntax, layout, !selection.checkLongRow);
  }

  /** Tells whether the block filled up before the input ran out. */
  private fill(block: Block): boolean {
    const { scanner, window } = this;
    for (;;) {
      if (this.splitter && scanner.isIdle)
        scanner.line = this.splitter.split(window, block, scanner.line);
      if (block.rows === MAX_ROWS || block.cells >= FULL_CELLS) return true;
      const record = scanner.next();
      if (!record) return false;
      if (record.isComment && !record.fault) {
        this.selection.onComment?.(record, block.layout);
        continue;
      }
      if (!record.fault && this.skips(record, block.layout)) continue;
      const fault = record.fault ?? this.checkRow(record, block);
      if (!fault) addRow(block, record);
      else block.addBadRow(record.start, fault);
      if (fault?.fatal) return false;
    }
  }

  /** A line of blanks is data only where a row may have one field. */
  private skips(row: RawRecord, { width }: Layout): boolean {
    if (this.selection.skipsEmptyRows && row.isEmpty) return true;
    return width > 1 && !this.syntax.ragged && row.isOnlyBlanks;
  }

  private checkRow(row: RawRecord, block: Block): Fault | undefined {
    const { fields, text } = row;
    if (block.layout.width === UNKNOWN_WIDTH) {
      const { needed } = block.layout;
      if (fields.length < needed)
        return row.faultOf(this.hint(tooFewFields(fields.length, needed, text), row));
      this.adopt({ names: undefined, width: fields.length });
      block.layout = this.layout!;
    }
    const { layout } = block;
    const problem =
      checkWidth(fields, text, layout, this.syntax) ??
      (fields.length > layout.width ? this.selection.checkLongRow?.(row, layout) : undefined);
    if (!problem && this.onMisfit && fields.length !== layout.width) {
      this.onMisfit(row, layout);
      this.onMisfit = undefined;
      this.startKernel(layout);
    }
    return problem && row.faultOf(problem);
  }
}

function addRow(block: Block, row: RawRecord): void {
  const { positions } = block.layout;
  const { fields, start, line } = row;
  for (let i = 0, count = positions?.length ?? fields.length; i < count; i++) {
    const field = fields[positions ? positions[i]! : i];
    if (field) block.addCell(start + field.start, row.settle(field), field.quoted);
    else block.addCell(0, 0, false);
  }
  block.addRow(start, line);
}

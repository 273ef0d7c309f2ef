// The core of every reader. It turns chunks into blocks, and does no I/O.
import { type ByteString, ByteStringError } from '@bytestring/bytes-core';
import type { Dialect } from '../dialect.js';
import { errorOf, rowProblem } from '../errors.js';
import { Block, type Reviewer } from './block.js';
import { type CreateTranscoder, Decoder } from './decoder.js';
import {
  FILE_START,
  type Format,
  isProblem,
  type Split,
  type Splitter,
  type Start,
} from './format.js';
import type { WorkspacePool } from './kernel/workspace-pool.js';
import type { Workspace } from './kernel/workspace.js';
import type { KernelDriver } from './kernel-driver.js';
import { type Layout, listNames, type WantedColumn } from './layout.js';
import { type Options, optionsOf } from './options.js';
import type { RawRecord } from './raw-record.js';
import type { Scanner } from './scanner.js';
import { scannerFor } from './line-scanner.js';
import { unlessHeader } from './repeated-header.js';
import { Window } from './window.js';

/** The parts of a parser that add much to a bundle, and so are passed in rather than imported. */
export interface Backend {
  readonly workspaces: WorkspacePool;
  readonly createTranscoder: CreateTranscoder;
  /** Without a driver, the plain splitter splits every record. */
  readonly Driver?: typeof KernelDriver;
}

/** What a reader needs of each row. */
export interface Selection {
  /** `undefined` means that every field is wanted. */
  readonly wanted: readonly WantedColumn[] | undefined;
  /** If every field is wanted, the columns that a filter tests. */
  readonly tested?: readonly WantedColumn[] | undefined;
  /** Whether the columns that `wanted` does not name are wanted too. */
  readonly wantsOthers?: boolean | undefined;
  /** What those other columns read. */
  readonly othersRead?: WantedColumn['reads'];
  /** How many columns could use a dictionary. */
  readonly dictionaries: number;
}

const isSameList = (a: readonly string[], b: readonly string[] | undefined): boolean =>
  a === b || (a.length === b?.length && a.every((name, i) => name === b[i]));

function unfinished(line: number, offset: number): ByteStringError {
  const message = `The input ends inside the record on line ${line}, which has no line end. If it is whole, set requireEnd to false.`;
  return new ByteStringError('UNEXPECTED_END', message, { line, offset });
}

export class Parser {
  readonly options: Options;
  readonly decoder: Decoder;
  /** Where the rows start, once a header has been read. */
  afterHeader: Start | undefined;
  private splitter!: Splitter & Reviewer;
  private readonly workspace: Workspace;
  private readonly generation: number;
  private readonly window: Window;
  private scanner!: Scanner;
  private driver: KernelDriver | undefined;
  /** The layout of the current block, and of the kernel. */
  layout: Layout | undefined;
  /** A row that changed the layout, and so belongs to the next block. */
  private heldRow: readonly [RawRecord, NonNullable<Split>] | undefined;
  /** How many of the next records may be the header of a later file. */
  private headerCandidates = 0;
  private readonly requiresEnd: boolean;
  protected expectsMoreFiles = false;
  private bytes = 0;
  private readonly compressedBytes: Start['compressedBytes'];
  private readonly lineInFile: Start['lineInFile'];
  private isClosed = false;

  constructor(
    protected readonly backend: Backend,
    protected readonly format: Format,
    public dialect: Dialect,
    protected readonly selection: Selection,
    start: Start = FILE_START,
  ) {
    this.options = optionsOf(dialect);
    this.requiresEnd = dialect.requireEnd ?? start.requiresEnd ?? false;
    this.compressedBytes = start.compressedBytes;
    this.lineInFile = start.lineInFile;
    this.decoder = new Decoder(dialect.encoding, start.offset === 0, backend.createTranscoder);
    const splitter = this.open(start);
    this.workspace = backend.workspaces.acquire(selection.dictionaries);
    this.generation = this.workspace.generation;
    this.window = new Window(this.workspace.input, start.offset);
    this.use(splitter, start.line, start.shape ? 0 : this.options.skipLines);
  }

  /** The number of lines before the first unread record. */
  get lines(): number {
    return this.scanner.line - 1;
  }

  /**
   * Where another parser could take over, which is at the first unread record, or `undefined` if none
   * could.
   */
  get resumePoint(): Start | undefined {
    return this.position;
  }

  private get position(): Start | undefined {
    const { window, scanner, decoder } = this;
    const { shape } = this.splitter;
    if (!shape || scanner.isSkipping || decoder.transcodes || window.awaitsLf) return undefined;
    return { offset: window.offset + window.start, line: scanner.line, shape };
  }

  /** Parses the next chunk. `undefined` means the end of the input. No view of the chunk is kept. */
  *push(chunk: ByteString | undefined, isLast = chunk === undefined): Generator<Block> {
    const { window, decoder } = this;
    const { bomLength } = decoder;
    const text = decoder.push(chunk, isLast);
    if (!decoder.transcodes) window.offset += decoder.bomLength - bomLength;
    yield* this.parse(text, isLast);
    if (isLast && !this.layout && !this.expectsMoreFiles) this.checkNoHeaderIsNeeded();
    this.bytes += chunk?.length ?? 0;
    this.dialect.onProgress?.({ bytes: this.compressedBytes?.() ?? this.bytes, lines: this.lines });
  }

  /** Parses the next piece of the input, which is already UTF-8. */
  protected *parse(text: ByteString, isLast: boolean): Generator<Block> {
    const { workspace, window, scanner, splitter, decoder } = this;
    window.append(text);
    const isCut = isLast && this.requiresEnd && scanner.lacksLineEnd;
    scanner.ended = isLast && !isCut;
    this.driver?.forgetInput();

    if (!this.layout) this.readHeader();
    for (let more = true; more && this.layout;) {
      const block = new Block(workspace, window, splitter, this.layout, decoder, scanner.line);
      more = this.fill(block);
      block.endLine = scanner.line;
      if (block.rows > 0) splitter.review?.(block);
      if (this.lineInFile) block.renumber(this.lineInFile);
      if (block.rows > 0) yield block;
      this.adoptLayout();
    }
    if (isCut) throw unfinished(scanner.line, window.offset + window.start);
  }

  /** Reads the rest of the input in another dialect, with the same header if that has been read. */
  protected changeDialect(dialect: Dialect): void {
    const { window, scanner, splitter } = this;
    const { line } = scanner;
    const start = {
      offset: window.offset + window.start,
      line,
      shape: line > 1 ? splitter.shape : undefined,
    };
    this.dialect = dialect;
    Object.assign(this.options, optionsOf(dialect));
    this.use(this.open(start), line, this.options.skipLines - (line - 1));
  }

  /** Takes the encoding and the header from `head`, the part of the file that comes before the input. */
  readHead(head: Iterable<ByteString>): void {
    const { window, scanner, decoder } = this;
    const { offset } = window;
    decoder.restart();
    for (const chunk of head) {
      window.append(decoder.push(chunk));
      this.readHeader();
      if (this.layout) break;
    }
    this.heldRow = undefined;
    decoder.restart();
    window.reset(offset);
    scanner.reset();
  }

  /** Ends the current file. The chunks that follow belong to another file with the same columns. */
  *nextFile(): Generator<Block> {
    this.expectsMoreFiles = true;
    yield* this.push(undefined);
    this.decoder.restart();
    this.headerCandidates = this.layout?.names ? this.options.skipLines + 1 : 0;
  }

  /** Neither the parser nor its blocks may be used afterwards. */
  close(): void {
    if (this.isClosed) return;
    this.isClosed = true;
    this.backend.workspaces.release(this.workspace);
  }

  /**
   * Reopens a parser that has read all its input and is closed, to read more rows under the same header.
   * Returns whether it succeeded. It fails once another parser has used the workspace.
   */
  reopen(): boolean {
    const { afterHeader } = this;
    if (!afterHeader || !this.backend.workspaces.reclaim(this.workspace, this.generation))
      return false;
    this.window.reset(afterHeader.offset);
    this.scanner.line = afterHeader.line;
    this.isClosed = false;
    return true;
  }

  private open(start: Start): Splitter {
    const { dialect, options, decoder } = this;
    const { wanted, tested, wantsOthers } = this.selection;
    return this.format.open({ dialect, options, decoder, wanted, tested, wantsOthers, start });
  }

  private use(splitter: Splitter, line: number, linesToSkip: number): void {
    const { backend, workspace, window, options } = this;
    this.splitter = splitter;
    this.scanner = scannerFor(splitter, window, options, line, linesToSkip);
    this.driver =
      backend.Driver && new backend.Driver(workspace, window, this.scanner, splitter, options);
    this.adoptLayout();
  }

  private checkNoHeaderIsNeeded(): void {
    const required = this.selection.wanted?.filter(
      ({ field, mayBeAbsent, isTested }) => typeof field === 'string' && !mayBeAbsent && !isTested,
    );
    if (!required?.length) return;
    const problem = `the header is missing, because the input has no rows. It needs ${listNames(required.map(({ field }) => field as string))}`;
    throw errorOf({
      ...rowProblem('EMPTY_INPUT', problem, undefined, ''),
      line: 1,
      offset: 0,
      text: '""',
    });
  }

  /** Reads records until the splitter knows the layout. A bad record throws here, even with `onInvalid`. */
  private readHeader(): void {
    const { scanner, splitter } = this;
    for (let record; !splitter.layout && (record = scanner.next());) {
      const split = record.limitProblem ?? splitter.split(record);
      if (isProblem(split))
        throw errorOf(record.asBadRow(split).renumber(this.lineInFile).located());
      if (split) this.heldRow = [record, split];
    }
    if (!this.heldRow) this.afterHeader = this.position;
    this.adoptLayout();
  }

  private adoptLayout(): void {
    const old = this.layout;
    const { layout } = this.splitter;
    if (!layout || layout === old) return;
    this.layout = layout;
    this.driver?.start(layout);
    if (layout.names && !isSameList(layout.names, old?.names))
      this.dialect.onHeader?.([...layout.names]);
  }

  /** Adds rows to the block, and returns whether the block ended before the input did. */
  private fill(block: Block): boolean {
    const { scanner, splitter, heldRow } = this;
    if (heldRow) block.addRecord(...heldRow);
    this.heldRow = undefined;
    for (;;) {
      if (this.headerCandidates === 0) this.driver?.fill(block);
      if (block.isFull) return true;
      const record = scanner.next();
      if (!record) return false;
      let split = record.limitProblem ?? splitter.split(record);
      if (split && this.headerCandidates > 0) {
        this.headerCandidates--;
        split = unlessHeader(record, split, splitter);
      }
      if (splitter.layout !== block.layout) {
        this.heldRow = split && [record, split];
        return true;
      }
      if (split) block.addRecord(record, split);
      if (split && 'fatal' in split && split.fatal) return false;
    }
  }
}

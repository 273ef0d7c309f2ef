// The interface between the core and a format. A format splits records in two ways: its plain splitter, in
// TypeScript, handles any record and defines the format, and its kernel, in WebAssembly, handles ordinary
// records quickly. The "wanted" columns are those that the caller asked for.
import type { ByteString } from '@bytestring/bytes-core';
import type { Dialect, RecordFormat } from '../dialect.js';
import type { DeferredProblem, RowProblem } from '../errors.js';
import type { Decoder } from './decoder.js';
import type { Framing, Scan } from './framing.js';
import type { Workspace } from './kernel/workspace.js';
import type { Layout, Shape, WantedColumn } from './layout.js';
import type { Options } from './options.js';
import type { RawRecord, Span } from './raw-record.js';
import type { Scanner } from './scanner.js';
import type { Window } from './window.js';

export interface Format extends RecordFormat {
  /** Plain data from which another thread can rebuild the format, if its name is not enough. */
  readonly definition?: unknown;
  /** Whether a later record may bring a column that the first one lacks. */
  readonly mayAddColumns?: boolean;
  /** Starts reading one input. Throws if the dialect or the columns are not valid for the format. */
  open(input: FormatInput): Splitter;
}

/** What is known about an input before its first record is read. */
export interface FormatInput {
  readonly dialect: Dialect;
  readonly options: Options;
  readonly decoder: Pick<Decoder, 'name'>;
  /** `undefined` means that every field is wanted. */
  readonly wanted: readonly WantedColumn[] | undefined;
  /** If every field is wanted, the columns that a filter tests. */
  readonly tested?: readonly WantedColumn[] | undefined;
  /** Whether the columns that `wanted` does not name are wanted too. They become the layout's `others`. */
  readonly wantsOthers?: boolean | undefined;
  readonly start: Start;
}

/** Where a source starts within its file. */
export interface Start {
  readonly offset: number;
  readonly line: number;
  /** The file's columns. Set if the source starts after the header. */
  readonly shape?: Shape | undefined;
  /** The file from its first byte, if the source starts after the header. Detection reads a sample of it. */
  readonly head?: Iterable<ByteString> | undefined;
  /** The source's default for the option `requireEnd`. */
  readonly requiresEnd?: boolean;
  /** Returns how much of a compressed source has been read. */
  readonly compressedBytes?: (() => number | undefined) | undefined;
  /** For a source that is extracted from a file, returns the line of the file on which one of its own starts. */
  readonly lineInFile?: ((line: number) => number) | undefined;
  /** Set for one of several inputs that are read in turn. They all get the same object. */
  readonly sequence?: Sequence | undefined;
}

/** What one input leaves for the next. */
export interface Sequence {
  /** The date of the latest line of syslog. */
  lastDay?: number | undefined;
}

export const FILE_START: Start = { offset: 0, line: 1 };

/**
 * The result of splitting a record: its fields, the problem that makes it a bad row, or `undefined` if the
 * record is not a row.
 */
export type Split = readonly (Span | undefined)[] | RowProblem | DeferredProblem | undefined;

export const isProblem = (split: Split): split is RowProblem | DeferredProblem =>
  split !== undefined && !Array.isArray(split);

/** Splits the records of one input into fields. */
export interface Splitter<S extends Scan = Scan> {
  /** Where a record ends, among the line ends of the input. */
  readonly framing: Framing<S>;
  /** Present if something other than line ends separates the records. `framing` is then not used. */
  createScanner?(window: Window, line: number, linesToSkip: number): Scanner<S>;
  /** Returns where the record at `start` ends. Without this, an error shows the record's first line. */
  endOfRecord?(data: Uint8Array, start: number, end: number): number;
  /**
   * Where the wanted columns are among the fields. It is `undefined` until the header is read. When
   * `split` replaces it, the row that `split` returns starts a new block.
   */
  readonly layout: Layout | undefined;
  /** What another splitter needs to continue from here, or `undefined` if that is not yet known. */
  readonly shape: Shape | undefined;
  /** The plain splitter, which defines the format. It is also called for comments. */
  split(record: RawRecord<S>): Split;
  /**
   * Writes the unescaped content of a field at `to`, and returns its end. The result is never longer than
   * the field.
   */
  unescape(data: Uint8Array, start: number, end: number, to: number): number;
  /** Prepares a kernel for the current layout, or returns `undefined` if no kernel can be used. */
  startKernel?(workspace: Workspace): KernelSplitter | undefined;

  /**
   * Returns whether the record at `start` has only empty fields, which is how a spreadsheet writes an empty
   * row.
   */
  isEmptyRecord?(data: Uint8Array, start: number, end: number): boolean;
  /**
   * Returns the fields of a bad row, or `undefined` if it cannot be split. The arguments are the row's
   * first line, the input from the row's start, and the layout of its block.
   */
  fieldsOf?(line: ByteString, rest: ByteString, layout: Layout): ByteString[] | undefined;
  /** Returns the names of a record's fields. Present if each record has its own keys. */
  namesIn?(record: ByteString): string[];
  /**
   * Explains why a cell that is not plain text cannot be converted. `text` is the cell, or its record if the
   * cell is a missing value. Present if each record has its own keys.
   */
  problemOfKind?(kind: number, text: ByteString): RowProblem;
  /**
   * Returns the plain digits of an integer that is written in another form that the format allows, such as
   * `12.0`.
   */
  integerDigits?(field: ByteString): ByteString | undefined;
  /** Returns the string that an `ESCAPED` cell stands for. */
  decodeEscaped?(text: string): string;
}

/** Splits the ordinary records of a block, exactly as the plain splitter would. */
export interface KernelSplitter {
  /**
   * Adds rows to the block from `CURSOR` on, until the block is full or a record needs the plain splitter.
   * `end` is the scanner's `kernelEnd`.
   */
  split(end: number): void;
  /** Called when the input has moved in memory. */
  forgetInput?(): void;
}

// The interface between the core and a format.
import type { ByteString } from '@bytestring/bytes-core';
import type { NamedColumn } from '../columns.js';
import type { Dialect, RecordFormat } from '../dialect.js';
import type { DeferredProblem, RowProblem } from '../errors.js';
import type { WriterDialect } from '../writer-dialect.js';
import type { Decoder } from './decoder.js';
import type { Encoder } from './encoder.js';
import type { Framing, Scan } from './framing.js';
import type { Workspace } from './kernel/workspace.js';
import type { Layout, Shape, Wanted } from './layout.js';
import type { Options } from './options.js';
import type { RawRecord, Span } from './raw-record.js';

export interface Format extends RecordFormat {
  /** Plain data from which another thread makes the same format, if its name is not enough. */
  readonly definition?: unknown;
  /** Starts to read one input. It throws if the dialect or the columns do not suit the format. */
  open(input: FormatInput): Splitter;
  /** Present if a writer can take the format from a dialect. */
  encoder?(columns: readonly NamedColumn[], dialect: WriterDialect): Encoder;
}

/** What is known of an input before its first record. */
export interface FormatInput {
  readonly dialect: Dialect;
  readonly options: Options;
  readonly decoder: Pick<Decoder, 'name' | 'isStated'>;
  /** `undefined` for every field. */
  readonly wanted: readonly Wanted[] | undefined;
  /** Whether every column that `wanted` does not name is wanted too, as the layout's `others`. */
  readonly wantsOthers?: boolean | undefined;
  readonly start: Start;
}

/** Where a source starts within its file. */
export interface Start {
  readonly offset: number;
  readonly line: number;
  /** Known if it starts after the header. */
  readonly shape?: Shape | undefined;
}

export const FILE_START: Start = { offset: 0, line: 1 };

/** The fields of a row, why it is a bad row, or `undefined` for a record that is not a row. */
export type Split = readonly (Span | undefined)[] | RowProblem | DeferredProblem | undefined;

export const isProblem = (split: Split): split is RowProblem | DeferredProblem =>
  split !== undefined && !Array.isArray(split);

/** Cuts the records of one input into fields. */
export interface Splitter<S extends Scan = Scan> {
  readonly framing: Framing<S>;
  /**
   * Where the wanted columns are among the fields. It is `undefined` until the header is read. When
   * `split` replaces it, the row that `split` returns starts a new block.
   */
  readonly layout: Layout | undefined;
  /** What another splitter needs to continue from here, once that is known. */
  readonly shape: Shape | undefined;
  /** The plain splitter, which defines the format. It also gets the comments. */
  split(record: RawRecord<S>): Split;
  /** Writes the content of an escaped field from `to` on, and returns its end. It never grows. */
  unescape(data: Uint8Array, start: number, end: number, to: number): number;
  /** Prepares a kernel for the current layout, or returns `undefined` if there can be none. */
  startKernel(workspace: Workspace): KernelSplitter | undefined;

  /** Whether the record at `start` has only empty fields, as a spreadsheet writes an empty one. */
  isEmptyRecord?(data: Uint8Array, start: number, end: number): boolean;
  /** The fields of a bad row, given its first line, the input from its start and its block's layout, if it can be split. */
  fieldsOf?(line: ByteString, rest: ByteString, layout: Layout): ByteString[] | undefined;
  /** The names that would find a field in a record, if each record has its own keys. */
  namesIn?(record: ByteString): string[];
  /** The plain digits of another spelling that the format accepts for an integer, such as `12.0`. */
  integerDigits?(field: ByteString): ByteString | undefined;
  /** The string that an `ESCAPED` cell stands for. */
  decodeEscaped?(text: string): string;
}

/** Cuts the ordinary records of a block, exactly as the plain splitter would. */
export interface KernelSplitter {
  /**
   * Adds rows to the block from `CURSOR` on, until it is full or a record needs the plain splitter.
   * The input up to `end` stops at a line end.
   */
  split(end: number): void;
  /** Called when the input has moved in memory. */
  forgetInput?(): void;
}

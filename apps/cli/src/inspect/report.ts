import type { ColumnProfile, ColumnSample } from '@bytestring/records';
import type { FileType } from '@bytestring/text-convert';

/** The results of the pass over all lines. */
export interface LineFacts {
  bytes: number;
  lines: number;
  lineEnds: { lf: number; crlf: number; cr: number };
  finalNewline: boolean;
  longestLine: { line: number; length: number } | null;
  firstInvalid: {
    encoding: string;
    offset: number;
    line: number;
    column: number;
    bytes: string;
    context: string;
  } | null;
}

/** The type and the figures are absent if the table could not be read to its end. */
export interface ColumnFacts
  extends ColumnSample, Partial<Pick<ColumnProfile, 'type' | 'missing' | 'min' | 'max'>> {
  readonly position: number;
}

/** The results of reading all rows. Only a table or a log has them. */
export interface ProfileFacts {
  readonly rows?: number;
  /** How many rows could not be split into the table's columns. They are in no other figure. */
  readonly badRows?: number;
  /** Why the table could not be read to its end. The other two fields are then absent. */
  readonly unreadable?: string;
}

/** The layout of a table or log, detected from its start. For any other file, every field is `null`. */
export interface TableFacts {
  readonly dialect: {
    /** `null` for delimited text. Otherwise the name that `--dialect` takes, or `'log-pattern'`. */
    readonly format: string | null;
    readonly delimiter: string;
    readonly header: boolean;
    readonly skipLines: number;
    readonly comment: string | null;
    readonly decimal: '.' | ',';
  } | null;
  readonly columns: readonly ColumnFacts[] | null;
  /** Why a file that seems delimited has no `dialect`. */
  readonly ambiguity: string | null;
}

/** The JSON output, which is public. */
export interface Report extends LineFacts, TableFacts, ProfileFacts {
  /** An encoding label, or `'binary'`. */
  readonly encoding: string;
  readonly confidence: number | null;
  readonly bom: string | null;
  readonly fileType: FileType | null;
  /** Whether the input is compressed, in which case the other fields describe the decompressed content. */
  readonly unpacked: boolean;
}

import { type ByteString, latin1, toStringLossy } from '@bytestring/bytes-core';
import { invalidArgument, latin1String } from '@bytestring/bytes-core/extend';
import { unsafeView } from '@bytestring/bytes-core/unsafe';
import type { Block, Reviewer } from '../../scan/block.js';
import type { FormatInput, Split, Splitter } from '../../scan/format.js';
import { scannerOf } from '../../scan/line-scanner.js';
import { decodeKey } from '../../scan/strings.js';
import { type Layout, layoutFor, requireLayout, type Shape } from '../../scan/layout.js';
import { contentsOf, type RawRecord, span } from '../../scan/raw-record.js';
import { excerpt, invalidEncoding, rowProblem, type RowProblem } from '../../errors.js';
import { checkQuotes, checkWidth, tooFewFields } from './checks.js';
import { checkDittoMarks, checkSpareCells, dropFiller } from './row-rules.js';
import { type FieldScan, StateMachine } from './state-machine.js';
import { emptyNeedsQuotes, type Syntax, syntaxOf } from './syntax.js';
import { isEmptyRecord, unescape } from './tokens.js';

/** The width of a file without a header, until its first good row is read. */
export const UNKNOWN_WIDTH = 0;

const FENCE = /* @__PURE__ */ latin1('```');

export type DelimitedRecord = RawRecord<FieldScan>;

export function commentOrRow(text: ByteString): RowProblem {
  const problem = `${excerpt(text)} has the fields of a row, but other lines that start with # are comments`;
  const advice = 'Set comment to "#" to skip all such lines, or to false to read them.';
  return { ...rowProblem('AMBIGUOUS_VALUE', problem, 'comment', advice), fatal: true };
}

/** Splits every record with the state machine. */
export class PlainDelimitedSplitter implements Splitter<FieldScan>, Reviewer {
  readonly syntax: Syntax;
  readonly framing: StateMachine;
  layout: Layout | undefined;
  /** The header's names as they are written, before `mapHeader`. */
  private names: readonly string[] | undefined;
  private headerText: string | undefined;
  private headerBytes: Uint8Array | undefined;
  /** How many fields a row has after its last column, because of delimiters at the end of its line. */
  protected readonly spareFields: number;

  constructor(protected readonly input: FormatInput) {
    const { dialect, options, wanted, start } = input;
    const { header } = (this.syntax = syntaxOf(dialect, options));
    const named = wanted?.find(({ field }) => typeof field === 'string');
    if (named && header === false)
      throw invalidArgument('A column', 'a position, because header is false', named.field);
    this.framing = new StateMachine(this.syntax);
    const [columns = 0, fields = 0] = dialect.inferred?.widths ?? [];
    this.spareFields = Math.max(fields - columns, 0);
    this.headerText = start.shape?.headerText;

    if (!start.shape && header === true) return;
    const names = typeof header === 'boolean' ? undefined : header;
    const shape = start.shape ?? { names, width: names?.length ?? UNKNOWN_WIDTH };
    this.layout = requireLayout(this.layoutFor(shape), start);
  }

  get shape(): Shape | undefined {
    const { width = UNKNOWN_WIDTH } = this.layout ?? {};
    return width === UNKNOWN_WIDTH
      ? undefined
      : { names: this.names, width, headerText: this.headerText };
  }

  protected get keepsEmptyLines(): boolean {
    return this.syntax.skipEmptyRows === false && this.layout?.width === 1;
  }

  split(record: DelimitedRecord): Split {
    if (record.isComment) return this.checkComment(record);
    const badQuotes = checkQuotes(record);
    if (badQuotes) return badQuotes;
    if (record.scan.fields.length === 0) return this.keepsEmptyLines ? [span(0, 0)] : undefined;
    return this.layout ? this.splitRow(record, this.layout) : this.readHeader(record);
  }

  review(block: Block): void {
    const { syntax, headerText, input } = this;
    if (headerText) this.headerBytes ??= latin1<string>(headerText).toUint8Array();
    dropFiller(block, syntax, this.headerBytes);
    if (block.rows === 0) return;
    if (this.keepsSpareFields) checkSpareCells(block, this.spareFields);
    const { width } = block.layout;
    if (syntax.infer && input.dialect.quote === undefined && width > 1)
      checkDittoMarks(block, syntax, width + this.spareFields, (row) =>
        this.nextSuspect(block, row),
      );
  }

  unescape(data: Uint8Array, start: number, end: number, to: number): number {
    return unescape(this.syntax, data, start, end, to);
  }

  fieldsOf(_: ByteString, rest: ByteString): ByteString[] {
    const data = unsafeView(rest);
    const scan = this.framing.begin();
    if (!this.framing.run(scan, data, 0, data.length, data.length))
      this.framing.finish(scan, data, 0);
    const isSplit = scan.state !== 'quoted' && scan.textAfterQuote < 0;
    return isSplit ? contentsOf(rest, scan.fields, this) : [rest.slice(0, scan.length)];
  }

  isEmptyRecord(data: Uint8Array, start: number, end: number): boolean {
    return isEmptyRecord(this.syntax, data, start, end);
  }

  /** Returns the first row from `row` on that could be joined by ditto marks, and at most the last row. */
  protected nextSuspect(_: Block, row: number): number {
    return row;
  }

  /** A reader of every column gets cells for the spare fields too, so that text in them is not lost. */
  private get keepsSpareFields(): boolean {
    const { wanted, wantsOthers } = this.input;
    return this.spareFields > 0 && (!wanted || wantsOthers === true);
  }

  /** Where comments were detected, one that has the fields of a row could be either. */
  private checkComment({ text }: DelimitedRecord): RowProblem | undefined {
    const { dialect, options } = this.input;
    const { width = UNKNOWN_WIDTH } = this.layout ?? {};
    if (!dialect.inferred?.comment || width < 2) return undefined;
    const scanner = scannerOf(text, this.framing, { ...options, comment: undefined });
    scanner.ended = true;
    return scanner.next()?.scan.fields.length === width ? commentOrRow(text) : undefined;
  }

  /** Checks the number of fields of a record whose quotes are valid. */
  private splitRow(record: DelimitedRecord, { width, needed }: Layout): Split {
    const { syntax } = this;
    const { text, scan } = record;
    const { fields } = scan;
    // A line of only spaces and tabs, or the fence of pasted Markdown, is data only if a row may have one field.
    const isLone = width > 1 && !syntax.ragged && fields.length === 1;
    if (isLone && (record.isWhitespaceOnly || (syntax.infer && text.equals(FENCE))))
      return undefined;
    if (width === UNKNOWN_WIDTH) {
      if (fields.length < needed) return tooFewFields(fields.length, needed, text);
      this.layout = this.layoutFor({ names: undefined, width: fields.length }) as Layout;
    }
    const isPadded = this.input.dialect.inferred?.widths && fields.length >= width;
    return (
      checkWidth(fields, text, this.layout!, isPadded ? { ragged: 'short' } : syntax) ?? fields
    );
  }

  /** Handles a header name that is not valid UTF-8. This is an error only if the user would see the name. */
  private decodeInvalidName(name: ByteString): string | RowProblem {
    const { dialect, decoder, wantsOthers } = this.input;
    return (dialect.onHeader ?? wantsOthers)
      ? invalidEncoding(name, decoder.name)
      : toStringLossy(name);
  }

  private readHeader(record: DelimitedRecord): RowProblem | undefined {
    const { fields } = record.scan;
    if (fields.length === 1 && record.isWhitespaceOnly) return undefined;
    const isEmptyRow = fields.length > 1 && fields.every(({ start, end }) => start === end);
    const needsNames =
      this.input.wantsOthers === true ||
      this.input.wanted?.some(({ field }) => typeof field === 'string');
    if (isEmptyRow && (this.syntax.skipEmptyRows ?? (this.syntax.infer || needsNames)))
      return undefined;
    const names = [];
    const { infer } = this.syntax;
    const { inferred } = this.input.dialect;
    for (const bytes of contentsOf(record.text, fields.slice(0, inferred?.widths?.[0]), this)) {
      const name = decodeKey(bytes) ?? this.decodeInvalidName(bytes);
      if (typeof name !== 'string') return name;
      names.push(name);
    }
    const layout = this.layoutFor({ names, width: names.length });
    if ('problem' in layout) return layout;
    if (infer && names.length > 1) this.headerText = latin1String(record.text);
    this.layout = layout;
    return undefined;
  }

  private layoutFor(shape: Shape): Layout | RowProblem {
    const { syntax } = this;
    const layout = layoutFor(shape, this.input, !shape.names || syntax.ragged === true);
    if ('problem' in layout) return layout;
    this.names = shape.names;
    const { names, width, slots, needed, others } = layout;
    let { positions } = layout;
    if (this.keepsSpareFields) {
      const all = Array.from({ length: width + this.spareFields }, (_, position) => position);
      positions = positions ? [...positions, ...all.slice(width)] : all;
    }
    const isRagged = syntax.ragged !== false;
    return {
      names,
      width,
      positions,
      slots,
      needed,
      others,
      isRagged,
      emptyNeedsQuotes: emptyNeedsQuotes(syntax, width),
    };
  }
}

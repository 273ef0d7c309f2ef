import { type ByteString, toStringLossy } from '@bytestring/bytes-core';
import { invalidArgument } from '@bytestring/bytes-core/extend';
import { unsafeView } from '@bytestring/bytes-core/unsafe';
import type { FormatInput, Split, Splitter } from '../../core/format.js';
import { decodeKey } from '../../core/convert/strings.js';
import { type Layout, layoutFor, requireLayout, type Shape } from '../../core/layout.js';
import { contentsOf, type RawRecord, span } from '../../core/raw-record.js';
import { invalidEncoding, type RowProblem, resolveProblem } from '../../errors.js';
import { checkQuotes, checkWidth, tooFewFields } from './checks.js';
import { withDelimiterHint } from './delimiter-hint.js';
import { type FieldScan, StateMachine } from './state-machine.js';
import { emptyNeedsQuotes, type Syntax, syntaxOf } from './syntax.js';
import { isEmptyRecord, unescape } from './tokens.js';

/** The width of a file without a header, until its first good row is read. */
export const UNKNOWN_WIDTH = 0;

export type DelimitedRecord = RawRecord<FieldScan>;

/** Splits every record with the state machine. */
export class PlainDelimitedSplitter implements Splitter<FieldScan> {
  readonly syntax: Syntax;
  readonly framing: StateMachine;
  layout: Layout | undefined;
  /** The header's names as they are written, before `mapHeader`. */
  private names: readonly string[] | undefined;

  constructor(protected readonly input: FormatInput) {
    const { dialect, options, wanted, start } = input;
    const { header } = (this.syntax = syntaxOf(dialect, options));
    const named = wanted?.find(({ field }) => typeof field === 'string');
    if (named && header === false)
      throw invalidArgument('A column', 'a position, because header is false', named.field);
    this.framing = new StateMachine(this.syntax);

    if (!start.shape && header === true) return;
    const names = typeof header === 'boolean' ? undefined : header;
    const shape = start.shape ?? { names, width: names?.length ?? UNKNOWN_WIDTH };
    this.layout = requireLayout(this.layoutFor(shape), start);
  }

  get shape(): Shape | undefined {
    const { width = UNKNOWN_WIDTH } = this.layout ?? {};
    return width === UNKNOWN_WIDTH ? undefined : { names: this.names, width };
  }

  protected get keepsEmptyLines(): boolean {
    return this.syntax.skipEmptyRows === false && this.layout?.width === 1;
  }

  split(record: DelimitedRecord): Split {
    if (record.isComment) return undefined;
    const badQuotes = checkQuotes(record);
    if (badQuotes) return this.layout ? badQuotes : this.hint(resolveProblem(badQuotes), record);
    if (record.scan.fields.length === 0) return this.keepsEmptyLines ? [span(0, 0)] : undefined;
    return this.layout ? this.splitRow(record, this.layout) : this.readHeader(record);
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

  /** Checks the number of fields of a record whose quotes are valid. */
  protected splitRow(record: DelimitedRecord, { width, needed }: Layout): Split {
    const { syntax } = this;
    const { text, scan } = record;
    const { fields } = scan;
    // A line of only spaces and tabs is data only if a row may have one field.
    if (width > 1 && !syntax.ragged && fields.length === 1 && record.isWhitespaceOnly)
      return undefined;
    if (width === UNKNOWN_WIDTH) {
      if (fields.length < needed)
        return this.hint(tooFewFields(fields.length, needed, text), record);
      this.layout = this.layoutFor({ names: undefined, width: fields.length }) as Layout;
    }
    return checkWidth(fields, text, this.layout!, syntax) ?? fields;
  }

  /** Handles a header name that is not valid UTF-8. This is an error only if the user would see the name. */
  protected decodeInvalidName(name: ByteString): string | RowProblem {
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
    if (isEmptyRow && (this.syntax.skipEmptyRows ?? needsNames)) return undefined;
    const names = [];
    for (const bytes of contentsOf(record.text, fields, this)) {
      const name = decodeKey(bytes) ?? this.decodeInvalidName(bytes);
      if (typeof name !== 'string') return name;
      names.push(name);
    }
    const layout = this.layoutFor({ names, width: names.length });
    if ('problem' in layout)
      return layout.code === 'AMBIGUOUS_VALUE' ? layout : this.hint(layout, record);
    this.layout = layout;
    return undefined;
  }

  private layoutFor(shape: Shape): Layout | RowProblem {
    const { syntax } = this;
    const layout = layoutFor(shape, this.input, !shape.names || syntax.ragged === true);
    if ('problem' in layout) return layout;
    this.names = shape.names;
    const { names, width, positions, slots, needed, others } = layout;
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

  private hint(problem: RowProblem, { text }: DelimitedRecord): RowProblem {
    const { wanted, dialect } = this.input;
    return withDelimiterHint(problem, text, wanted, dialect.delimiter);
  }
}

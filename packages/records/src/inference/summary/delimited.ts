// Splits delimited text for a summary. The user never sees a summary's rows, so this splitter watches for
// rows that a wrong dialect would misread or skip.
import * as B from '@bytestring/bytes-core';
import type { ByteString } from '@bytestring/bytes-core';
import { windows1252String } from '@bytestring/bytes-core/extend';
import { type Omissions, omit } from '../../consumers/summary/omissions.js';
import type { CheckedQuery } from '../../consumers/summary/query.js';
import { isQuantity } from '../../core/convert/amounts.js';
import { decodeLenient } from '../../core/convert/numerals.js';
import { type FormatInput, isProblem, type Split } from '../../core/format.js';
import type { Layout } from '../../core/layout.js';
import { contentsOf } from '../../core/raw-record.js';
import { type RowProblem, rowProblem, excerpt } from '../../errors.js';
import type { WidthRange } from '../../formats/delimited/kernel.js';
import type { DelimitedRecord } from '../../formats/delimited/plain-splitter.js';
import { DelimitedSplitter } from '../../formats/delimited/splitter.js';
import { MAX_INSPECTED_BYTES, plainFields } from '../wrong-dialect.js';
import type { Findings } from './findings.js';

export class SummarySplitter extends DelimitedSplitter {
  /** Whether a value such as `1,5` could have been split at its decimal comma. */
  private readonly maySplitNumbers: boolean;
  /**
   * Whether the first ragged row still has to be noted. With whitespace as the delimiter, nothing shows
   * which field is missing or contains a space, so such a row gets a notice.
   */
  private awaitsRaggedRow: boolean;

  constructor(
    input: FormatInput,
    private readonly query: CheckedQuery,
    private readonly findings: Findings,
    private readonly omissions: Omissions,
  ) {
    super(input);
    const { delimiter = ',', decimal } = input.dialect;
    this.maySplitNumbers =
      query.value !== undefined && delimiter === ',' && (decimal ?? (query.infer && ',')) === ',';
    this.awaitsRaggedRow = query.infer && delimiter === 'whitespace';
  }

  override split(record: DelimitedRecord): Split {
    if (record.isComment && this.layout && this.couldBeData(record.text, this.layout))
      omit(this.omissions, 'comment', record.line);
    return super.split(record);
  }

  protected override splitRow(record: DelimitedRecord, known: Layout): Split {
    const { fields } = record.scan;
    const skipsEmptyRows =
      this.syntax.skipEmptyRows ?? (this.query.value !== undefined || this.query.infer);
    if (skipsEmptyRows && fields.every(({ start, end }) => start === end)) return undefined;
    const split = super.splitRow(record, known);
    const layout = this.layout!;
    if (!split || isProblem(split) || fields.length === layout.width) return split;

    const problem =
      this.maySplitNumbers && fields.length > layout.width
        ? this.checkSplitNumber(record, layout)
        : undefined;
    if (!problem && this.awaitsRaggedRow) {
      this.findings.first.raggedRow ??= record.place;
      this.awaitsRaggedRow = false;
      // A new layout restarts the kernel, which may accept ragged rows from here on.
      this.layout = { ...layout };
    }
    return problem ?? split;
  }

  protected override kernelWidths(layout: Layout): WidthRange {
    const [min, max] = super.kernelWidths(layout);
    const { width } = layout;
    return this.awaitsRaggedRow ? [width, width] : [min, this.maySplitNumbers ? width : max];
  }

  protected override decodeInvalidName(name: ByteString): string | RowProblem {
    const mayGuess = this.query.infer && !this.input.decoder.isStated;
    return mayGuess ? windows1252String(name) : super.decodeInvalidName(name);
  }

  private valuePosition({ positions, slots }: Layout): number {
    return positions![slots[this.query.by.length]!]!;
  }

  /**
   * Returns whether a comment has a number where the value would be. If the query has no value, returns
   * whether the comment has as many fields as a row.
   */
  private couldBeData(comment: ByteString, layout: Layout): boolean {
    const { quote = '"' } = this.input.dialect;
    const line = decodeLenient(comment.slice(0, MAX_INSPECTED_BYTES));
    const fields = plainFields(quote ? line.replaceAll(quote, '') : line, this.syntax);
    return this.query.value === undefined
      ? fields.length === layout.width && !/^\S\s/.test(line)
      : isQuantity(B.utf8(fields[this.valuePosition(layout)] ?? ''));
  }

  /** In a row with too many fields, `1,5` between commas may be one number. */
  private checkSplitNumber(
    { text, scan }: DelimitedRecord,
    layout: Layout,
  ): RowProblem | undefined {
    const position = this.valuePosition(layout);
    const [whole = '', fraction = ''] = contentsOf(
      text,
      scan.fields.slice(position, position + 2),
      this,
    ).map(B.toStringLossy);
    if (whole === '' || !/^\d+(\.\d+)?$/.test(fraction)) return undefined;
    const problem = `${excerpt(`${whole},${fraction}`)} may be one number, since the row has more fields than others`;
    const advice = 'Put it in quotes, or set decimal to "." if these are two fields.';
    return { ...rowProblem('TRAILING_INPUT', problem, 'decimal', advice), fatal: true };
  }
}

// Delimited text as a summary reads it. A summary shows the user no rows, so it looks out for those
// that a wrong dialect would misread or skip.
import * as B from '@bytestring/bytes-core';
import type { ByteString } from '@bytestring/bytes-core';
import { windows1252String } from '@bytestring/bytes-core/extend';
import { type Omissions, omit } from '../../consumers/summary/omissions.js';
import type { CheckedQuery } from '../../consumers/summary/query.js';
import { isQuantity } from '../../core/convert/amounts.js';
import { looseText } from '../../core/convert/numerals.js';
import { type FormatInput, isProblem, type Split } from '../../core/format.js';
import type { Layout } from '../../core/layout.js';
import { contentsOf } from '../../core/raw-record.js';
import { type RowProblem, rowProblem, shown } from '../../errors.js';
import type { WidthRange } from '../../formats/delimited/kernel.js';
import { type DelimitedRecord, DelimitedSplitter } from '../../formats/delimited/splitter.js';
import { JUDGED_BYTES, plainFields } from '../misreads.js';
import type { Findings } from './findings.js';

export class SummarySplitter extends DelimitedSplitter {
  /** Whether a value such as `1,5` could have been split at its decimal comma. */
  private readonly maySplitNumbers: boolean;
  /** Between blanks, nothing shows which field is missing or holds one, so the first such row is noted. */
  private awaitsMisfit: boolean;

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
    this.awaitsMisfit = query.infer && delimiter === 'whitespace';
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
    if (!problem && this.awaitsMisfit) {
      this.findings.first.misfit ??= record.place;
      this.awaitsMisfit = false;
      // A new layout restarts the kernel, which may now take such rows.
      this.layout = { ...layout };
    }
    return problem ?? split;
  }

  protected override kernelWidths(layout: Layout): WidthRange {
    const [least, most] = super.kernelWidths(layout);
    const { width } = layout;
    return this.awaitsMisfit ? [width, width] : [least, this.maySplitNumbers ? width : most];
  }

  protected override decodeInvalidName(name: ByteString): string | RowProblem {
    const mayGuess = this.query.infer && !this.input.decoder.isStated;
    return mayGuess ? windows1252String(name) : super.decodeInvalidName(name);
  }

  private valuePosition({ positions, slots }: Layout): number {
    return positions![slots[this.query.by.length]!]!;
  }

  /** Whether a comment has a number where the value would be, or without a value, the width of a row. */
  private couldBeData(comment: ByteString, layout: Layout): boolean {
    const { quote = '"' } = this.input.dialect;
    const line = looseText(comment.slice(0, JUDGED_BYTES));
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
    ).map(String);
    if (whole === '' || !/^\d+(\.\d+)?$/.test(fraction)) return undefined;
    const problem = `${shown(`${whole},${fraction}`)} may be one number, since the row has more fields than others`;
    const advice = 'Put it in quotes, or confirm two fields by setting decimal to ".".';
    return { ...rowProblem('TRAILING_INPUT', problem, 'decimal', advice), fatal: true };
  }
}

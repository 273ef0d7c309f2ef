// Decides which rows of a block are written, under which columns, and when.
import { type ByteString, toStringLossy } from '@bytestring/bytes-core';
import type { Target } from '@bytestring/line-io';
import { errorOf, excerpt, report, rowProblem, type RowProblem } from '../errors.js';
import { rejectUnnamedArrays } from '../formats/keyed/splitter.js';
import { goodRanges } from '../read/runs.js';
import type { Block } from '../scan/block.js';
import type { Parser } from '../scan/parser.js';
import { OutputColumns } from './columns.js';
import type { CopyInputs } from './inputs.js';
import type { CopyOptions } from './options.js';
import { Output } from './output.js';
import { InferredTypes, type SampleRow } from './types.js';
import { valuesOf } from './values.js';

/** This many rows show the types of the columns, and the keys of an input that can be read only once. */
const SAMPLE_ROWS = 1000;
/** A sample of long rows ends at this many characters. */
const MAX_SAMPLE_LENGTH = 2 ** 22;

function lateColumn(name: string): RowProblem {
  const problem = `the column ${excerpt(name)} first appears after the header was written`;
  const advice = 'Name the columns to copy, read from a file, or write JSON Lines.';
  return { ...rowProblem('OUT_OF_RANGE', problem, undefined, advice), reason: 'late-column' };
}

export class Copier {
  rows = 0;
  private readonly columns: OutputColumns;
  private readonly output: Output;
  private readonly limit: number;
  /** The first rows, while they are held back. */
  private sample: SampleRow[] | undefined = [];
  private sampleLength = 0;
  /** Returns whether the header has to wait for the sample, given the first block. */
  private headerWaits: (block: Block) => boolean = () => false;

  constructor(
    private readonly options: CopyOptions,
    target: Target,
  ) {
    this.columns = new OutputColumns(options.columns);
    this.output = new Output(this.columns, options, target);
    this.limit = options.limit ?? Infinity;
  }

  get isFull(): boolean {
    return this.rows >= this.limit;
  }

  get bufferedLength(): number {
    return this.output.bufferedLength;
  }

  /** Finds all the columns first, if the output cannot take more later. */
  async prepare(inputs: CopyInputs): Promise<void> {
    const { columns, options, limit } = this;
    if (options.columns || this.output.canGrow) return;
    if (inputs.hasStream)
      this.headerWaits = ({ layout }) =>
        inputs.count > 1 || layout.isKeyed === true || layout.isRagged === true;
    let rows = 0;
    await inputs.survey((block, parser) => {
      columns.use(block?.layout ?? parser.layout, block);
      if (!block) return true;
      rejectUnnamedArrays(block);
      for (const [from, to] of goodRanges(block, parser, () => undefined)) {
        const end = Math.min(to, from + limit - rows);
        for (let row = from; row < end;) row = columns.extend(block, row, end);
        rows += end - from;
      }
      return rows < limit;
    });
  }

  /** Takes the next block, or `undefined` at the end of an input. */
  add(block: Block | undefined, parser: Parser): void {
    const { columns, output } = this;
    columns.use(block?.layout ?? parser.layout, block);
    if (!block || this.isFull) return;
    rejectUnnamedArrays(block);
    for (const [from, to] of goodRanges(block, parser)) {
      for (let row = from; row < to;) {
        const end = columns.extend(block, row, Math.min(to, row + this.limit - this.rows));
        if (!this.sample && !output.fitColumns()) {
          const place = block.placeOf(row, toStringLossy(block.firstLineOf(row)));
          throw errorOf({ ...lateColumn(columns.names[output.width]!), ...place });
        }
        while (row < end) row = this.addRows(block, row, end, parser);
        if (this.rows === this.limit) return;
      }
    }
  }

  /** Starts the output with the rows that have been held back, if there are any. */
  releaseHeldRows(): void {
    if (this.sample?.length) this.start(this.sample);
  }

  finish(): void {
    if (this.sample) this.start(this.sample);
    this.output.finish();
  }

  /** Removes and returns the output so far. */
  take(): ByteString[] {
    return this.output.take();
  }

  /** Adds at least one row, and returns the first that is left. */
  private addRows(block: Block, from: number, to: number, parser: Parser): number {
    const { output, sample } = this;
    const { options } = parser;
    const row = sample ? from : output.addRows(block, from, to, options);
    this.rows += row - from;
    if (row === to) return to;

    const values = valuesOf(block, row, this.columns, output.isJson);
    if (!values) {
      report(block.problemOf(row), parser.dialect);
      return row + 1;
    }
    this.rows++;
    if (!sample) output.addRow({ values, options });
    else if (this.hold(sample, { values, options }) || !this.needsSample(block)) this.start(sample);
    return row + 1;
  }

  private needsSample(block: Block): boolean {
    return this.infersTypes || this.headerWaits(block);
  }

  private get infersTypes(): boolean {
    return this.options.inferTypes === true && this.output.isJson;
  }

  /** Returns whether the sample is complete. */
  private hold(sample: SampleRow[], row: SampleRow): boolean {
    for (const value of row.values) this.sampleLength += (value?.text.length ?? 0) + 1;
    return sample.push(row) === SAMPLE_ROWS || this.sampleLength > MAX_SAMPLE_LENGTH;
  }

  private start(sample: readonly SampleRow[]): void {
    const { output, columns } = this;
    this.sample = undefined;
    output.start(this.infersTypes ? new InferredTypes(sample, columns.names.length) : undefined);
    for (const row of sample) output.addRow(row);
  }
}

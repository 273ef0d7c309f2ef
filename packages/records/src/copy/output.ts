// The encoder of a copy. The kernel writes its ordinary rows, and the encoder itself writes the others.
import { type ByteString, ByteStringError } from '@bytestring/bytes-core';
import type { Target } from '@bytestring/line-io';
import type { NamedColumn } from '../column.js';
import { verbatim } from '../columns/verbatim.js';
import { excerpt } from '../errors.js';
import type { Block } from '../scan/block.js';
import type { Options } from '../scan/options.js';
import { encoderOf } from '../write/choice.js';
import { startEncoder } from '../write/continuation.js';
import type { Encoder } from '../write/encoder.js';
import { anyColumn } from '../write/other-columns.js';
import type { OutputColumns } from './columns.js';
import { CopyKernel } from './kernel.js';
import type { CopyOptions } from './options.js';
import type { InferredTypes, SampleRow } from './types.js';
import { asField, asJson } from './values.js';

function checkKeysDiffer(names: readonly string[]): void {
  const seen = new Set<string>();
  const repeated = names.find((name) => seen.size === seen.add(name).size);
  if (repeated === undefined) return;
  const message = `Two columns are named ${excerpt(repeated)}, but the keys of a JSON object must differ. Choose the columns to copy.`;
  throw new ByteStringError('AMBIGUOUS_VALUE', message);
}

/** Only the sinks of files and descriptors have this hook. They keep no bytes once they have written them. */
const isDescriptor = (target: Target): boolean => 'beforeExit' in target;

export class Output {
  readonly isJson: boolean;
  /** Whether a column can be added after the first row. */
  readonly canGrow: boolean;
  /** How many columns the encoder has. */
  width = 0;
  private readonly dialect: NonNullable<CopyOptions['to']>;
  /** `undefined` before the start, and while delimited text has no column. */
  private encoder: Encoder | undefined;
  private kernel: CopyKernel | undefined;
  private types: InferredTypes | undefined;
  /** The output of the encoders that have been replaced. */
  private earlier: ByteString[] = [];

  constructor(
    private readonly columns: OutputColumns,
    private readonly options: CopyOptions,
    private readonly target: Target,
  ) {
    this.dialect = options.to ?? {};
    this.isJson = this.dialect.format !== undefined;
    this.canGrow = this.isJson || this.dialect.ragged === true;
  }

  get bufferedLength(): number {
    return this.encoder?.length ?? 0;
  }

  start(types: InferredTypes | undefined): void {
    this.types = types;
    this.setColumns();
  }

  /** Takes on the columns that have been added. Returns false if it is too late for that. */
  fitColumns(): boolean {
    if (this.columns.names.length === this.width) return true;
    if (!this.canGrow && this.encoder) return false;
    this.setColumns();
    return true;
  }

  /** Writes the ordinary rows from `from` on, and returns the first that it has left for `addRow`. */
  addRows(block: Block, from: number, to: number, options: Options): number {
    const { kernel, columns, types } = this;
    return kernel?.encode(block, from, to, columns.slots, types?.optionsFor(options)) ?? from;
  }

  addRow(row: SampleRow): void {
    const { encoder, types, dialect } = this;
    const values = types?.apply(row) ?? row.values;
    const record = values.map((value) =>
      this.isJson ? asJson(value) : asField(value, dialect.decimal),
    );
    encoder?.add(record as unknown as Record<string, unknown>);
    // The kernel starts after the first row, which a format may write differently.
    if (encoder) this.kernel ??= new CopyKernel(encoder, types?.types ?? []);
  }

  finish(): void {
    this.fitColumns();
    this.encoder?.finish();
  }

  /** The batches of the call before must have been written before another row is added. */
  take(): ByteString[] {
    const { earlier, encoder } = this;
    this.earlier = [];
    if (!encoder || encoder.isEmpty) return earlier;
    return [...earlier, isDescriptor(this.target) ? encoder.borrow() : encoder.take()];
  }

  private setColumns(): void {
    const { encoder, isJson } = this;
    const { names, hasNames } = this.columns;
    if (isJson) checkKeysDiffer(names);
    if (names.length === 0 && !isJson) return;
    const dialect = { ...this.dialect, header: this.dialect.header ?? hasNames };
    const columns = names.map((title, i): NamedColumn => ({
      ...anyColumn(String(i)),
      ...(isJson && verbatim()),
      field: typeof dialect.header === 'object' ? title : i,
      title,
    }));
    this.width = names.length;
    this.kernel = undefined;
    this.options.onColumns?.([...names]);
    if (!encoder) this.encoder = startEncoder(columns, dialect, this.target);
    else if (encoder.setColumns) encoder.setColumns(columns);
    else {
      this.earlier.push(encoder.take());
      this.encoder = encoderOf(columns, dialect);
    }
  }
}

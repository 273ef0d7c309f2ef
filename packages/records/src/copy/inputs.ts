// Reads the inputs of a copy, one after another, as blocks of the rows that pass the filter.
import { isRepeatable } from '@bytestring/line-io/extend';
import type { Field } from '../column.js';
import { DetectingParser } from '../detect/parser.js';
import type { Dialect } from '../dialect.js';
import { checkDialect, formatOf } from '../formats/choice.js';
import { Blocks } from '../read/blocks.js';
import { checkConditions } from '../read/filter/conditions.js';
import { columnsIn, Filter, wantedBy } from '../read/filter/filter.js';
import { checkPresence, noPresence, notePresence, type Presence } from '../read/filter/presence.js';
import { dialectFor, inInput, type RecordInput } from '../read/inputs.js';
import { startOf } from '../read/sources.js';
import { FULL_BACKEND } from '../scan/backend.js';
import type { Block } from '../scan/block.js';
import type { Sequence } from '../scan/format.js';
import type { Parser } from '../scan/parser.js';
import { withWantedCells } from '../scan/ragged.js';
import type { CopyOptions } from './options.js';

/** Gets each block, and then `undefined` for the end of its input. Returns whether to go on. */
export type BlockHandler = (block: Block | undefined, parser: Parser) => boolean | Promise<boolean>;

/** One pass over one input. */
class Pass {
  readonly blocks: Blocks;
  /** The chosen columns, and then the tested ones. */
  readonly fields: readonly Field[];
  private readonly parser: Parser;
  private readonly filter: Filter | undefined;

  constructor(
    { source }: RecordInput,
    dialect: Dialect,
    columns: readonly Field[] | undefined,
    sequence: Sequence,
  ) {
    const where = checkConditions(dialect.where);
    const tested = wantedBy(where);
    const wanted = columns && [...columns.map((field) => ({ field, optional: true })), ...tested];
    this.fields = [...(columns ?? []), ...columnsIn(where)];
    this.parser = new DetectingParser(
      FULL_BACKEND,
      formatOf(dialect),
      // A header whose names are reported must be valid text.
      columns ? dialect : { ...dialect, onHeader: dialect.onHeader ?? (() => undefined) },
      { wanted, tested, dictionaries: 0 },
      { ...startOf(source), sequence },
    );
    this.filter =
      where.length > 0 ? new Filter(where, columns?.length ?? 0, this.parser.options) : undefined;
    this.blocks = new Blocks(source, this.parser);
  }

  /** Returns whether it has read to the end. */
  async read(onBlock: BlockHandler, presence?: Presence): Promise<boolean> {
    for await (const block of this.blocks) {
      if (presence && block.layout.isKeyed)
        withWantedCells(block, (regular) => notePresence(presence, regular));
      else presence?.seen.fill(true);
      this.filter?.apply(block);
      if (!(await onBlock(block, this.parser))) return false;
    }
    return onBlock(undefined, this.parser);
  }
}

export class CopyInputs {
  private readonly dialects: readonly Dialect[];
  /** For each input that can be read only once, its pass. A stream needs its listeners at once. */
  private readonly streams: readonly (Pass | undefined)[];
  private readonly sequence: Sequence = {};

  constructor(
    private readonly inputs: readonly RecordInput[],
    private readonly options: CopyOptions,
  ) {
    const { from = {}, columns } = options;
    checkDialect(from);
    this.dialects = inputs.map((input) => dialectFor(from, input));
    this.streams = inputs.map((input, i) =>
      isRepeatable(input.source)
        ? undefined
        : new Pass(input, this.dialects[i]!, columns, this.sequence),
    );
  }

  get count(): number {
    return this.inputs.length;
  }

  get hasStream(): boolean {
    return this.streams.some(Boolean);
  }

  /**
   * Reads ahead in each input that can be read twice, as far as it could bring a new column. No callback of a dialect
   * is called, and errors are left for `read` to report in their place.
   */
  async survey(onBlock: BlockHandler): Promise<void> {
    const sequence = {};
    for (const [i, input] of this.inputs.entries()) {
      const dialect = { ...this.dialects[i]!, onHeader: undefined, onProgress: undefined };
      const mayAddColumns = formatOf(dialect).mayAddColumns ?? dialect.ragged === true;
      if (this.streams[i] || (!mayAddColumns && this.count === 1)) continue;
      try {
        await new Pass(input, dialect, undefined, sequence).read(
          async (block, parser) => (await onBlock(block, parser)) && mayAddColumns,
        );
      } catch {
        return;
      }
    }
  }

  /** Throws at the end if no row of any input had a column that was chosen or tested. */
  async read(onBlock: BlockHandler): Promise<void> {
    const presences = new Map<string, readonly [Presence, readonly Field[]]>();
    for (const [i, input] of this.inputs.entries()) {
      try {
        const pass =
          this.streams[i] ??
          new Pass(input, this.dialects[i]!, this.options.columns, this.sequence);
        const key = JSON.stringify(pass.fields);
        if (!presences.has(key)) presences.set(key, [noPresence(pass.fields), pass.fields]);
        if (!(await pass.read(onBlock, presences.get(key)![0]))) return await this.close();
      } catch (error) {
        throw inInput(error, input.name);
      }
    }
    for (const [presence, fields] of presences.values()) checkPresence(presence, fields);
  }

  /** Closes the streams that have not been read. */
  async close(): Promise<void> {
    await Promise.allSettled(this.streams.map(async (pass) => pass?.blocks.close()));
  }
}

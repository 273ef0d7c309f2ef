// Aggregates rows into groups. One aggregator can read several ranges of a file in turn, and can merge in
// the aggregators of other threads.
import type { Field } from '../../columns.js';
import { FULL_BACKEND } from '../../core/backend.js';
import type { Block } from '../../core/block.js';
import { dropRows } from '../../core/drop-rows.js';
import { forEachOfKind, rejectKind } from '../../core/convert/cell-kinds.js';
import type { Start } from '../../core/format.js';
import { ESCAPED, NULL } from '../../core/kernel/memory-map.js';
import { optionsOf } from '../../core/options.js';
import { Parser } from '../../core/parser.js';
import type { Dialect } from '../../dialect.js';
import { report } from '../../errors.js';
import { columnsIn, Filter, wantedBy } from '../filter/filter.js';
import {
  addPresence,
  checkPresence,
  noPresence,
  notePresence,
  type Presence,
} from '../filter/presence.js';
import { BucketColumn } from './buckets.js';
import { GroupTable } from './group-table.js';
import { Grouper } from './grouper.js';
import type { Interpreter } from './interpreter.js';
import type { Keys } from './key-table.js';
import {
  addOmissions,
  countMissing,
  noticesOfOmissions,
  type Omissions,
  omit,
  omitInvalid,
} from './omissions.js';
import { type CheckedQuery, signatureOf } from './query.js';
import { type GroupCount, packSummary, type Summary } from './summary.js';
import { totalsFor, type TotalsState } from './totals.js';
import { ValueColumn } from './values.js';

/** An aggregator as plain data, which can be sent between threads. */
export interface AggregatorState {
  readonly keys: Keys;
  readonly totals: TotalsState;
  readonly omissions: Omissions;
  readonly presence: Presence;
  readonly interpreter: unknown;
}

/** Parses one range of the input, and adds its rows to an aggregator. */
export interface AggregatorInput {
  readonly parser: Parser;
  /** Adds a block's good rows. The caller must report the bad rows. */
  add(block: Block): void;
}

/** Adds a block's good rows, and reports its bad ones. */
export function addAndReport(input: AggregatorInput, block: Block): void {
  input.add(block);
  for (const row of block.badRows()) report(block.problemOf(row), input.parser.dialect);
}

export class Aggregator {
  /** The key columns, then the value and time columns if any. In a block, the tested columns follow these. */
  private readonly fields: readonly Field[];
  private readonly allFields: readonly Field[];
  private readonly table: GroupTable;
  private readonly presence: Presence;
  private inputCount = 0;

  constructor(
    readonly query: CheckedQuery,
    private readonly dialect: Dialect,
    private readonly interpreter: Interpreter,
    private readonly omissions: Omissions,
  ) {
    this.fields = [...query.by, query.value, query.every?.column].filter(
      (field) => field !== undefined,
    );
    this.allFields = [...this.fields, ...columnsIn(query.where)];
    this.table = new GroupTable(totalsFor(query.percentiles));
    this.presence = noPresence(this.allFields);
  }

  /** How many groups there are so far. */
  get size(): number {
    return this.table.size;
  }

  /** Finishes aggregating, and returns the state for another aggregator to merge. */
  toState(): AggregatorState {
    const { omissions, presence, interpreter } = this;
    const { keys, totals } = this.table.finish();
    return {
      keys,
      totals: totals.state,
      omissions,
      presence,
      interpreter: interpreter.state,
    };
  }

  input(start: Start): AggregatorInput {
    const { interpreter, table, fields } = this;
    const { by, value, every, where, skipInvalid } = this.query;
    // Only the first range reports the header.
    const dialect =
      this.inputCount++ === 0 ? this.dialect : { ...this.dialect, onHeader: undefined };
    const column =
      value === undefined
        ? undefined
        : new ValueColumn(by.length, value, interpreter, this.omissions);
    const buckets = every && new BucketColumn(every, fields.length - 1, interpreter.options);
    // The filter uses the dialect's own options, because what is inferred about the values does not apply
    // to a tested column.
    const filter =
      where.length > 0 ? new Filter(where, fields.length, optionsOf(dialect)) : undefined;
    const grouper = new Grouper(by, table, interpreter, buckets);
    const selection = {
      wanted: [...fields.map((field) => ({ field, optional: false })), ...wantedBy(where)],
      dictionaries: 0,
    };

    return {
      parser: new Parser(FULL_BACKEND, interpreter.format, dialect, selection, start),
      add: (block) => {
        const empty = new Set(block.takeEmptyRows(interpreter.options.skipEmptyRows));
        if (empty.size > 0) dropRows(block, (row) => empty.has(row));
        if (block.rows === 0) return;
        interpreter.inspect(block);
        if (block.layout.isKeyed) notePresence(this.presence, block);
        filter?.apply(block);
        if (block.layout.isKeyed) this.checkFields(block);
        if (buckets) this.findBuckets(buckets, block);
        if (block.rows === 0) return;
        const values = column?.valuesOf(block) ?? block.workspace.numbers.fill(0, 0, block.rows);
        for (const row of block.problems.keys()) values[row] = NaN;
        const ids = grouper.idsOf(block, values);
        if (skipInvalid) omitInvalid(this.omissions, block);
        interpreter.deferRows(ids, table.size);
        table.add({ ids, values, count: block.rows });
      },
    };
  }

  /**
   * Merges in the next part of the file, which starts after `linesBefore` lines. Returns false, and
   * merges nothing, if that part's interpreter disagrees with this one. The caller then reads the part
   * again with this aggregator, which produces the same error as a single thread would.
   */
  merge(later: AggregatorState, linesBefore: number): boolean {
    const { interpreter, table } = this;
    if (!interpreter.agreesWith(later.interpreter)) return false;
    const ids = table.merge(later.keys, later.totals);
    interpreter.merge(later.interpreter, ids, table.size, linesBefore);
    addOmissions(this.omissions, later.omissions, linesBefore);
    addPresence(this.presence, later.presence, linesBefore);
    return true;
  }

  finish<G extends GroupCount>(): Summary<G> {
    const { query, table, omissions, interpreter } = this;
    checkPresence(this.presence, this.allFields);
    const groups = table.finish();
    const { notices, unit } = interpreter.finish(groups.totals, table.size);
    const shape = {
      keyColumns: query.by.length + (query.every ? 1 : 0),
      hasValues: query.value !== undefined,
      question: signatureOf(query),
    };
    return packSummary(groups, shape, {
      missing: countMissing(omissions),
      notices: [...notices, ...noticesOfOmissions(omissions, interpreter.options)],
      ...(unit && { unit }),
      ...(omissions.invalid && { invalid: omissions.invalid }),
    });
  }

  private omitRows(block: Block, rows: ReadonlySet<number>, reason: 'key' | 'time'): void {
    if (rows.size === 0) return;
    omit(this.omissions, reason, block.lineOf(Math.min(...rows)), rows.size);
    dropRows(block, (row) => rows.has(row));
  }

  private findBuckets(buckets: BucketColumn, block: Block): void {
    const rowsWithoutTime = buckets.read(block);
    if (rowsWithoutTime.length === 0) return;
    this.omitRows(block, new Set(rowsWithoutTime), 'time');
    buckets.read(block);
  }

  /**
   * For formats in which each record has its own keys: drops the rows that lack a key column, and marks
   * rows with nested values as bad.
   */
  private checkFields(block: Block): void {
    const rowsWithoutKey = new Set<number>();
    this.query.by.forEach((_, column) =>
      forEachOfKind(block, column, NULL, (row) => rowsWithoutKey.add(row)),
    );
    this.omitRows(block, rowsWithoutKey, 'key');
    this.fields.forEach((field, column) =>
      forEachOfKind(block, column, ESCAPED, (row, kind) => {
        if (kind < NULL) rejectKind(block, row, column, field);
      }),
    );
  }
}

// Aggregates rows into groups. One aggregator can read several ranges of a file in turn, and can merge in
// the aggregators of other threads.
import type { Field } from '../column.js';
import { FULL_BACKEND } from '../scan/backend.js';
import type { Block } from '../scan/block.js';
import { dropRows } from '../scan/drop-rows.js';
import { forEachOfKind, rejectKind } from '../columns/cell-kinds.js';
import type { Start } from '../scan/format.js';
import { ESCAPED, NULL } from '../scan/kernel/memory-map.js';
import type { WantedColumn } from '../scan/layout.js';
import type { Parser } from '../scan/parser.js';
import { AmountColumn, type Units, unitsAgree } from '../columns/amount-column.js';
import { isMissingNumber } from '../columns/missing.js';
import type { Options } from '../scan/options.js';
import { DetectingParser } from '../detect/parser.js';
import { checkDialect, formatOf } from '../formats/choice.js';
import { checkConditions } from '../read/filter/conditions.js';
import type { Dialect } from '../dialect.js';
import { report, type RowProblem } from '../errors.js';
import { columnsIn, Filter, wantedBy } from '../read/filter/filter.js';
import {
  addPresence,
  checkPresence,
  noPresence,
  notePresence,
  type Presence,
} from '../read/filter/presence.js';
import { BucketColumn } from './buckets.js';
import { GroupTable } from './group-table.js';
import { Grouper } from './grouper.js';
import type { Keys } from './key-table.js';
import {
  addOmissions,
  countMissing,
  noticesOfOmissions,
  type Omissions,
  omit,
  omitInvalid,
} from './omissions.js';
import { type CheckedQuery, checkQuery, type Query, signatureOf } from './query.js';
import { type GroupCount, packSummary, type Summary } from './summary.js';
import { totalsFor, type TotalsState } from './totals.js';
import { addedTotal, findTotalRows } from './total-rows.js';

/** An aggregator as plain data, which can be sent between threads. */
export interface AggregatorState {
  readonly keys: Keys;
  readonly totals: TotalsState;
  readonly omissions: Omissions;
  readonly presence: Presence;
  readonly units: Units;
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

const MISSING_ADVICE = 'If it stands for a missing value, add it to missing.';

/** Returns the key columns, then the value and time columns if any, and then the tested columns. */
export function wantedFor({ by, value, every, where }: CheckedQuery): WantedColumn[] {
  const column = (field: Field | undefined, reads?: WantedColumn['reads']): WantedColumn[] =>
    field === undefined ? [] : [{ field, optional: false, reads }];
  return [
    ...by.flatMap((field) => column(field)),
    ...column(value, 'number'),
    ...column(every?.column, every?.format === undefined ? 'date' : undefined),
    ...wantedBy(where),
  ];
}

export class Aggregator {
  /** It includes the dialect's conditions. */
  readonly query: CheckedQuery;
  private readonly given: Dialect;
  /** The wanted columns that come before the tested ones. */
  private readonly fields: readonly Field[];
  private readonly table: GroupTable;
  private readonly presence: Presence;
  private readonly omissions: Omissions = {};
  private readonly units: Units = {};
  /** The parser of the first range, whose dialect the other ranges take. */
  private first: DetectingParser | undefined;

  constructor(asked: Query, dialect: Dialect) {
    const query = checkQuery(asked);
    checkDialect(dialect);
    this.query = { ...query, where: [...query.where, ...checkConditions(dialect.where)] };
    const { infer = query.infer ?? true, trim = infer } = dialect;
    // A stray space must not split a group in two.
    this.given = { ...dialect, infer, trim, where: undefined };
    this.fields = [...query.by, query.value, query.every?.column].filter(
      (field) => field !== undefined,
    );
    this.table = new GroupTable(totalsFor(query.percentiles));
    this.presence = noPresence(this.allFields);
  }

  /** How many groups there are so far. */
  get size(): number {
    return this.table.size;
  }

  private get allFields(): Field[] {
    return [...this.fields, ...columnsIn(this.query.where)];
  }

  /** Finishes aggregating, and returns the state for another aggregator to merge. */
  toState(): AggregatorState {
    const { omissions, presence, units } = this;
    const { keys, totals } = this.table.finish();
    return { keys, totals: totals.state, omissions, presence, units };
  }

  input(start: Start): AggregatorInput {
    const { query, table, fields, omissions, units } = this;
    const { by, value, every, where, skipInvalid } = query;
    // Only the first range reports the header.
    const dialect = this.first ? { ...this.first.dialect, onHeader: undefined } : this.given;
    const selection = { wanted: wantedFor(query), dictionaries: 0 };
    const parser = new DetectingParser(FULL_BACKEND, formatOf(dialect), dialect, selection, start);
    this.first ??= parser;
    const { options } = parser;
    const rules = {
      notAnAmount: (problem: RowProblem) => problem,
      textAdvice: MISSING_ADVICE,
      isUnitFatal: true,
      units,
    };
    const column =
      value === undefined
        ? undefined
        : new AmountColumn(by.length, { field: value, optional: true }, options, rules);
    const buckets = every && new BucketColumn(every, fields.length - 1, options);
    const filter = where.length > 0 ? new Filter(where, fields.length, options) : undefined;
    const grouper = new Grouper(by, table, buckets);

    return {
      parser,
      add: (block) => {
        const empty = new Set(block.takeEmptyRows(options.skipEmptyRows));
        if (empty.size > 0) dropRows(block, (row) => empty.has(row));
        if (block.rows === 0) return;
        if (block.layout.isKeyed) notePresence(this.presence, block);
        filter?.apply(block);
        if (block.layout.isKeyed) this.checkFields(block);
        if (!dialect.format && block.rows > 0) this.checkTotalRows(block, options);
        if (buckets) this.findBuckets(buckets, block);
        if (block.rows === 0) return;
        const values =
          column?.read(block, (row) => omit(omissions, 'value', block.lineOf(row))) ??
          block.workspace.numbers.fill(0, 0, block.rows);
        column?.checkDigits(block, values);
        for (const row of block.problems.keys()) values[row] = NaN;
        const ids = grouper.idsOf(block, values);
        if (skipInvalid) omitInvalid(omissions, block);
        table.add({ ids, values, count: block.rows });
      },
    };
  }

  /**
   * Merges in the next part of the file, which starts after `linesBefore` lines. Returns false, and merges
   * nothing, if that part has another unit. The caller then reads the part again with this aggregator, which
   * produces the same error as a single thread would.
   */
  merge(later: AggregatorState, linesBefore: number): boolean {
    const { units } = this;
    if (!unitsAgree(units, later.units)) return false;
    units.unit ??= later.units.unit;
    units.hasPlain ??= later.units.hasPlain;
    this.table.merge(later.keys, later.totals);
    addOmissions(this.omissions, later.omissions, linesBefore);
    addPresence(this.presence, later.presence, linesBefore);
    return true;
  }

  finish<G extends GroupCount>(): Summary<G> {
    const { query, table, omissions } = this;
    const { unit } = this.units;
    const { reasons, options } = this.first!;
    checkPresence(this.presence, this.allFields);
    const shape = {
      keyColumns: query.by.length + (query.every ? 1 : 0),
      hasValues: query.value !== undefined,
      question: signatureOf(query),
    };
    const titles = reasons
      .filter(({ doubtful }) => doubtful)
      .map(({ option, message }) => ({ option, message }));
    return packSummary(table.finish(), shape, {
      missing: countMissing(omissions),
      notices: [...titles, ...noticesOfOmissions(omissions, options)],
      ...(unit && { unit }),
      ...(omissions.invalid && { invalid: omissions.invalid }),
    });
  }

  private checkTotalRows(block: Block, options: Options): void {
    const { by, value, totals } = this.query;
    if (totals === 'skip') return this.omitRows(block, new Set(findTotalRows(block)), 'total');
    const { positions, slots } = block.layout;
    // As a group of its own, a total does no harm.
    if (
      totals ||
      !options.infer ||
      value === undefined ||
      by.some((_, i) => positions![slots[i]!] === 0)
    )
      return;
    for (const row of findTotalRows(block)) {
      const line = block.firstLineOf(row);
      if (!isMissingNumber(block.bytesOf(block.cellOf(row, by.length)), options))
        block.reject(row, line, addedTotal(line));
    }
  }

  private omitRows(
    block: Block,
    rows: ReadonlySet<number>,
    reason: 'key' | 'time' | 'total',
  ): void {
    if (rows.size === 0) return;
    omit(this.omissions, reason, block.lineOf(rows.values().next().value!), rows.size);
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
    this.omitRows(block, new Set([...rowsWithoutKey].sort((a, b) => a - b)), 'key');
    this.fields.forEach((field, column) =>
      forEachOfKind(block, column, ESCAPED, (row, kind) => {
        if (kind < NULL) rejectKind(block, row, column, field);
      }),
    );
  }
}

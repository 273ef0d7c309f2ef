// Aggregates rows into groups. One aggregator can read several files, or ranges of a file, in turn, and can merge in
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
import { isMissingNumber } from '../columns/missing.js';
import type { Options } from '../scan/options.js';
import { namesIn } from '../detect/detect.js';
import { DetectingParser } from '../detect/parser.js';
import { titleNotices } from '../detect/reasons.js';
import { checkDialect, formatOf } from '../formats/choice.js';
import { checkConditions } from '../read/filter/conditions.js';
import type { Dialect } from '../dialect.js';
import { type Notice, report } from '../errors.js';
import { Filter, wantedBy } from '../read/filter/filter.js';
import {
  addPresence,
  checkPresence,
  noPresence,
  notePresence,
  type Presence,
} from '../read/filter/presence.js';
import { withName } from '../read/inputs.js';
import { BucketColumn } from './buckets.js';
import { GroupTable, type TableState } from './group-table.js';
import { Grouper } from './grouper.js';
import { type Input, InputColumn, inputsOf } from './inputs.js';
import {
  addOmissions,
  countMissing,
  noOmissions,
  noticesOfOmissions,
  type Omissions,
  omit,
  omitInvalid,
  omitValues,
} from './omissions.js';
import { planOf, ROWS, VALUE } from './plan.js';
import { type CheckedQuery, checkQuery, type Query } from './query.js';
import { addRemarks, type GroupCount, packSummary, type Remarks, type Summary } from './summary.js';
import { addedTotal, findTotalRows } from './total-rows.js';

/** A file has many keys if more than this share of its first lines bring a new one. */
const MANY_KEYS_SHARE = 0.96;

/** An aggregator as plain data, which can be sent between threads. */
export interface AggregatorState {
  readonly table: TableState;
  readonly omissions: Omissions;
  readonly presence: Presence;
  /** Those of the files that have ended. */
  readonly remarks: Remarks;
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

/** Returns the key columns, then the time column if there is one, then the inputs and the tested columns. */
export function wantedFor(
  query: CheckedQuery,
  inputs: readonly Input[] = inputsOf(planOf(query), query.value),
): WantedColumn[] {
  const { by, every, where } = query;
  const reads = every?.format === undefined ? 'date' : undefined;
  return [
    ...by.map((field) => ({ field, optional: false })),
    ...(every ? [{ field: every.column, optional: false, reads } as const] : []),
    ...inputs.map(({ wanted }) => wanted),
    ...wantedBy(where),
  ];
}

export class Aggregator {
  /** It includes the dialect's conditions. */
  readonly query: CheckedQuery;
  private given!: Dialect;
  private readonly inputs: readonly Input[];
  private readonly wanted: readonly WantedColumn[];
  private readonly table: GroupTable;
  private readonly grouper: Grouper;
  private readonly presence: Presence;
  /** What the current file has left out. */
  private omissions = noOmissions();
  private readonly remarks: Remarks = { missing: 0, notices: [] };
  /** The parser of the first range, whose dialect the other ranges take. */
  private first: DetectingParser | undefined;

  constructor(asked: Query, dialect: Dialect) {
    const query = checkQuery(asked);
    checkDialect(dialect);
    this.query = { ...query, where: [...query.where, ...checkConditions(dialect.where)] };
    this.beginFile(dialect);
    this.table = new GroupTable(planOf(this.query));
    this.grouper = new Grouper(query.by, this.table.index);
    this.inputs = inputsOf(this.table.plan, query.value);
    this.wanted = wantedFor(this.query, this.inputs);
    this.presence = noPresence(this.fields);
  }

  /** How many columns of numbers or times are converted in each row, and at least 1. */
  get conversions(): number {
    return Math.max(this.inputs.length + (this.query.every ? 1 : 0), 1);
  }

  /** Returns whether nearly each line may add a key, which makes merging costly. `lines` have been read. */
  hasManyKeys(lines: number): boolean {
    const { index, plan } = this.table;
    return (
      index.size > MANY_KEYS_SHARE * lines || plan.figures.some(({ kind }) => kind === 'distinct')
    );
  }

  /** The names that a header must have. */
  get wantedNames(): string[] {
    return namesIn(this.wanted);
  }

  private get fields(): Field[] {
    return this.wanted.map(({ field }) => field);
  }

  /** Sets the dialect of the rows that follow, apart from its conditions. The file before must have ended. */
  beginFile(dialect: Dialect): void {
    const { infer = this.query.infer ?? true, trim = infer } = dialect;
    // A stray space must not split a group in two.
    this.given = { ...dialect, infer, trim, where: undefined };
  }

  /** Turns what the file has left out into notices. They come after `found`, and start with `name` if there is one. */
  endFile(name?: string, found: readonly Notice[] = []): void {
    const { omissions, first } = this;
    const notices = [
      ...found,
      ...(first
        ? [...titleNotices(first.reasons), ...noticesOfOmissions(omissions, first.options)]
        : []),
    ];
    addRemarks(this.remarks, {
      missing: countMissing(omissions),
      notices: notices.map((notice) => ({ ...notice, message: withName(notice.message, name) })),
      ...(omissions.invalid && { invalid: omissions.invalid }),
    });
    this.omissions = noOmissions();
    this.first = undefined;
  }

  /** Finishes aggregating, and returns the state for another aggregator to merge. */
  toState(): AggregatorState {
    const { table, omissions, presence, remarks } = this;
    return { table: table.finish(), omissions, presence, remarks };
  }

  input(start: Start): AggregatorInput {
    const { query, table, grouper, wanted, omissions } = this;
    const { by, every, where, skipInvalid } = query;
    const { keyColumns, figures } = table.plan;
    // Only the first range reports the header.
    const dialect = this.first ? { ...this.first.dialect, onHeader: undefined } : this.given;
    const selection = { wanted, dictionaries: 0 };
    const parser = new DetectingParser(FULL_BACKEND, formatOf(dialect), dialect, selection, start);
    this.first ??= parser;
    const { options } = parser;
    const buckets = every && new BucketColumn(every, by.length, options);
    const columns = this.inputs.map(
      (each, i) => new InputColumn(each, keyColumns + i, options, table),
    );
    const filter =
      where.length > 0 ? new Filter(where, keyColumns + columns.length, options) : undefined;
    const value = figures[0]!.of === VALUE ? columns[0] : undefined;
    // A column that is read in two ways has its missing values counted once.
    const counted = new Map(columns.map((column) => [column.wanted.field, column]));
    const [rowCounts] = table.accumulatorsOf(figures.filter(({ of }) => of === ROWS));

    return {
      parser,
      add: (block) => {
        const empty = new Set(block.takeEmptyRows(options.skipEmptyRows));
        if (empty.size > 0) dropRows(block, (row) => empty.has(row));
        if (block.rows === 0) return;
        if (block.layout.isKeyed) notePresence(this.presence, block);
        else this.presence.seen.fill(true);
        filter?.apply(block);
        if (block.layout.isKeyed) this.checkKeys(block);
        if (!dialect.format && block.rows > 0) this.checkTotalRows(block, columns, options);
        if (buckets) this.findBuckets(buckets, block);
        if (block.rows === 0) return;
        columns.forEach((column, i) => {
          columns[i - 1]?.keepValues(block);
          column.read(block);
        });
        const ids = grouper.idsOf(block, buckets, [
          ...block.problems.keys(),
          ...(value?.missing ?? []),
        ]);
        for (const column of counted.values()) this.noteMissing(block, column, column === value);
        if (skipInvalid) omitInvalid(omissions, block);
        rowCounts?.add({
          ids,
          values: block.workspace.numbers,
          count: block.rows,
          block,
          column: 0,
        });
        for (const column of columns) column.add(block, ids);
      },
    };
  }

  /**
   * Merges in the next part of the file, which starts after `linesBefore` lines. Returns false, and merges
   * nothing, if that part has another unit. The caller then reads the part again with this aggregator, which
   * produces the same error as a single thread would.
   */
  merge(later: AggregatorState, linesBefore: number): boolean {
    if (this.table.findUnitConflict(later.table) !== undefined) return false;
    this.table.merge(later.table);
    addOmissions(this.omissions, later.omissions, linesBefore);
    addPresence(this.presence, later.presence, linesBefore);
    addRemarks(this.remarks, later.remarks);
    return true;
  }

  finish<G extends GroupCount>(): Summary<G> {
    this.endFile();
    checkPresence(this.presence, this.fields);
    return packSummary(this.table, this.remarks);
  }

  private checkTotalRows(block: Block, columns: readonly InputColumn[], options: Options): void {
    const { by, totals } = this.query;
    if (totals === 'skip') return this.omitRows(block, new Set(findTotalRows(block)), 'total');
    const { positions, slots } = block.layout;
    const amounts = columns.filter(({ wanted }) => wanted.reads === 'number');
    // As a group of its own, a total does no harm.
    const isOwnGroup = by.some((_, i) => positions![slots[i]!] === 0);
    if (totals || !options.infer || amounts.length === 0 || isOwnGroup) return;
    for (const row of findTotalRows(block)) {
      const line = block.firstLineOf(row);
      if (
        amounts.some(
          ({ column }) => !isMissingNumber(block.bytesOf(block.cellOf(row, column)), options),
        )
      )
        block.reject(row, line, addedTotal(line));
    }
  }

  private noteMissing(block: Block, { wanted, missing }: InputColumn, omitsRow: boolean): void {
    const rows = missing.filter((row) => !block.isBad(row));
    if (rows.length === 0) return;
    if (omitsRow) omit(this.omissions, 'value', block.lineOf(rows[0]!), rows.length);
    else omitValues(this.omissions, wanted.field, block.lineOf(rows[0]!), rows.length);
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
   * rows with a nested key as bad.
   */
  private checkKeys(block: Block): void {
    const rowsWithoutKey = new Set<number>();
    this.query.by.forEach((_, column) =>
      forEachOfKind(block, column, NULL, (row) => rowsWithoutKey.add(row)),
    );
    this.omitRows(block, new Set([...rowsWithoutKey].sort((a, b) => a - b)), 'key');
    this.fields.slice(0, this.table.plan.keyColumns).forEach((field, column) =>
      forEachOfKind(block, column, ESCAPED, (row, kind) => {
        if (kind < NULL) rejectKind(block, row, column, field);
      }),
    );
  }
}

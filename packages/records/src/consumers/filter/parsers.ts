// The parsers behind the reading functions. They yield only the rows that pass the dialect's `where`.
import type { ByteString } from '@bytestring/bytes-core';
import type { Field } from '../../columns.js';
import { FULL_BACKEND } from '../../core/backend.js';
import type { Block } from '../../core/block.js';
import { dropRows } from '../../core/drop-rows.js';
import type { Start } from '../../core/format.js';
import { Parser, type Selection } from '../../core/parser.js';
import type { Condition, Dialect } from '../../dialect.js';
import type { BadRow } from '../../errors.js';
import { formatOf } from '../../formats/choice.js';
import { checkConditions } from './conditions.js';
import { columnsIn, Filter, wantedBy } from './filter.js';
import { checkPresence, noPresence, notePresence, type Presence } from './presence.js';

/** A parser that selects the tested columns after the reader's own columns, and filters each block. */
class FilteringParser extends Parser {
  readonly filter: Filter;
  private readonly fields: readonly Field[];
  private readonly first: number;
  private readonly presence: Presence;
  /** Set for one range of a file, or one file of several, which cannot show that no row has a column. */
  private isPart: boolean;

  constructor(
    dialect: Dialect,
    { wanted = [], dictionaries }: Selection,
    start: Start,
    where: readonly Condition[],
  ) {
    super(
      FULL_BACKEND,
      formatOf(dialect),
      dialect,
      { wanted: [...wanted, ...wantedBy(where)], dictionaries },
      start,
    );
    this.first = wanted.length;
    this.filter = new Filter(where, this.first, this.options);
    this.fields = columnsIn(where);
    this.presence = noPresence(this.fields);
    this.isPart = start.shape !== undefined;
  }

  /** Yields the blocks before any row is dropped. */
  *unfiltered(chunk: ByteString | undefined, isLast: boolean): Generator<Block> {
    for (const block of super.push(chunk, isLast)) {
      if (block.layout.isKeyed) notePresence(this.presence, block, this.first);
      yield block;
    }
  }

  checkColumns(): void {
    if (!this.isPart) checkPresence(this.presence, this.fields);
  }

  override *push(chunk: ByteString | undefined, isLast = chunk === undefined): Generator<Block> {
    for (const block of this.unfiltered(chunk, isLast)) {
      this.filter.apply(block);
      if (block.rows > 0) yield block;
    }
    if (isLast) this.checkColumns();
  }

  override nextFile(): Generator<Block> {
    this.expectMoreFiles();
    return super.nextFile();
  }

  expectMoreFiles(): void {
    this.isPart = true;
  }
}

/**
 * A parser for a reader of every column. Its cells may not include a tested field, such as a path into
 * JSON, so a second parser tests each chunk first. Their rows are matched by the line on which each
 * starts.
 */
class WholeRowParser extends Parser {
  private readonly tester: FilteringParser;

  constructor(dialect: Dialect, selection: Selection, start: Start, where: readonly Condition[]) {
    super(FULL_BACKEND, formatOf(dialect), dialect, selection, start);
    const silent = { ...dialect, onHeader: undefined, onProgress: undefined };
    this.tester = new FilteringParser(silent, { wanted: [], dictionaries: 0 }, start, where);
  }

  override *push(chunk: ByteString | undefined, isLast = chunk === undefined): Generator<Block> {
    const { failing, unreadable } = this.test(chunk, isLast);
    let next = 0;
    for (const block of super.push(chunk, isLast)) {
      for (let row = 0; unreadable.size > 0 && row < block.rows; row++) {
        const problem = unreadable.get(block.lineOf(row));
        if (problem && !block.isBad(row)) block.problems.set(row, problem);
      }
      dropRows(block, (row) => {
        const line = block.lineOf(row);
        while (failing[next]! < line) next++;
        return failing[next] === line;
      });
      if (block.rows > 0) yield block;
    }
    if (isLast) this.tester.checkColumns();
  }

  override readHead(head: Iterable<ByteString>): void {
    this.tester.readHead(head);
    super.readHead(head);
  }

  override *nextFile(): Generator<Block> {
    this.tester.expectMoreFiles();
    yield* super.nextFile();
    this.tester.restart();
  }

  override close(): void {
    this.tester.close();
    super.close();
  }

  /** Returns the line numbers of the rows that fail, in order, and the bad rows by line number. */
  private test(
    chunk: ByteString | undefined,
    isLast: boolean,
  ): { failing: number[]; unreadable: Map<number, BadRow> } {
    const failing = [];
    const unreadable = new Map<number, BadRow>();
    for (const block of this.tester.unfiltered(chunk, isLast)) {
      const fails = this.tester.filter.evaluate(block);
      for (let row = 0; row < block.rows; row++) if (fails[row]) failing.push(block.lineOf(row));
      for (const [row, problem] of block.problems) unreadable.set(block.lineOf(row), problem);
    }
    return { failing, unreadable };
  }
}

export function parserFor(dialect: Dialect, selection: Selection, start: Start): Parser {
  const given = (Object(dialect) as Dialect).where;
  const where = given === undefined ? [] : checkConditions(given);
  if (where.length === 0)
    return new Parser(FULL_BACKEND, formatOf(dialect), dialect, selection, start);
  const wantsAll = !selection.wanted || selection.wantsOthers;
  return new (wantsAll ? WholeRowParser : FilteringParser)(dialect, selection, start, where);
}

// Adds up rows. One tally can take several parts of a file in turn, and the tallies of other threads.
import * as B from '@bytestring/bytes-core';
import type { Block } from '../blocks/block.js';
import { plainFields } from '../blocks/checks.js';
import type { Layout } from '../blocks/layout.js';
import { Parser, type Selection, type Start } from '../blocks/parser.js';
import type { RawRecord } from '../blocks/record-scanner.js';
import { isQuantity } from '../convert/amounts.js';
import { looseText, type Mark, MARKS } from '../convert/numerals.js';
import type { Dialect } from '../dialect.js';
import { type Syntax, syntaxOf } from '../syntax/syntax.js';
import { addFindings, type Findings, noFindings, noticesOf, settledMark } from './findings.js';
import { Grouper, MOST_ENCODED, NO_GROUP } from './grouper.js';
import { checkSplitNumber, type Doubt, MarkInference } from './inference.js';
import { type Keys, KeyTable } from './key-table.js';
import { type CheckedQuery, checkQuery, type Query } from './query.js';
import { isEmptyRow, SecondLook } from './row-text.js';
import { type GroupCount, idsIn, packSummary, type Summary } from './summary.js';
import { Totals, type TotalsState } from './totals.js';
import { ValueColumn } from './values.js';

/** A tally as plain data. */
export interface TallyState {
  readonly keys: Keys;
  readonly totals: TotalsState;
  readonly doubtful: Record<Mark, TotalsState>;
  readonly findings: Findings;
}

/** Reads one stretch of the input into a tally, which has all its rows once the parser is closed. */
export interface Feeder {
  readonly parser: Parser;
  /** Adds a block's good rows. Its bad ones are the caller's to report. */
  add(block: Block): void;
}

export class Tally {
  readonly query: CheckedQuery;
  private readonly dialect: Dialect;
  private readonly syntax: Syntax;
  private readonly table = new KeyTable();
  private readonly totals = new Totals();
  /** Values such as `1,234` that came before the mark was known, under each mark. */
  private readonly doubtful = { '.': new Totals(), ',': new Totals() };
  private readonly findings = noFindings();
  private feeders = 0;

  constructor(query: Query, dialect: Dialect) {
    this.query = checkQuery(query);
    const syntax = syntaxOf(dialect);
    this.syntax = { ...syntax, grouping: syntax.grouping || this.query.infer };
    this.dialect = dialect;
  }

  get state(): TallyState {
    const { table, totals, doubtful, findings } = this;
    return {
      keys: table.keys,
      totals: totals.state,
      doubtful: { '.': doubtful['.'].state, ',': doubtful[','].state },
      findings,
    };
  }

  feeder(start: Start): Feeder {
    const { query, syntax, table, totals, findings } = this;
    // Only the first stretch tells of the header.
    const dialect = this.feeders++ === 0 ? this.dialect : { ...this.dialect, onHeader: undefined };
    const { by, value, infer } = query;
    const inference =
      infer && dialect.decimal === undefined ? new MarkInference(findings) : undefined;
    const column =
      value === undefined
        ? undefined
        : new ValueColumn(by.length, value, syntax, findings, inference, infer);
    const grouper = new Grouper(by, table, totals, findings, infer);
    const secondLook = infer && !syntax.isLog ? new SecondLook(syntax, findings) : undefined;

    return {
      parser: new Parser(dialect, { ...this.selection(), onClose: () => grouper.drain() }, start),
      add: (block) => {
        if (dialect.delimiter === ' ') secondLook?.forRunsOfSpaces(block);
        if (dialect.quote === undefined) secondLook?.forSwallowedRows(block);
        const values = column?.valuesOf(block) ?? this.zerosInCountedRows(block);
        if (column && block.faults.size > 0)
          for (const row of block.faults.keys()) values[row] = NaN;
        const ids = grouper.idsOf(block, values);
        if (!ids) return;
        if (inference) this.holdBack(inference.doubts.splice(0), ids);
        totals.reserve(table.size);
        totals.addAll(ids, values, block.rows);
      },
    };
  }

  /**
   * Adds the next part of the file, whose lines count from `linesBefore`. It refuses one that settled
   * on the other decimal mark: reading that here gives the error that one thread would.
   */
  absorb({ keys, totals, doubtful, findings }: TallyState, linesBefore: number): boolean {
    const [mine, theirs] = [this.findings, findings].map(settledMark);
    if (mine && theirs && mine !== theirs) return false;
    addFindings(this.findings, findings, linesBefore);
    const ids = idsIn(this.table, keys);
    const merge = (into: Totals, part: TotalsState): void => {
      if (part.figures.length === 0) return;
      into.reserve(this.table.size);
      ids.forEach((id, from) => into.merge(id, part, from));
    };
    merge(this.totals, totals);
    for (const mark of MARKS) merge(this.doubtful[mark], doubtful[mark]);
    return true;
  }

  finish<G extends GroupCount>(): Summary<G> {
    const { query, table, totals, findings } = this;
    const notices = noticesOf(findings, this.syntax);
    const settled = this.doubtful[settledMark(findings) ?? '.'];
    for (let id = 0; id < table.size; id++) totals.merge(id, settled, id);
    const [unit] = findings.units.keys();
    const shape = { keyColumns: query.by.length, hasValues: query.value !== undefined };
    return packSummary(table, totals, shape, {
      missing: findings.counts.missing,
      notices,
      ...(unit && { unit }),
    });
  }

  private selection(): Selection {
    const { by, value, infer } = this.query;
    const { delimiter = ',', decimal } = this.dialect;
    const fields = value === undefined ? by : [...by, value];
    const maySplit =
      value !== undefined && delimiter === ',' && (decimal ?? (infer && ',')) === ',';
    const position = ({ positions, slots }: Layout): number => positions![slots[by.length]!]!;
    return {
      wanted: fields.map((field) => ({ field, optional: false })),
      dictionaries: by.length <= MOST_ENCODED ? by.length : 0,
      guessesEncoding: infer,
      skipsEmptyRows: value !== undefined || infer,
      onComment: (comment, layout) =>
        this.noteComment(comment, layout.width, value === undefined ? value : position(layout)),
      // Between blanks, nothing shows which field is missing or holds one.
      onMisfit:
        infer && delimiter === 'whitespace'
          ? ({ place }) => void (this.findings.first.misfit ??= place)
          : undefined,
      checkLongRow: maySplit ? (row, layout) => checkSplitNumber(row, position(layout)) : undefined,
    };
  }

  /** Counts a comment that has a value at `position`, or without one, the width of a row. */
  private noteComment(
    { text, place }: RawRecord,
    width: number,
    position: number | undefined,
  ): void {
    const { quote = '"' } = this.dialect;
    const line = looseText(text);
    const fields = plainFields(quote ? line.replaceAll(quote, '') : line, this.syntax);
    const couldBeData =
      position === undefined
        ? fields.length === width && !/^\S\s/.test(line)
        : isQuantity(B.utf8(fields[position] ?? ''));
    if (!couldBeData) return;
    this.findings.counts.comment++;
    this.findings.first.comment ??= place;
  }

  /** In place of values, where there are none. NaN keeps a row out. */
  private zerosInCountedRows(block: Block): Float64Array {
    const { numbers } = block.workspace;
    numbers.fill(0, 0, block.rows);
    for (const row of block.faults.keys()) numbers[row] = NaN;
    if (this.query.infer)
      for (let row = 0; row < block.rows; row++)
        if (isEmptyRow(block, row, this.syntax)) numbers[row] = NaN;
    return numbers;
  }

  private holdBack(doubts: readonly Doubt[], ids: Int32Array): void {
    if (doubts.length === 0) return;
    const doubtfulIds = Int32Array.from(doubts, ({ row }) => ids[row]!);
    for (const mark of MARKS) {
      const values = Float64Array.from(doubts, (doubt) => doubt[mark]);
      this.doubtful[mark].reserve(this.table.size);
      this.doubtful[mark].addAll(doubtfulIds, values, doubts.length);
    }
    for (const { row } of doubts) ids[row] = NO_GROUP;
  }
}

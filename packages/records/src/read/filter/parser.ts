// The parser behind the reading functions. It yields only the rows that pass the dialect's `where`.
import type { ByteString } from '@bytestring/bytes-core';
import { DetectingParser } from '../../detect/parser.js';
import type { Condition, Dialect } from '../../dialect.js';
import { formatOf } from '../../formats/choice.js';
import { FULL_BACKEND } from '../../scan/backend.js';
import type { Block } from '../../scan/block.js';
import type { Start } from '../../scan/format.js';
import type { Parser, Selection } from '../../scan/parser.js';
import { withWantedCells } from '../../scan/ragged.js';
import { checkConditions } from './conditions.js';
import { columnsIn, Filter, wantedBy } from './filter.js';
import { checkPresence, noPresence, notePresence, type Presence } from './presence.js';

/** The tested columns come after the reader's own. */
class FilteringParser extends DetectingParser {
  private readonly filter: Filter;
  private readonly first: number;
  private readonly presence: Presence;
  /** One range of a file cannot show that no row has a column. */
  private readonly isRange: boolean;

  constructor(
    dialect: Dialect,
    selection: Selection,
    start: Start,
    private readonly where: readonly Condition[],
  ) {
    const { wanted } = selection;
    const tested = wantedBy(where);
    super(
      FULL_BACKEND,
      formatOf(dialect),
      dialect,
      { ...selection, wanted: wanted && [...wanted, ...tested], tested },
      start,
    );
    this.first = wanted?.length ?? 0;
    this.filter = new Filter(where, this.first, this.options);
    this.presence = noPresence(columnsIn(where));
    this.isRange = start.shape !== undefined;
  }

  override *push(chunk: ByteString | undefined, isLast = chunk === undefined): Generator<Block> {
    for (const block of super.push(chunk, isLast)) {
      if (block.layout.isKeyed)
        withWantedCells(block, (regular) => notePresence(this.presence, regular, this.first));
      this.filter.apply(block);
      if (block.rows > 0) yield block;
    }
    if (isLast && !this.isRange && !this.expectsMoreFiles)
      checkPresence(this.presence, columnsIn(this.where));
  }
}

export function parserFor(dialect: Dialect, selection: Selection, start: Start): Parser {
  const given = (Object(dialect) as Dialect).where;
  const where = given === undefined ? [] : checkConditions(given);
  return where.length === 0
    ? new DetectingParser(FULL_BACKEND, formatOf(dialect), dialect, selection, start)
    : new FilteringParser(dialect, selection, start, where);
}

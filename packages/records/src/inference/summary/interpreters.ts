// The two ways in which a summary reads its input: as the dialect states it, or with `infer`.
import * as B from '@bytestring/bytes-core';
import type { ByteString } from '@bytestring/bytes-core';
import { latin1String, windows1252String } from '@bytestring/bytes-core/extend';
import { checkConditions } from '../../consumers/filter/conditions.js';
import { STATS_PER_GROUP } from '../../consumers/summary/statistics.js';
import { NO_GROUP } from '../../consumers/summary/memory-map.js';
import type { Interpreter } from '../../consumers/summary/interpreter.js';
import type { Omissions } from '../../consumers/summary/omissions.js';
import { type CheckedQuery, checkQuery, type Query } from '../../consumers/summary/query.js';
import { Aggregator } from '../../consumers/summary/aggregator.js';
import { type Totals, totalsFor, type TotalsState } from '../../consumers/summary/totals.js';
import { POINT } from '../../core/ascii.js';
import type { Block } from '../../core/block.js';
import { dropRows } from '../../core/drop-rows.js';
import { type Amount, amountReader } from '../../core/convert/amounts.js';
import {
  groupedNumber,
  decodeLenient,
  type DecimalMark,
  MARKS,
  plainNumber,
} from '../../core/convert/numerals.js';
import { DEFAULT_MISSING_MARKERS } from '../../core/convert/missing.js';
import type { Format } from '../../core/format.js';
import { type Options, optionsOf } from '../../core/options.js';
import type { Dialect } from '../../dialect.js';
import type { RowProblem } from '../../errors.js';
import { checkDialect, formatOf } from '../../formats/choice.js';
import { syntaxOf } from '../../formats/delimited/syntax.js';
import { SummarySplitter } from './delimited.js';
import {
  addFindings,
  type Findings,
  noFindings,
  noteUnit,
  noticesOf,
  knownMark,
} from './findings.js';
import { countingComments } from './log-comments.js';
import { MarkInference } from './marks.js';
import { RowChecks } from './row-checks.js';
import { type LastRow, lastRowOf, noticeOfTotal } from './total-row.js';

function asStated(format: Format, options: Options): Interpreter<undefined> {
  const readNumber = options.grouping ? groupedNumber : plainNumber;
  return {
    format,
    options,
    mark: options.decimal,
    state: undefined,
    inspect: () => undefined,
    readValue: (_, __, field, isLiteral) => readNumber(field, isLiteral ? '.' : options.decimal),
    readKey: (_, __, key) => (B.isValidUtf8(key) ? key : undefined),
    deferRows: () => undefined,
    agreesWith: () => true,
    merge: () => undefined,
    finish: () => ({ notices: [], unit: undefined }),
  };
}

/**
 * Returns the usual missing-value markers, also in lower case and with only the first letter in upper
 * case.
 */
function markersInAnyCase(): ByteString[] {
  const markers = DEFAULT_MISSING_MARKERS.map(String).flatMap((marker) => {
    const small = marker.toLowerCase();
    return [marker, small, marker[0]! + small.slice(1)];
  });
  return Array.from(new Set(markers), (marker) => B.ascii(marker));
}

const MAX_TRANSCODED = 32_768;

interface InferenceState {
  readonly findings: Findings;
  readonly deferred: Record<DecimalMark, TotalsState>;
  readonly lastRow: LastRow | undefined;
}

class Inference implements Interpreter<InferenceState> {
  readonly options: Options;
  private readonly marks: MarkInference | undefined;
  private readonly checks: RowChecks | undefined;
  private readonly amountOf = amountReader();
  /** The totals, for each decimal mark, of values such as `1,234` that came before the mark was known. */
  private readonly deferred: Record<DecimalMark, Totals>;
  /** Caches the UTF-8 form of the first keys that were read as windows-1252. */
  private readonly transcoded = new Map<string, ByteString>();
  private lastRow: LastRow | undefined;

  constructor(
    readonly format: Format,
    private readonly query: CheckedQuery,
    private readonly dialect: Dialect,
    private readonly findings: Findings,
  ) {
    const options = optionsOf(dialect);
    this.options = { ...options, grouping: true, missing: options.missing ?? markersInAnyCase() };
    this.deferred = { '.': totalsFor(query.percentiles), ',': totalsFor(query.percentiles) };
    this.marks = dialect.decimal === undefined ? new MarkInference(findings) : undefined;
    this.checks = dialect.format ? undefined : new RowChecks(syntaxOf(dialect), findings);
  }

  get mark(): DecimalMark | undefined {
    return this.marks ? this.marks.mark : this.options.decimal;
  }

  get state(): InferenceState {
    const { findings, deferred, lastRow } = this;
    return { findings, lastRow, deferred: { '.': deferred['.'].state, ',': deferred[','].state } };
  }

  inspect(block: Block): void {
    const { checks, dialect, query } = this;
    if (!checks) return;
    if (dialect.delimiter === ' ') checks.rejectPaddedRows(block);
    if (dialect.quote === undefined) checks.findHiddenRows(block);
    // If the query has a value, an empty row is left out anyway, because its value is missing.
    if (query.value !== undefined) this.lastRow = lastRowOf(block, query.by.length) ?? this.lastRow;
    else if (dialect.skipEmptyRows !== false) dropRows(block, (row) => block.isEmptyRow(row));
  }

  readValue(block: Block, row: number, field: ByteString, isLiteral: boolean): number | RowProblem {
    const { marks, findings } = this;
    if (isLiteral) {
      const value = plainNumber(field, '.');
      const decidesMark = marks && !marks.mark && !Number.isNaN(value) && B.includes(field, POINT);
      if (decidesMark) findings.first['only .'] = block.placeOf(row, field);
      return value;
    }
    const amount = this.amountOf(field);
    const numeral = amount?.numeral ?? field;
    const value = marks
      ? marks.read(block, row, numeral)
      : groupedNumber(numeral, this.options.decimal);
    if (amount && Number.isFinite(value)) this.noteAmount(block, row, field, amount);
    return value;
  }

  readKey(block: Block, row: number, key: ByteString): ByteString | undefined {
    const isUtf8 = B.isValidUtf8(key);
    if (block.decoder.isStated) return isUtf8 ? key : undefined;
    const text = isUtf8 ? key : this.transcode(key);
    this.findings.first[isUtf8 ? 'UTF-8 key' : 'other key'] ??= block.placeOf(row, text);
    return text;
  }

  deferRows(ids: Int32Array, groups: number): void {
    const ambiguities = this.marks?.ambiguities.splice(0) ?? [];
    if (ambiguities.length === 0) return;
    const deferredIds = Int32Array.from(ambiguities, ({ row }) => ids[row]!);
    for (const mark of MARKS) {
      const values = Float64Array.from(ambiguities, (each) => each[mark]);
      this.deferred[mark].reserve(groups);
      this.deferred[mark].addAll({ ids: deferredIds, values, count: values.length });
    }
    for (const { row } of ambiguities) ids[row] = NO_GROUP;
  }

  agreesWith({ findings }: InferenceState): boolean {
    const [mine, theirs] = [this.findings, findings].map(knownMark);
    return !mine || !theirs || mine === theirs;
  }

  merge(
    { findings, deferred, lastRow }: InferenceState,
    ids: Int32Array,
    groups: number,
    linesBefore: number,
  ): void {
    addFindings(this.findings, findings, linesBefore);
    if (lastRow) this.lastRow = { ...lastRow, line: lastRow.line + linesBefore };
    for (const mark of MARKS) this.deferred[mark].mergeAll(ids, deferred[mark], groups);
  }

  finish(totals: Totals, groups: number): ReturnType<Interpreter['finish']> {
    const { findings } = this;
    const notices = noticesOf(findings);
    const deferredTotals = this.deferred[knownMark(findings) ?? '.'].state;
    const ids = new Int32Array(deferredTotals.figures.length / STATS_PER_GROUP).map((_, id) => id);
    totals.mergeAll(ids, deferredTotals, groups);
    const total = this.lastRow && noticeOfTotal(this.lastRow, this.mark ?? '.', totals, groups);
    if (total) notices.push(total);
    const [unit] = findings.units.keys();
    return { notices, unit };
  }

  private transcode(key: ByteString): ByteString {
    const { transcoded } = this;
    const raw = latin1String(key);
    const text = transcoded.get(raw) ?? B.utf8(windows1252String(key));
    if (transcoded.size < MAX_TRANSCODED) transcoded.set(raw, text);
    return text;
  }

  private noteAmount(block: Block, row: number, field: ByteString, amount: Amount): void {
    const { findings } = this;
    const { unit, inParentheses } = amount;
    if (inParentheses) findings.first.parentheses ??= block.placeOf(row, decodeLenient(field));
    if (unit && !findings.units.has(unit))
      noteUnit(findings, unit, block.placeOf(row, decodeLenient(field)));
  }
}

/** Returns an empty aggregator that reads its input in the way that the query asks for. */
export function newAggregator(asked: Query, given: Dialect): Aggregator {
  const checked = checkQuery(asked);
  checkDialect(given);
  const query = { ...checked, where: [...checked.where, ...checkConditions(given.where)] };
  const dialect = { ...given, where: undefined };
  const findings = noFindings();
  const omissions: Omissions = {};
  const stated = formatOf(dialect);
  const format: Format = {
    name: stated.name,
    open: (input) =>
      dialect.format
        ? countingComments(stated, input, omissions)
        : new SummarySplitter(input, query, findings, omissions),
  };
  const interpreter = query.infer
    ? new Inference(format, query, dialect, findings)
    : asStated(format, optionsOf(dialect));
  return new Aggregator(query, dialect, interpreter, omissions);
}

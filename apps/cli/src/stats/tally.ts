import * as B from '@bytestring/bytes-core';
import { type ByteString, isByteStringError } from '@bytestring/bytes-core';
import { ByteMap } from '@bytestring/bytes-core/collections';
import { forEachLineSync } from '@bytestring/line-io';
import { FieldSplitter } from '@bytestring/line-io/fields';
import type { NumberFormat } from '@bytestring/numeric-read';
import { plural, quoted } from '../wording.js';
import { cellText, isBlank, isComment, isNumeric, readingsOf, wholeNumber } from './cells.js';
import type { Decimal, Plan } from './options.js';
import { mixedMarks, noFindings, type Occurrences, type Part } from './part.js';
import { type Context, PlainRows } from './plain-rows.js';
import { Summary } from './summary.js';

const [QUOTE, COMMA, POINT, ZERO] = [0x22, 0x2c, 0x2e, 0x30];
const DECIMAL_COMMA: NumberFormat = { decimal: ',' };

/** Ends the reading. The reason is in the findings. */
class Stop extends Error {}

class Group extends Summary {
  unsure: Record<Decimal, Summary> | undefined;

  constructor(
    readonly line: number,
    /** Whether the key's bytes, as a field without quotes, mean this key. */
    readonly plain: boolean,
  ) {
    super();
  }
}

/** Reads any row into its group. */
class Tally implements Context {
  readonly groups = new ByteMap<Group>();
  readonly findings = noFindings();
  readonly splitter: FieldSplitter;
  /** The line on which the current row began. */
  rowLine = 0;
  decimal: Decimal | undefined;
  private format: NumberFormat | undefined;

  constructor(private readonly plan: Plan) {
    this.splitter = new FieldSplitter(plan.delimiter, {
      trim: true,
      maxFieldLength: plan.maxLineLength,
    });
    if (plan.decimal) this.settle(plan.decimal);
  }

  get atRowStart(): boolean {
    return this.rowLine > 0 && !this.splitter.inQuotes;
  }

  addLine(line: ByteString, number: number): void {
    const { plan, splitter } = this;
    if (number <= plan.preamble) return;
    if (!splitter.inQuotes) this.rowLine = number;
    if (!splitter.inQuotes && isComment(line)) {
      const cell = B.split(line, plan.delimiter)[plan.value];
      if (cell && isNumeric(B.filter(cell, (byte) => byte !== QUOTE)))
        this.note(this.findings.commented, '');
      return;
    }
    try {
      const fields = splitter.push(line);
      if (fields) this.addFields(fields);
    } catch (error) {
      if (isByteStringError(error, 'LIMIT_EXCEEDED')) this.stop(error.message);
      if (!isByteStringError(error, 'INVALID_SYNTAX')) throw error;
      // Skipping this one row would skip every line since the quote.
      if (number > this.rowLine)
        this.stop(`a quote opens here and runs to line ${number}. ${error.message}`);
      this.reject(error.message);
    }
  }

  private addFields(fields: readonly ByteString[]): void {
    const { plan } = this;
    const [key, cell, next] = [fields[plan.key], fields[plan.value], fields[plan.value + 1]];
    if (!key || !cell || cell.length === 0) {
      if (isBlank(fields)) return;
      if (key && cell) this.note(this.findings.empty, '');
      else
        this.reject(
          `found ${plural(fields.length, 'field')} in ${quoted(cellText(fields[0]!))}, but column ${Math.max(plan.key, plan.value) + 1} is needed. Check --delimiter.`,
        );
      return;
    }
    if (plan.hasHeader && fields.length > plan.width && !isBlank(fields.slice(plan.width))) {
      this.reject(
        `found ${fields.length} fields, but the header has ${plan.width}. Put a field that holds the delimiter in quotes.`,
      );
      return;
    }
    if (
      plan.delimiter === COMMA &&
      plan.decimal !== 'point' &&
      fields.length > plan.width &&
      /^\d+(\.\d+)?$/.test(String(next))
    ) {
      this.stop(
        `${quoted(`${cellText(cell)},${String(next)}`)} may be one number, since the row has more fields than others. Put it in quotes, or confirm two fields with --decimal point.`,
      );
    }
    if (plan.knownUtf8 && !B.isValidUtf8(key))
      this.reject(
        `the key ${B.show(B.take(key, 40))} is not valid UTF-8. Name the encoding with --encoding.`,
      );
    else this.addValue(key, cell);
  }

  private addValue(key: ByteString, cell: ByteString): void {
    const value = wholeNumber(cell, this.format);
    if (!Number.isNaN(value) && (this.decimal !== undefined || !B.includes(cell, POINT))) {
      this.groupOf(key).add(value);
      return;
    }
    const readings = mayBeGrouped(cell, value)
      ? { point: value, comma: Math.round(value * 1000) }
      : readingsOf(cell);
    const possible = (['point', 'comma'] as const).filter((mark) => !Number.isNaN(readings[mark]));
    const [first] = possible;
    const shown = (): string => quoted(cellText(cell));

    if (first === undefined) {
      if (cellText(cell).trim() === '') this.note(this.findings.empty, '');
      else this.reject(`${shown()} is not a finite number.`);
    } else if (this.decimal !== undefined) {
      if (possible.includes(this.decimal)) this.groupOf(key).add(readings[this.decimal]);
      else if (this.plan.decimal)
        this.reject(`${shown()} is not a number with a decimal ${this.decimal}.`);
      else this.stop(mixedMarks(shown(), first));
    } else if (possible.length === 1 || readings.point === readings.comma) {
      if (possible.length === 1) {
        this.findings.evidence = { line: this.rowLine, text: shown(), decimal: first };
        this.settle(first);
      }
      this.groupOf(key).add(readings[first]);
    } else {
      this.findings.ambiguous[B.includes(cell, COMMA) ? 'comma' : 'point'] ??= {
        line: this.rowLine,
        text: shown(),
      };
      const unsure = (this.groupOf(key).unsure ??= { point: new Summary(), comma: new Summary() });
      for (const mark of possible) unsure[mark].add(readings[mark]);
    }
  }

  private settle(decimal: Decimal): void {
    this.decimal = decimal;
    this.format = decimal === 'comma' ? DECIMAL_COMMA : undefined;
  }

  private groupOf(key: ByteString): Group {
    return this.groups.getOrInsertComputed(
      key,
      () => new Group(this.rowLine, !/^[\t ]|[\t ]$/.test(String(key))),
    );
  }

  private note(occurrences: Occurrences, text: string): void {
    occurrences.count++;
    occurrences.first ??= { line: this.rowLine, text };
  }

  private reject(text: string): void {
    if (this.plan.skipInvalid) this.note(this.findings.invalid, text);
    else
      this.stop(`${text} Use --skip-invalid to go on past bad rows, or --skip-lines for a title.`);
  }

  private stop(text: string): never {
    this.findings.failure = { line: this.rowLine, text };
    throw new Stop();
  }
}

/** Whether a plain number such as `12.345` could also be twelve thousand. It spares `readingsOf`. */
function mayBeGrouped(cell: ByteString, value: number): boolean {
  const size = Math.abs(value);
  return (
    size >= 1 &&
    size < 1000 &&
    cell.at(-4) === POINT &&
    cell.length <= 8 &&
    !B.some(B.takeEnd(cell, 3), (byte) => byte > ZERO + 9) &&
    B.find(cell, (byte) => byte >= ZERO) !== ZERO
  );
}

/** Reads UTF-8 with no byte order mark, or windows-1252, to its end or its first failure. */
export function tally(chunks: Iterable<ByteString>, plan: Plan): Part {
  const state = new Tally(plan);
  const { findings, splitter, groups } = state;
  const plainRows = new PlainRows(plan, state);
  let lines = 0;
  try {
    const onLine = (line: ByteString, number: number): void =>
      state.addLine(line, number + plainRows.lines);
    lines =
      forEachLineSync(plainRows.sift(chunks), onLine, {
        newline: 'any',
        bom: 'keep',
        maxLineLength: plan.maxLineLength,
      }) + plainRows.lines;
  } catch (error) {
    if (isByteStringError(error, 'LINE_TOO_LONG')) {
      findings.failure = {
        line: error.line! + plainRows.lines,
        text: `it is longer than the limit of ${plan.maxLineLength} bytes. Check the line ends, or raise --max-line-length.`,
      };
    } else if (!(error instanceof Stop)) {
      throw error;
    }
  }
  const inQuotes = splitter.inQuotes && !findings.failure;
  if (inQuotes)
    findings.failure = { line: state.rowLine, text: 'a quote opens here and is never closed.' };
  return {
    ...findings,
    lines,
    inQuotes,
    groups: Array.from(groups, ([key, { line, state: sure, unsure }]) => ({
      key: key.toUint8Array(),
      line,
      sure,
      unsure: unsure && { point: unsure.point.state, comma: unsure.comma.state },
    })),
  };
}

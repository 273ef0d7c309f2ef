// The parser of every reader. It runs the rules on the first bytes of the input, and holds a row back only
// while a rule that could change its reading waits for the rest of the sample.
import * as B from '@bytestring/bytes-core';
import type { ByteString } from '@bytestring/bytes-core';
import { latin1String } from '@bytestring/bytes-core/extend';
import { unsafeFromParts, unsafeView } from '@bytestring/bytes-core/unsafe';
import type { Dialect } from '../dialect.js';
import type { Block } from '../scan/block.js';
import { isLineEnd } from '../scan/bytes.js';
import { FILE_START, type Format, type Start } from '../scan/format.js';
import { NONE } from '../scan/kernel/memory-map.js';
import type { WantedColumn } from '../scan/layout.js';
import { type Backend, Parser, type Selection } from '../scan/parser.js';
import { detectTable, namesIn } from './detect.js';
import { type LateRule, runAll } from './late-rules.js';
import { checkIsNotGzip } from './other-input.js';
import { delimiterOfPlainTable } from './plain-table.js';
import { type Finding, Findings, type Reason } from './reasons.js';
import { attempt, EAGER_ATTEMPTS, Sample, SAMPLE_SIZE } from './sample.js';
import { contentOf, textColumnsIn } from './untyped.js';
import {
  firstShown,
  MAX_PIECE_SIZE,
  type Probe,
  settle,
  VALUE_RULES,
  type ValueRule,
} from './values.js';

/** Returns the dialect in which a reader of `selection` reads a file that starts with `head`. */
function dialectOf(
  head: Iterable<ByteString>,
  backend: Backend,
  format: Format,
  given: Dialect,
  selection: Selection,
): Dialect {
  const { onHeader, onProgress, requireEnd } = given;
  const silent = { ...given, onHeader: undefined, onProgress: undefined, requireEnd: false };
  const parser = new DetectingParser(backend, format, silent, selection);
  try {
    for (const chunk of head) {
      Array.from(parser.push(chunk));
      if (!parser.isDetecting) break;
    }
    if (parser.isDetecting) Array.from(parser.nextFile());
    return { ...parser.dialect, onHeader, onProgress, requireEnd };
  } finally {
    parser.close();
  }
}

export class DetectingParser extends Parser {
  /** Whether the dialect may still change. */
  isDetecting: boolean;
  readonly reasons: Reason[] = [];
  private buffer: Uint8Array | undefined;
  private length = 0;
  /** How much of the sample has been parsed, and how much has been searched for triggers. */
  private parsed = 0;
  private searched = 0;
  /** `undefined` until the first rows have been examined. */
  private lateRules: readonly LateRule[] | undefined;
  private valueRules: readonly ValueRule[] = VALUE_RULES;
  /** The untyped columns that have been decided, by their index among the wanted columns. */
  private typed: Set<number> | undefined;
  /** A block that has a value with two readings, and the blocks after it. */
  private held: readonly [Block, Iterator<Block>] | undefined;
  private attempts = 0;
  private lengthAtAttempt = 0;

  constructor(
    backend: Backend,
    format: Format,
    given: Dialect,
    selection: Selection,
    start: Start = FILE_START,
  ) {
    const dialect =
      start.head && given.infer !== false
        ? dialectOf(start.head, backend, format, given, selection)
        : given;
    super(backend, format, dialect, selection, start);
    this.isDetecting = this.options.infer && !start.shape;
    if (dialect.format) this.lateRules = [];
  }

  override get resumePoint(): Start | undefined {
    return this.isDetecting ? undefined : super.resumePoint;
  }

  override readHead(head: Iterable<ByteString>): void {
    const { backend, format, dialect, selection } = this;
    const [first] = head;
    if (this.isDetecting && first) {
      this.changeDialect(dialectOf(head, backend, format, dialect, selection));
      this.isDetecting = false;
    }
    super.readHead(head);
  }

  protected override parse(text: ByteString, isLast: boolean): Generator<Block> {
    return this.isDetecting ? this.parseSample(text, isLast) : super.parse(text, isLast);
  }

  private *parseSample(text: ByteString, isLast: boolean): Generator<Block> {
    const room = SAMPLE_SIZE - this.length;
    const state = text.length > room ? 'full' : isLast ? 'whole' : 'growing';
    const sample = new Sample(this.grow(text.slice(0, room), state !== 'growing'), state);
    if (state === 'growing') {
      if (this.isWorthAttempt(text)) yield* this.advance(sample);
      return;
    }
    // An empty file says nothing about the one that follows it.
    if (this.length === 0 && this.expectsMoreFiles) return;
    yield* this.advance(sample);
    this.isDetecting = false;
    this.buffer = undefined;
    if (state === 'full') yield* super.parse(text.slice(room), isLast);
  }

  /** Adds `text` to the sample, and returns all of that. The memory of `text` is reused after this call. */
  private grow(text: ByteString, isFinal: boolean): ByteString {
    const { length } = this;
    this.length += text.length;
    if (length === 0 && isFinal) return text;
    if (this.length > (this.buffer?.length ?? -1)) {
      const larger = new Uint8Array(Math.min(4 * this.length, SAMPLE_SIZE));
      if (this.buffer) larger.set(this.buffer);
      this.buffer = larger;
    }
    this.buffer!.set(unsafeView(text), length);
    return unsafeFromParts(this.buffer!, 0, this.length);
  }

  private isWorthAttempt(text: ByteString): boolean {
    if (this.held || (!this.dialect.format && B.findLastIndex(text, isLineEnd) < 0)) return false;
    return this.attempts < EAGER_ATTEMPTS || this.length > 1.1 * this.lengthAtAttempt;
  }

  /** Runs the rules that the sample allows, and parses as much of it as they have cleared. */
  private *advance(sample: Sample): Generator<Block> {
    const { bytes, state } = sample;
    const { held } = this;
    this.held = undefined;
    checkIsNotGzip(bytes);
    if (held) yield* this.withValuesSettled(sample, held[1], held[0]);

    // The rules for delimited text look at whole lines.
    const needsLines = state === 'growing' && !this.dialect.format;
    const available = needsLines ? B.findLastIndex(bytes, isLineEnd) + 1 : bytes.length;
    const end = this.examineFirstRows(sample) ? this.runLateRules(sample, available) : 0;
    this.attempts = end < available ? this.attempts + 1 : 0;
    this.lengthAtAttempt = bytes.length;
    while (!this.isHolding && (this.parsed < end || state === 'whole')) {
      const piece = bytes.slice(this.parsed, Math.min(this.parsed + MAX_PIECE_SIZE, end));
      this.parsed += piece.length;
      const isLast = state === 'whole' && this.parsed === end;
      yield* this.withValuesSettled(sample, super.parse(piece, isLast));
      if (isLast) break;
    }
  }

  private get isHolding(): boolean {
    return this.held !== undefined;
  }

  /** Returns whether the first rows have been examined, now or earlier. */
  private examineFirstRows(sample: Sample): boolean {
    if (this.lateRules) return true;
    const { wanted, tested = [] } = this.selection;
    const names = namesIn(wanted ?? tested);
    const delimiter =
      sample.state === 'whole'
        ? delimiterOfPlainTable(sample.bytes, this.dialect, names)
        : undefined;
    if (delimiter) {
      if (delimiter === ',') this.dialect = { ...this.dialect, delimiter };
      else this.changeDialect({ ...this.dialect, delimiter });
      this.lateRules = [];
      return true;
    }
    const detected = attempt(() => detectTable(sample, this.dialect, names))?.value;
    if (!detected) return false;
    const { findings, open, dataStart } = detected;
    if (findings.reasons.length > 0) this.changeDialect(findings.dialect);
    this.reasons.push(...findings.reasons);
    this.lateRules = open;
    this.searched = dataStart;
    return true;
  }

  /** Runs the rules that the lines up to `end` trigger. Returns where the first line that has to wait starts. */
  private runLateRules(sample: Sample, end: number): number {
    const { searched, lateRules = [] } = this;
    if (lateRules.length === 0 || searched >= end) return end;
    const lines = latin1String(sample.bytes.slice(searched, end));
    for (const rule of lateRules) {
      const at = lines.search(rule.trigger);
      const decided = at < 0 ? undefined : attempt(() => rule.decide(sample));
      if (decided) {
        this.lateRules = this.lateRules!.filter((each) => each !== rule);
        this.adopt(decided.value);
      } else if (at >= 0) {
        end = Math.min(end, B.findLastIndex(sample.bytes.slice(0, searched + at), isLineEnd) + 1);
      }
    }
    this.searched = Math.max(end, searched);
    return Math.max(end, this.parsed);
  }

  private adopt(finding: Finding | undefined): void {
    if (finding) this.changeDialect({ ...this.dialect, ...finding.options });
  }

  private *withValuesSettled(
    sample: Sample,
    blocks: Iterator<Block>,
    first?: Block,
  ): Generator<Block> {
    for (
      let block = first;
      (block ??= blocks.next().value as Block | undefined);
      block = undefined
    ) {
      if (!this.settleValues(sample, block) || !this.settleUntyped(sample, block))
        return void (this.held = [block, blocks]);
      yield block;
    }
  }

  /** Lets the first value that bears on a rule decide it. Returns false if that value needs the whole sample. */
  private settleValues(sample: Sample, block: Block): boolean {
    for (const rule of this.valueRules) {
      const columns =
        this.options[rule.option] === undefined
          ? this.columnsWhere(({ reads }) => reads === rule.reads, block)
          : new Map<number, WantedColumn>();
      let shown = firstShown(rule, block, [...columns.keys()], this.options);
      if (!shown) continue;
      // Between commas, `"1,5"` is more often a mistake than a number.
      if (shown === 'ambiguous' || (shown === ',' && this.dialect.delimiter === ',')) {
        if (sample.state === 'growing') return false;
        shown = settle(rule, this.probeOf(sample), [...columns.values()]);
      }
      this.valueRules = this.valueRules.filter((each) => each !== rule);
      this.dialect = { ...this.dialect, [rule.option]: shown };
      Object.assign(this.options, { [rule.option]: shown });
    }
    return true;
  }

  /** Lets the first value of each untyped column decide it. Returns false if that needs the whole sample. */
  private settleUntyped(sample: Sample, block: Block): boolean {
    const { options, selection } = this;
    const named = selection.wanted ?? selection.tested ?? [];
    if (!named.some(({ isUntyped }) => isUntyped)) return true;
    const typed = (this.typed ??= new Set());
    const open = [...this.columnsWhere(({ isUntyped }) => isUntyped === true, block)]
      .filter(([index]) => !typed.has(index))
      .map(([index, column]) => ({ index, column, content: contentOf(block, index, options) }));
    const unclear = open.filter(({ content }) => content === 'markers');
    if (unclear.length > 0) {
      if (sample.state === 'growing') return false;
      const columns = unclear.map(({ column }) => column);
      for (const i of textColumnsIn(this.probeOf(sample), columns, options))
        unclear[i]!.content = 'text';
    }
    const nonText = new Set(options.nonText);
    for (const { index, content } of open) {
      if (content !== 'empty') typed.add(index);
      if (content === 'other' || content === 'markers') nonText.add(named[index]!.field);
    }
    this.dialect = { ...this.dialect, inferred: { ...this.dialect.inferred, nonText } };
    Object.assign(options, { nonText });
    return true;
  }

  private probeOf(sample: Sample): Probe {
    const { backend, format, lateRules = [], searched } = this;
    const { dialect } = runAll(lateRules, sample, searched, new Findings(this.dialect));
    return { backend, format, dialect, sample };
  }

  /** Returns the columns that pass `test` as a probe wants them, by their index among the wanted columns. */
  private columnsWhere(
    test: (column: WantedColumn) => boolean,
    { layout }: Block,
  ): Map<number, WantedColumn> {
    const { wanted, tested, othersRead } = this.selection;
    const { slots, positions, isKeyed, others = [] } = layout;
    const named = wanted ?? tested ?? [];
    const columns = new Map<number, WantedColumn>();
    for (let index = 0; index < (othersRead ? slots.length : named.length); index++) {
      const slot = slots[index]!;
      const column = named[index] ?? {
        field: others[index - named.length]!,
        optional: true,
        reads: othersRead,
      };
      if (test(column) && slot !== NONE)
        columns.set(index, {
          field: isKeyed ? column.field : (positions?.[slot] ?? slot),
          optional: true,
        });
    }
    return columns;
  }
}

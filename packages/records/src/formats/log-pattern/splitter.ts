import type { ByteString } from '@bytestring/bytes-core';
import { unsafeView } from '@bytestring/bytes-core/unsafe';
import { BACKSLASH } from '../../scan/ascii.js';
import {
  type Format,
  type FormatInput,
  isProblem,
  type KernelSplitter,
  type Split,
  type Splitter,
} from '../../scan/format.js';
import { LINES } from '../../scan/framing.js';
import { NONE } from '../../scan/kernel/memory-map.js';
import type { Workspace } from '../../scan/kernel/workspace.js';
import {
  type Layout,
  layoutOf,
  nameFinder,
  checkNoMapHeader,
  withDateAndTime,
  repeatedName,
  requireLayout,
  type Shape,
  type WantedColumn,
} from '../../scan/layout.js';
import { contentsOf, type RawRecord, type Span, span } from '../../scan/raw-record.js';
import { unescapeField } from './escapes.js';
import { extrasNeededFor, withExtras } from './extras.js';
import { startPatternKernel } from './kernel.js';
import { Matcher } from './matcher.js';
import { type LogColumn, type LogPattern, REQUEST_PARTS, sourceIndex } from './pattern.js';
import { cutAtQuery } from './request.js';

/** Returns the column that each of `wanted` refers to, if any. Throws if a required column is not found. */
function findColumns(
  { columns, aliases }: LogPattern,
  shape: Shape,
  wanted: readonly WantedColumn[],
  { start }: FormatInput,
): (LogColumn | undefined)[] {
  const named = [...columns, ...aliases].flatMap((column) =>
    column.names.map((name) => ({ name, column })),
  );
  const names = named.map(({ name }) => name);
  const byName = wanted.filter(({ field }) => typeof field === 'string');
  requireLayout(layoutOf({ names, width: names.length }, byName, false), start);
  requireLayout(
    layoutOf(
      shape,
      wanted.filter((each) => !byName.includes(each)),
      false,
    ),
    start,
  );
  const find = nameFinder(names);
  return wanted.map(({ field }) =>
    typeof field === 'number' ? columns[field] : named[find(field)[0] ?? NONE]?.column,
  );
}

const shapeOf = ({ columns }: LogPattern): Shape => ({
  names: columns.map(({ names: [name] }) => name!),
  width: columns.length,
});

/** Returns the layout of the wanted columns, and the column of each of its cells. */
function select(pattern: LogPattern, input: FormatInput): readonly [Layout, LogColumn[]] {
  const shape = shapeOf(pattern);
  const { tested = [], wanted = tested, wantsOthers } = input;
  const found = findColumns(pattern, shape, wanted, input);
  const taken = found.filter((_, i) => !wanted[i]!.isTested);
  const others =
    input.wanted && !wantsOthers ? [] : pattern.columns.filter((column) => !taken.includes(column));
  const clash = others.find(({ names: [name] }) => wanted.some((each) => each.name === name));
  if (clash) requireLayout(repeatedName(clash.names[0]!, shape.names!), input.start);
  const all = [...found, ...others];
  // The cells are in the order of the line, which is also the order of the properties with `allColumns`.
  const named = [...pattern.columns, ...pattern.aliases];
  const outputs = named.filter((column) => all.includes(column));
  const layout = withDateAndTime(
    {
      ...shape,
      positions: outputs.map((column) => named.indexOf(column)),
      slots: (input.wanted ? all : found).map((column) => outputs.indexOf(column!)),
      others: wantsOthers ? others.map(({ names: [name] }) => name!) : undefined,
      needed: 0,
    },
    false,
  );
  const cells = layout.positions!.map((position) => named[position]!);
  return [{ ...layout, positions: [...cells.keys()] }, cells];
}

class PatternSplitter implements Splitter {
  readonly framing = LINES;
  readonly shape: Shape;
  layout!: Layout;
  private readonly matcher: Matcher;
  /** The column of each cell of a row. */
  private outputs!: readonly LogColumn[];
  /** How many of the extras have columns. */
  private extras = 0;
  private readonly wantsAll: boolean;

  constructor(
    private readonly pattern: LogPattern,
    private readonly input: FormatInput,
  ) {
    checkNoMapHeader(input.dialect);
    this.shape = shapeOf(pattern);
    this.matcher = new Matcher(pattern, input.options.ragged === true);
    this.wantsAll = !input.wanted || input.wantsOthers === true;
    const named = pattern.hasExtras ? (input.wanted ?? input.tested ?? []) : [];
    this.useExtras(Math.max(0, ...named.map(({ field }) => extrasNeededFor(pattern, field))));
  }

  split(record: RawRecord): Split {
    if (record.isComment || record.isWhitespaceOnly) return undefined;
    const fields = this.matcher.match(record.text);
    if (isProblem(fields)) return fields;
    if (this.wantsAll && this.extrasIn(fields) > this.extras) this.useExtras(this.extrasIn(fields));
    return this.spansOf(record.text, fields, this.outputs);
  }

  fieldsOf(line: ByteString): ByteString[] | undefined {
    const fields = this.matcher.match(line);
    if (isProblem(fields)) return undefined;
    const { columns } = withExtras(this.pattern, this.extrasIn(fields));
    return contentsOf(line, this.spansOf(line, fields, columns), this);
  }

  unescape(data: Uint8Array, start: number, end: number, to: number): number {
    return unescapeField(data, start, end, to);
  }

  startKernel(workspace: Workspace): KernelSplitter | undefined {
    const { matcher, outputs, extras, wantsAll } = this;
    return startPatternKernel(workspace, matcher, outputs, { extras, wantsAll });
  }

  private extrasIn({ length }: readonly Span[]): number {
    return Math.max(length - this.pattern.steps.length - REQUEST_PARTS.length, 0);
  }

  private useExtras(count: number): void {
    this.extras = count;
    [this.layout, this.outputs] = select(withExtras(this.pattern, count), this.input);
  }

  private spansOf(
    text: ByteString,
    fields: readonly Span[],
    columns: readonly LogColumn[],
  ): Span[] {
    const { pattern } = this;
    const line = unsafeView(text);
    const escaped = line.includes(BACKSLASH);
    return columns.map((column) => {
      const index = sourceIndex(pattern, column);
      const field = cutAtQuery(line, fields[index] ?? span(0, 0), column.cut);
      const step = pattern.steps[index] ?? pattern.steps[pattern.request!]!;
      return escaped && !step.isVerbatim ? { ...field, escaped } : field;
    });
  }
}

export function patternFormat(pattern: LogPattern): Format {
  return {
    name: 'log-pattern',
    definition: pattern,
    mayAddColumns: pattern.hasExtras === true,
    open: (input) => new PatternSplitter(pattern, input),
  };
}

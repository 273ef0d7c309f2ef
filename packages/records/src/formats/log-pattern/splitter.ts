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
  repeatedName,
  requireLayout,
  type Shape,
  type WantedColumn,
} from '../../scan/layout.js';
import { contentsOf, type RawRecord, type Span } from '../../scan/raw-record.js';
import { unescapeField } from './escapes.js';
import { startPatternKernel } from './kernel.js';
import { Matcher } from './matcher.js';
import { type LogColumn, type LogPattern, sourceIndex } from './pattern.js';
import { cutAtQuery } from './request.js';

/** Returns the column that each of `wanted` refers to, if any. Throws if a required column is not found. */
function findColumns(
  { columns, extras }: LogPattern,
  shape: Shape,
  wanted: readonly WantedColumn[],
  { start }: FormatInput,
): (LogColumn | undefined)[] {
  const named = [...columns, ...extras].flatMap((column) =>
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

class PatternSplitter implements Splitter {
  readonly framing = LINES;
  readonly shape: Shape;
  readonly layout: Layout;
  private readonly matcher: Matcher;
  /** The column of each cell of a row. */
  private readonly outputs: readonly LogColumn[];

  constructor(pattern: LogPattern, input: FormatInput) {
    const names = pattern.columns.map(({ names: [name] }) => name!);
    this.shape = { names, width: names.length };
    checkNoMapHeader(input.dialect);
    const { tested = [], wanted = tested, wantsOthers } = input;
    const found = findColumns(pattern, this.shape, wanted, input);
    const taken = found.filter((_, i) => !wanted[i]!.isTested);
    const others =
      input.wanted && !wantsOthers
        ? []
        : pattern.columns.filter((column) => !taken.includes(column));
    const clash = others.find(({ names: [name] }) => wanted.some((each) => each.name === name));
    if (clash) requireLayout(repeatedName(clash.names[0]!, names), input.start);
    const all = [...found, ...others];
    // The cells are in the order of the line, which is also the order of the properties with `allColumns`.
    const outputs = (this.outputs = [...pattern.columns, ...pattern.extras].filter((column) =>
      all.includes(column),
    ));
    this.layout = {
      ...this.shape,
      positions: [...outputs.keys()],
      slots: (input.wanted ? all : found).map((column) => outputs.indexOf(column!)),
      others: wantsOthers ? others.map(({ names: [name] }) => name!) : undefined,
      needed: 0,
    };
    this.matcher = new Matcher(pattern, input.options.ragged === true);
  }

  split(record: RawRecord): Split {
    if (record.isComment || record.isWhitespaceOnly) return undefined;
    const fields = this.matcher.match(record.text);
    if (isProblem(fields)) return fields;
    return this.spansOf(record.text, fields, this.outputs);
  }

  fieldsOf(line: ByteString): ByteString[] | undefined {
    const fields = this.matcher.match(line);
    return isProblem(fields)
      ? undefined
      : contentsOf(line, this.spansOf(line, fields, this.matcher.pattern.columns), this);
  }

  unescape(data: Uint8Array, start: number, end: number, to: number): number {
    return unescapeField(data, start, end, to);
  }

  startKernel(workspace: Workspace): KernelSplitter | undefined {
    return startPatternKernel(workspace, this.matcher, this.outputs);
  }

  private spansOf(
    text: ByteString,
    fields: readonly Span[],
    columns: readonly LogColumn[],
  ): Span[] {
    const line = unsafeView(text);
    const escaped = line.includes(BACKSLASH);
    return columns.map((column) => {
      const field = cutAtQuery(
        line,
        fields[sourceIndex(this.matcher.pattern, column)]!,
        column.cut,
      );
      return escaped ? { ...field, escaped } : field;
    });
  }
}

export function patternFormat(pattern: LogPattern): Format {
  return {
    name: 'log-pattern',
    definition: pattern,
    open: (input) => new PatternSplitter(pattern, input),
  };
}

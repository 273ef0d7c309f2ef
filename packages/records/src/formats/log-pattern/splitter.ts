import { unsafeView } from '@bytestring/bytes-core/unsafe';
import { BACKSLASH } from '../../core/ascii.js';
import {
  type Format,
  type FormatInput,
  isProblem,
  type KernelSplitter,
  type Split,
  type Splitter,
} from '../../core/format.js';
import { LINES } from '../../core/framing.js';
import type { Workspace } from '../../core/kernel/workspace.js';
import {
  type Layout,
  layoutOf,
  nameFinder,
  requireLayout,
  type Shape,
  type Wanted,
} from '../../core/layout.js';
import type { RawRecord } from '../../core/raw-record.js';
import { unescapeField } from './escapes.js';
import { startPatternKernel } from './kernel.js';
import { Matcher } from './matcher.js';
import { type LogColumn, type LogPattern, sourceIndex } from './pattern.js';
import { cutAtQuery } from './request.js';

/** The column that each of `wanted` means. It throws for a name or position that the pattern lacks. */
function findColumns(
  { columns, extras }: LogPattern,
  shape: Shape,
  wanted: readonly Wanted[],
  input: FormatInput,
): LogColumn[] {
  const named = [...columns, ...extras].flatMap((column) =>
    column.names.map((name) => ({ name, column })),
  );
  const names = named.map(({ name }) => name);
  const find = nameFinder(names);
  return wanted.map((each) => {
    const { field } = each;
    const column = typeof field === 'number' ? columns[field] : named[find(field)[0] ?? -1]?.column;
    if (column) return column;
    const all = typeof field === 'number' ? shape : { names, width: names.length };
    return requireLayout(layoutOf(all, [each], false), input.start) as never;
  });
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
    const found = input.wanted && findColumns(pattern, this.shape, input.wanted, input);
    const outputs = (this.outputs = found ? [...new Set(found)] : pattern.columns);
    const slots = found?.map((column) => outputs.indexOf(column)) ?? [];
    this.layout = { ...this.shape, positions: [...outputs.keys()], slots, needed: 0 };
    this.matcher = new Matcher(pattern, input.options.ragged === true);
  }

  split(record: RawRecord): Split {
    if (record.isComment || record.isOnlyBlanks) return undefined;
    const fields = this.matcher.match(record.text);
    if (isProblem(fields)) return fields;
    const line = unsafeView(record.text);
    const escaped = line.includes(BACKSLASH);
    return this.outputs.map((column) => {
      const field = cutAtQuery(
        line,
        fields[sourceIndex(this.matcher.pattern, column)]!,
        column.cut,
      );
      return escaped ? { ...field, escaped } : field;
    });
  }

  unescape(data: Uint8Array, start: number, end: number, to: number): number {
    return unescapeField(data, start, end, to);
  }

  startKernel(workspace: Workspace): KernelSplitter | undefined {
    return startPatternKernel(workspace, this.matcher, this.outputs);
  }
}

export function patternFormat(pattern: LogPattern): Format {
  return {
    name: 'log-pattern',
    definition: pattern,
    open: (input) => new PatternSplitter(pattern, input),
  };
}

import * as B from '@bytestring/bytes-core';
import { BACKSLASH, HASH, QUOTE, SPACE, TAB } from '../../scan/ascii.js';
import type { Block } from '../../scan/block.js';
import type { Format, FormatInput, KernelSplitter, Split, Splitter } from '../../scan/format.js';
import { LINES } from '../../scan/framing.js';
import { MAX_FIELDS, QUOTED } from '../../scan/kernel/memory-map.js';
import type { Workspace } from '../../scan/kernel/workspace.js';
import {
  type Layout,
  layoutFor,
  listNames,
  requireLayout,
  type Shape,
  withDateAndTime,
} from '../../scan/layout.js';
import { contentsOf, type RawRecord, type Span, span } from '../../scan/raw-record.js';
import type { Dialect } from '../../dialect.js';
import {
  ON_INVALID_ADVICE,
  type RowProblem,
  rowProblem,
  excerpt,
  tooManyFields,
  resolveProblem,
} from '../../errors.js';
import { checkWidth } from '../delimited/checks.js';
import { startDelimitedKernel } from '../delimited/kernel.js';
import { type Directive, directiveOf, fieldsOf, undouble } from './fields.js';
import {
  applyMarkers,
  unescapeZeek,
  ZEEK_DEFAULTS,
  zeekDirectiveOf,
  type ZeekSyntax,
} from './zeek.js';

interface ExtendedShape extends Shape {
  readonly delimiter: number | undefined;
  readonly zeek: ZeekSyntax | undefined;
}

interface ExtendedLayout extends Layout {
  /** `undefined` until the first row shows whether tabs or spaces separate the fields. */
  readonly delimiter?: number | undefined;
  readonly zeek?: ZeekSyntax | undefined;
}

const sameNames = (a: readonly string[], b: readonly string[] = []): boolean =>
  a.length === b.length && a.every((name, i) => name === b[i]);

class ExtendedLogSplitter implements Splitter {
  readonly framing = LINES;
  layout: ExtendedLayout | undefined;
  /** The directive's names as they are written, before `mapHeader`. */
  private names: readonly string[] | undefined;
  /** Set once the log has had one of Zeek's directives. */
  private zeek: ZeekSyntax | undefined;

  constructor(private readonly input: FormatInput) {
    const shape = input.start.shape as ExtendedShape | undefined;
    this.names = shape?.names;
    this.zeek = shape?.zeek;
    if (shape)
      this.layout = {
        ...requireLayout(this.layoutFor(shape.names!), input.start),
        delimiter: shape.delimiter,
        zeek: shape.zeek,
      };
  }

  get shape(): ExtendedShape | undefined {
    const { layout, names, zeek } = this;
    return layout && { names, width: layout.width, delimiter: layout.delimiter, zeek };
  }

  split(record: RawRecord): Split {
    const { text } = record;
    if (text.at(0) === HASH) return this.readDirective(text);
    if (record.isComment || record.isWhitespaceOnly) return undefined;
    if (!this.layout) {
      const problem = `expected a #Fields: line before ${excerpt(text)}`;
      return rowProblem(
        'INVALID_SYNTAX',
        problem,
        'skipLines',
        'Check the options format and skipLines.',
      );
    }
    const { delimiter = B.includes(text, TAB) ? TAB : SPACE } = this.layout;
    // Replacing the layout makes the parser start the kernel.
    if (this.layout.delimiter === undefined) this.layout = { ...this.layout, delimiter };
    const fields = this.spansOf(text, delimiter, this.layout.width);
    if (fields.length > MAX_FIELDS) return tooManyFields(MAX_FIELDS);
    const problem = checkWidth(fields, text, this.layout, this.input.options);
    return problem
      ? () => ({ ...resolveProblem(problem), option: 'onInvalid', advice: ON_INVALID_ADVICE })
      : fields;
  }

  unescape(data: Uint8Array, start: number, end: number, to: number): number {
    return (this.zeek ? unescapeZeek : undouble)(data, start, end, to);
  }

  review(block: Block): void {
    const { zeek } = block.layout as ExtendedLayout;
    if (zeek) applyMarkers(block, zeek);
  }

  fieldsOf(
    line: B.ByteString,
    _: B.ByteString,
    { delimiter = SPACE, width }: ExtendedLayout,
  ): B.ByteString[] {
    return contentsOf(line, this.spansOf(line, delimiter, width), this);
  }

  startKernel(workspace: Workspace): KernelSplitter | undefined {
    const { layout } = this;
    const delimiter = layout?.delimiter;
    // With one column, the kernel would treat a line of spaces and tabs as a row.
    if (delimiter === undefined || layout!.width === 1) return undefined;
    for (const byte of [HASH, SPACE, TAB]) workspace.fallbackStarts[byte] = 1;
    // The kernel leaves any row with this byte to the plain splitter.
    const special = this.zeek ? BACKSLASH : delimiter === SPACE && QUOTE;
    const escape = special ? Uint8Array.of(special) : undefined;
    const syntax = { delimiter: Uint8Array.of(delimiter), quote: undefined, escape, trim: false };
    return startDelimitedKernel(workspace, syntax, layout!, [layout!.width, layout!.width]);
  }

  /**
   * IIS does not escape a client's quotes. Quotes are therefore read as plain text if the row has the right
   * number of fields only that way.
   */
  private spansOf(text: B.ByteString, delimiter: number, width: number): Span[] {
    if (this.zeek)
      return fieldsOf(text, delimiter, false).map((field) =>
        B.includes(text.slice(field.start, field.end), BACKSLASH)
          ? span(field.start, field.end, QUOTED, true)
          : field,
      );
    if (delimiter !== SPACE) return fieldsOf(text, delimiter, false);
    const [quoted, plain] = [true, false].map((allowsQuotes) => {
      const fields = fieldsOf(text, SPACE, allowsQuotes);
      return fields.length === width + 1 && text.at(-1) === SPACE ? fields.slice(0, -1) : fields;
    });
    return quoted!.length !== width && plain!.length === width ? plain! : quoted!;
  }

  private readDirective(line: B.ByteString): RowProblem | undefined {
    const fields = directiveOf(line, this.zeek?.separator);
    const setting = fields?.delimiter === undefined ? zeekDirectiveOf(line) : {};
    if (setting) {
      this.zeek = { ...(this.zeek ?? ZEEK_DEFAULTS), ...setting };
      this.layout &&= { ...this.layout, zeek: this.zeek };
    }
    return fields && this.useFields(fields);
  }

  private useFields({ names, delimiter }: Directive): RowProblem | undefined {
    const old = this.names;
    if (names.length > MAX_FIELDS) return tooManyFields(MAX_FIELDS);
    if (
      old &&
      sameNames(names, old) &&
      (delimiter === undefined || delimiter === this.layout!.delimiter)
    )
      return undefined;
    const layout = this.layoutFor(names);
    if ('problem' in layout) return { ...layout, fatal: true };
    const moved = this.input.wanted?.find(
      ({ field }) => typeof field === 'number' && old && old[field] !== names[field],
    );
    if (moved) {
      const problem = `the fields change here, and this position holds a different field: the new fields are ${listNames(names)}`;
      const advice = 'Select the columns by name.';
      return {
        ...rowProblem('AMBIGUOUS_VALUE', problem, undefined, advice),
        column: moved.field,
        fatal: true,
      };
    }
    this.layout = { ...layout, delimiter, zeek: this.zeek };
    this.names = names;
    return undefined;
  }

  private layoutFor(names: readonly string[]): Layout | RowProblem {
    const { options } = this.input;
    const layout = layoutFor({ names, width: names.length }, this.input, false);
    if ('problem' in layout) return layout;
    // The W3C format has all its times in UTC.
    return { ...withDateAndTime(layout, true), isRagged: options.ragged !== false };
  }
}

export const extendedLogFormat: Format = {
  name: 'extended-log',
  mayAddColumns: true,
  open: (input) => new ExtendedLogSplitter(input),
};

/**
 * The dialect of a log whose columns are named by a `#Fields:` line, as in the W3C extended log format of
 * IIS and CloudFront, or by Zeek's `#fields` line. Another such line later in the log sets the names for
 * the rows after it. The columns `date` and `time` are one time, and Zeek's markers and escapes are obeyed.
 *
 * @example
 * const log = utf8('#Version: 1.0\n#Fields: cs-uri-stem sc-status\n/a 200\n');
 * const columns = { path: text('cs-uri-stem'), status: int('sc-status') };
 * [...recordsSync(log, columns, extendedLog)]; // => [{ path: '/a', status: 200 }]
 */
export const extendedLog: Dialect = { format: extendedLogFormat };

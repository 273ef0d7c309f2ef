import type { ByteString } from '@bytestring/bytes-core';
import { latin1String } from '@bytestring/bytes-core/extend';
import type { Dialect } from '../../dialect.js';
import { excerpt, ON_INVALID_ADVICE, rowProblem } from '../../errors.js';
import type { Block } from '../../scan/block.js';
import type {
  Format,
  FormatInput,
  KernelSplitter,
  Sequence,
  Split,
  Splitter,
} from '../../scan/format.js';
import { LINES } from '../../scan/framing.js';
import { KernelModule } from '../../scan/kernel/module.js';
import type { Workspace } from '../../scan/kernel/workspace.js';
import {
  checkNoMapHeader,
  type Layout,
  layoutFor,
  layoutOf,
  requireLayout,
  type Shape,
} from '../../scan/layout.js';
import { contentsOf, type RawRecord, span } from '../../scan/raw-record.js';
import { BINARY } from './binary.generated.js';
import { FULL_WIDTH, PLAIN_WIDTH, PRIORITY_WIDTH } from './cells.js';
import { mendContinuations } from './continuations.js';
import { NAMES, splitLine } from './line.js';
import { Years } from './years.js';

interface SyslogShape extends Shape, Sequence {
  /** The header of the latest row, which the next line may continue. */
  readonly header: Uint8Array | undefined;
}

const module = /* @__PURE__ */ new KernelModule<KernelSplitter>(BINARY);

/** Matches the notes of `journalctl`, such as `-- No entries --`. */
export const isJournalNote = (line: ByteString): boolean =>
  line.length < 200 && /^-- .* --$/.test(latin1String(line));

const shapeOf = (width: number): Shape => ({ names: NAMES.slice(0, width), width });

/** Returns the width of the shortest form that has the columns which are asked for. */
function widthFor({ wanted, tested = [] }: FormatInput): number {
  const fits = (width: number): boolean => {
    const layout = layoutOf(shapeOf(width), wanted ?? tested, false);
    return !('problem' in layout) && layout.slots.every((slot) => slot >= 0);
  };
  return [PLAIN_WIDTH, PRIORITY_WIDTH].find(fits) ?? FULL_WIDTH;
}

/** A row has a cell for every column of the layout, whether it is wanted or not. */
class SyslogSplitter implements Splitter {
  readonly framing = LINES;
  layout: Layout;
  private header: Uint8Array | undefined;
  private readonly sequence: Sequence;
  private readonly years: Years | undefined;

  constructor(private readonly input: FormatInput) {
    const { dialect, start, wanted, wantsOthers } = input;
    checkNoMapHeader(dialect);
    const shape = start.shape as SyslogShape | undefined;
    this.header = shape?.header;
    this.sequence = start.sequence ?? { lastDay: shape?.lastDay };
    this.years = dialect.year === undefined ? undefined : new Years(dialect.year, this.sequence);
    this.layout = this.layoutOf(
      wanted && !wantsOthers ? FULL_WIDTH : Math.max(widthFor(input), shape?.width ?? 0),
    );
  }

  get shape(): SyslogShape {
    const { layout, header, sequence } = this;
    return { ...shapeOf(layout.width), ...sequence, header, isSequential: true };
  }

  split(record: RawRecord): Split {
    const { text } = record;
    if (record.isComment || record.isWhitespaceOnly) return undefined;
    const fields = splitLine(text);
    if (!fields && isJournalNote(text)) return undefined;
    if (!fields)
      return () =>
        rowProblem(
          'INVALID_SYNTAX',
          `the line is not syslog: expected a time, a host and a message in ${excerpt(text)}`,
          'onInvalid',
          ON_INVALID_ADVICE,
        );
    if (fields.length > this.layout.width) this.layout = this.layoutOf(fields.length);
    while (fields.length < this.layout.width) fields.push(span(0, 0));
    return fields;
  }

  review(block: Block): void {
    this.header = mendContinuations(block, this.header);
    this.years?.apply(block);
  }

  /** No field of syslog is unescaped. */
  unescape(data: Uint8Array, start: number, end: number, to: number): number {
    data.copyWithin(to, start, end);
    return to + end - start;
  }

  fieldsOf(line: ByteString): ByteString[] | undefined {
    const fields = splitLine(line);
    return fields && contentsOf(line, fields, this);
  }

  startKernel(workspace: Workspace): KernelSplitter | undefined {
    return workspace.load(module);
  }

  private layoutOf(width: number): Layout {
    const layout = requireLayout(layoutFor(shapeOf(width), this.input, false), this.input.start);
    const slots = layout.slots.map((slot) => layout.positions?.[slot] ?? slot);
    return { ...layout, positions: [...layout.names!.keys()], slots };
  }
}

export const syslogFormat: Format = {
  name: 'syslog',
  mayAddColumns: true,
  open: (input) => new SyslogSplitter(input),
};

/**
 * The dialect of syslog: RFC 5424, and the traditional and ISO forms that rsyslog and `journalctl` write. The columns
 * are `time`, `host`, `program`, `pid` and `message`, then `priority` if the lines have one, and in RFC 5424 also
 * `msgid` and `data`. A time without a year needs the option `year`.
 *
 * @example
 * const log = utf8('Dec 31 23:59:59 web cron[7]: old\nJan  1 00:00:00 web cron[7]: new\n');
 * const [, entry] = recordsSync(log, { time: text(), pid: int() }, { ...syslog, year: 2026 });
 * entry; // => { time: '2027-01-01T00:00:00', pid: 7 }
 */
export const syslog: Dialect = { format: syslogFormat };

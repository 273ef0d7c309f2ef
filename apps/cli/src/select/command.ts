import type { Dialect, RecordError } from '@bytestring/records';
import { UsageError, isUserFacing } from '../errors.js';
import { badRowError, isSkippable } from '../input/advice.js';
import { namesAmong, resolveColumn } from '../input/columns.js';
import { checkConditions, conditionsOf } from '../input/conditions.js';
import { isKeyed } from '../input/formats.js';
import { openInput, checkNotOwnOutput } from '../input/open.js';
import { checkNames, dialectFromFlags } from '../input/options.js';
import { type Table, titleNotices, withTable } from '../input/table.js';
import { printNotice } from '../output/terminal.js';
import { filePrefixer, plural, quoted } from '../output/wording.js';
import { ColumnOutput, delimitedLayout, tableLayout } from './column-output.js';
import { JsonOutput } from './json-output.js';
import type { SelectOptions } from './options.js';
import type { Output } from './output.js';
import { readRows, type RowSink } from './rows.js';

/** Thrown to stop reading once `--limit` is reached. */
class LimitReached extends Error {}

async function outputFor({ format, formulas }: SelectOptions): Promise<Output> {
  if (format === 'json' || format === 'jsonl') return new JsonOutput(format === 'json');
  if (format !== 'table') return new ColumnOutput(delimitedLayout(format, formulas));
  return new ColumnOutput(tableLayout((await import('string-width')).default));
}

class Selection implements RowSink {
  private rows = 0;
  /** The file whose header gives the numbers of columns their meaning. */
  private first: Table | undefined;
  /**
   * The indexes in `--column` of the names not yet seen, either in a file's first rows or in a selected
   * row.
   */
  private readonly unseen: Set<number>;

  constructor(
    private readonly options: SelectOptions,
    private readonly given: Dialect,
    private readonly output: Output,
  ) {
    this.unseen = new Set(options.column?.keys());
  }

  setHeading: RowSink['setHeading'] = (heading) => this.output.setHeading(heading);

  add: RowSink['add'] = (values, line) => {
    const { unseen, options } = this;
    if (this.rows === options.limit) throw new LimitReached();
    if (unseen.size > 0) for (const at of unseen) if (values[at] !== undefined) unseen.delete(at);
    this.output.add(values, line);
    if (++this.rows === options.limit) throw new LimitReached();
  };

  async read(path: string, notify: (message: string) => void): Promise<void> {
    const { options, first } = this;
    const input = openInput(path);
    checkNotOwnOutput(input);
    const asked = [...(options.column ?? []), ...(options.where ?? []).map(({ column }) => column)];
    const by = namesAmong(first ? asked.map((column) => resolveColumn(first, column)) : asked);
    const hasRead = await withTable(
      input,
      this.given,
      by.length > 0 ? { by } : undefined,
      async (table) => {
        await this.readTable(table, notify);
        return true;
      },
    );
    if (!hasRead) notify('The file is empty.');
  }

  private async readTable(table: Table, notify: (message: string) => void): Promise<void> {
    const { options } = this;
    const first = (this.first ??= table);
    const columns = options.column?.map((column) => resolveColumn(first, column));
    let invalid = 0;
    let firstInvalid = undefined as RecordError | undefined;
    const onInvalid = (error: RecordError): void => {
      if (!options.skipInvalid || !isSkippable(error)) throw badRowError(error, table.dialect);
      invalid++;
      firstInvalid ??= error;
    };
    titleNotices(table).forEach(notify);
    columns?.forEach((column, at) => {
      if (!isKeyed(table.dialect) || table.names?.includes(String(column))) this.unseen.delete(at);
    });
    const where = conditionsOf(options, first);
    try {
      await readRows(
        table,
        columns,
        { ...table.dialect, where, onInvalid, onProgress: () => this.output.flush() },
        this,
      );
    } finally {
      if (firstInvalid)
        notify(
          `Skipped ${plural(invalid, 'invalid row')}, first on line ${firstInvalid.line}: ${firstInvalid.problem}.`,
        );
    }
  }

  /** Reports a requested column that never had a value, which is most likely a mistake. */
  checkColumns(): void {
    const [at] = this.unseen;
    if (at === undefined || this.rows === 0) return;
    const message = `No selected row has the field ${quoted(String(this.options.column![at]))}. Check the name.`;
    if (this.rows !== this.options.limit) throw new UsageError(message);
    printNotice(message);
  }
}

export async function select(files: readonly string[], options: SelectOptions): Promise<void> {
  checkNames(options.column ?? [], options);
  checkConditions(options);
  const output = await outputFor(options);
  const selection = new Selection(options, await dialectFromFlags(options), output);
  for (const path of files.length > 0 ? files : ['-']) {
    const inFile = filePrefixer(path, files);
    try {
      await selection.read(path, (message) => printNotice(inFile(message)));
    } catch (error) {
      if (error instanceof LimitReached) break;
      if (isUserFacing(error)) error.message = inFile(error.message);
      output.flushAll();
      throw error;
    }
  }
  output.end();
  selection.checkColumns();
}

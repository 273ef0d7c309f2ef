import * as B from '@bytestring/bytes-core';
import { type Dialect, type RecordError, sniff } from '@bytestring/records';
import { UsageError, isUserFacing } from '../errors.js';
import { noticeText, badRowError, translateError } from '../input/advice.js';
import { checkConditions, conditionsOf } from '../input/conditions.js';
import { contentOf } from '../input/content.js';
import { detectorFor, HEAD_SIZE, isEmpty } from '../input/detection.js';
import { isKeyed } from '../input/formats.js';
import { openInput, readerOf, checkNotOwnOutput } from '../input/open.js';
import { checkNames, fieldOf, dialectFromFlags } from '../input/options.js';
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
    const { options, given } = this;
    const input = openInput(path);
    checkNotOwnOutput(input);
    const reader = readerOf(contentOf(input).source);
    let invalid = 0;
    let firstInvalid = undefined as RecordError | undefined;
    const onInvalid = (error: RecordError): void => {
      // A row with broken quotes is never skipped, because it may contain other rows.
      if (
        !options.skipInvalid ||
        (error.lastLine ?? error.line) > error.line ||
        (error.code === 'UNEXPECTED_END' && error.option === 'quote')
      )
        throw badRowError(error, given, false);
      invalid++;
      firstInvalid ??= error;
    };
    try {
      const head = B.copy(await reader.peek(HEAD_SIZE));
      if (isEmpty(head)) return notify('The file is empty.');
      const query = { by: options.column?.map(fieldOf), where: conditionsOf(options) };
      const sniffed = await sniff(reader, {
        ...given,
        query,
        detectEncoding: given.encoding ? undefined : await detectorFor(head),
      });
      for (const reason of sniffed.reasons)
        if (reason.doubtful) notify(noticeText(reason, sniffed.dialect, given));
      options.column?.forEach((column, at) => {
        if (!isKeyed(sniffed.dialect) || sniffed.names?.includes(String(column)))
          this.unseen.delete(at);
      });
      const dialect = {
        ...sniffed.dialect,
        where: conditionsOf(options, sniffed),
        onInvalid,
        onProgress: () => this.output.flush(),
      };
      await readRows(sniffed, options.column, dialect, this);
    } catch (error) {
      throw translateError(error, given);
    } finally {
      if (firstInvalid)
        notify(
          `Skipped ${plural(invalid, 'invalid row')}, first on line ${firstInvalid.line}: ${firstInvalid.problem}.`,
        );
      await reader.close();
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

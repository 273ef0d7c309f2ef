import { isRepeatable } from '@bytestring/line-io/extend';
import { copyRecords, type RecordError, type RecordInput } from '@bytestring/records';
import { UsageError } from '../errors.js';
import { badRowError, isSkippable } from '../input/advice.js';
import { checkConditions, conditionsOf } from '../input/conditions.js';
import { isKeyed } from '../input/formats.js';
import { checkNames, dialectFromFlags } from '../input/options.js';
import { explained, type Table } from '../input/table.js';
import { withProgress } from '../output/progress.js';
import { RecordOutput } from '../output/records.js';
import { printNotice, stdoutIsFile } from '../output/terminal.js';
import { plural, withName } from '../output/wording.js';
import type { SelectOptions } from './options.js';
import { TableOutput } from './table-output.js';
import { chosenFields, openTables } from './tables.js';

/** If a live input has given no output after this time, the user is told why. */
const HINT_AFTER_MS = 2000;

/** One file as an input of the copy. It counts the bytes that are read and the rows that are skipped. */
class Input implements RecordInput {
  readonly source: RecordInput['source'];
  readonly dialect: RecordInput['dialect'];
  readonly name: string | undefined;
  private skipped: { count: number; readonly first: RecordError } | undefined;

  constructor(
    { source, dialect, name }: Table,
    { skipInvalid }: SelectOptions,
    onBytes: (added: number) => void,
  ) {
    let read = 0;
    [this.source, this.name] = [source, name];
    this.dialect = {
      ...dialect,
      onProgress: ({ bytes }) => onBytes(-read + (read = bytes)),
      onInvalid: (error) => {
        if (!skipInvalid || !isSkippable(error)) throw badRowError(error, dialect);
        (this.skipped ??= { count: 0, first: error }).count++;
      },
    };
  }

  printNotices(): void {
    if (!this.skipped) return;
    const { count, first } = this.skipped;
    const message = `Skipped ${plural(count, 'invalid row')}, first on line ${first.line}: ${first.problem}.`;
    printNotice(withName(message, this.name));
  }
}

/** Returns why the first rows of a live input are held back, if they are. */
function reasonToWait(
  [first]: readonly Table[],
  { format, column, inferTypes }: SelectOptions,
): string | undefined {
  if (!first || isRepeatable(first.source)) return undefined;
  if (inferTypes) return 'Waiting for 1,000 rows, which decide the types.';
  return /sv$/.test(format) && !column && isKeyed(first.dialect)
    ? 'Waiting for 1,000 rows, whose keys decide the header. To print rows at once, list the columns with --column.'
    : undefined;
}

export async function select(files: readonly string[], options: SelectOptions): Promise<void> {
  const { format, formulas, limit, inferTypes } = options;
  checkNames(
    (options.column ?? []).filter((column) => !/^[\d, ]+$/.test(String(column))),
    options,
  );
  checkConditions(options);
  if (inferTypes && !format.startsWith('json'))
    throw new UsageError('--infer-types is for JSON. Add --format json or --format jsonl.');
  const tables = await openTables(
    files.length > 0 ? files : ['-'],
    await dialectFromFlags(options),
    options,
  );
  const isLive = !tables.every(({ source }) => isRepeatable(source));
  const output =
    format === 'table'
      ? new TableOutput((await import('string-width')).default, isLive)
      : new RecordOutput({ format, formulas });

  const reason = reasonToWait(tables, options);
  const hint = reason ? setTimeout(printNotice, HINT_AFTER_MS, reason) : undefined;
  const copy = {
    columns: chosenFields(tables[0], options),
    from: { where: tables[0] && conditionsOf(options, tables[0]) },
    to: output.dialect,
    ...{ limit, inferTypes },
    onColumns(names: readonly string[]) {
      clearTimeout(hint);
      if (output instanceof TableOutput) output.onColumns(names);
    },
  };
  const size = isLive ? undefined : tables.reduce((sum, { input }) => sum + input.size!, 0);
  let inputs: Input[] = [];
  let isComplete = false;
  try {
    await withProgress(
      { size },
      (onBytes) => {
        let total = 0;
        inputs = tables.map(
          (table) => new Input(table, options, (added) => onBytes((total += added))),
        );
        return copyRecords(inputs, output.target, copy);
      },
      stdoutIsFile(),
    );
    isComplete = true;
  } catch (error) {
    throw await explained(error, tables);
  } finally {
    clearTimeout(hint);
    output.end(isComplete);
    for (const input of inputs) input.printNotices();
  }
}

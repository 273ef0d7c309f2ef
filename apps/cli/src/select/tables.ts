// Opens the files of `select`, and finds the columns that its flags mean.
import { isRepeatable, openChunks } from '@bytestring/line-io/extend';
import { follow } from '@bytestring/line-io/node';
import { type Dialect, type Field, sniff } from '@bytestring/records';
import { UsageError } from '../errors.js';
import { column as parseColumn } from '../input/column-flags.js';
import { fieldOf, namesAmong, resolveColumn } from '../input/columns.js';
import { unwrapped } from '../input/container.js';
import { isKeyed } from '../input/formats.js';
import { checkNotOwnOutput, type Input, openInput } from '../input/open.js';
import type { Column } from '../input/options.js';
import { openTable, type Table, titleNotices } from '../input/table.js';
import { printNotice } from '../output/terminal.js';
import { withName } from '../output/wording.js';
import type { SelectOptions } from './options.js';

const isList = (column: Column): column is string => String(column).includes(',');

const fold = (name: string): string => name.trim().toLowerCase();

/** A value of `--column` with commas is a list, unless a column has that very name. */
function listedColumns({ names = [] }: Table, columns: readonly Column[]): Column[] {
  return columns.flatMap((column) => {
    if (!isList(column) || names.some((name) => fold(name) === fold(column))) return [column];
    const parts = column.split(',').map((part) => part.trim());
    if (parts.some((part) => /^(0*|-\d*)$/.test(part)))
      throw new UsageError(`--column ${column} must list names, or numbers from 1.`);
    return parts.map(parseColumn);
  });
}

export function chosenFields(
  first: Table | undefined,
  { column }: SelectOptions,
): Field[] | undefined {
  if (!first || !column) return undefined;
  return listedColumns(first, column).map((each) => fieldOf(resolveColumn(first, each)));
}

function followed({ regular }: Input): Input {
  if (!regular) throw new UsageError('--follow needs a file. A pipe is followed without it.');
  return { source: follow(regular.path) as unknown as Input['source'] };
}

/** The numbers of keys come from the first 100 rows, and not from the one that shows the format. */
async function withAllKeys(table: Table, asked: readonly Column[]): Promise<Table> {
  const { source, dialect } = table;
  const needsKeys =
    listedColumns(table, asked).some((column) => typeof column === 'number') ||
    (asked.some(isList) && isRepeatable(source));
  if (!isKeyed(dialect) || !table.names?.length || !needsKeys) return table;
  return { ...table, ...(await sniff(source, dialect)) };
}

/** Returns the files that are not empty. The first one gives the numbers of columns their meaning. */
export async function openTables(
  paths: readonly string[],
  given: Dialect,
  options: SelectOptions,
): Promise<Table[]> {
  if (options.follow && paths.length > 1) throw new UsageError('--follow takes one file.');
  const tested = (options.where ?? []).map(({ column }) => column);
  const asked = [...(options.column ?? []), ...tested];
  const tables: Table[] = [];
  for (const path of paths) {
    const [first] = tables;
    const name = paths.length > 1 ? path : undefined;
    const opened = openInput(path);
    checkNotOwnOutput(opened);
    const by = namesAmong(
      first
        ? [...listedColumns(first, options.column ?? []), ...tested].map((each) =>
            resolveColumn(first, each),
          )
        : asked.filter((column) => !isList(column)),
    );
    const query = by.length > 0 ? { by } : undefined;
    const input = options.follow ? followed(opened) : opened;
    let table = await openTable(input, name, { ...given, query, live: true }, options);
    if (table && !first) table = await withAllKeys(table, asked);
    if (table) tables.push(table);
    for (const notice of table ? titleNotices(table) : [withName('The file is empty.', name)])
      printNotice(notice);
  }
  if (!options.follow) return tables;
  // Only a pass of its own shows the reader where the file was rotated.
  await openChunks(tables[0]!.source).close();
  return [{ ...tables[0]!, source: unwrapped(follow(paths[0]!), undefined, options) }];
}

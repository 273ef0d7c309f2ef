// Reads the chosen columns of one file, keeping each value exactly as it is written.
import type { Source } from '@bytestring/line-io';
import {
  allColumns,
  type Dialect,
  forEachRecord,
  forEachRow,
  type Sniffed,
  verbatim,
  type Verbatim,
} from '@bytestring/records';
import { fieldOf } from '../input/columns.js';
import { formatName, isKeyed } from '../input/formats.js';
import type { Column } from '../input/options.js';

/** The names of a row's values. The same object is used until the names change. */
export interface Heading {
  readonly names: readonly string[];
  /** Whether the names are only the columns' numbers. */
  readonly isNumbered: boolean;
  /** Whether a row may have only some of the names, as in JSON Lines. */
  readonly isSparse: boolean;
}

export interface RowSink {
  /** Sets the heading for any rows that follow. */
  setHeading(heading: Heading): void;
  add(values: readonly Verbatim[], line: number): void;
}

async function readChosen(
  sniffed: Sniffed<Source>,
  columns: readonly Column[],
  dialect: Dialect,
  sink: RowSink,
): Promise<void> {
  const names = columns.map((column) =>
    typeof column === 'string' ? column : (sniffed.names?.[column - 1] ?? String(column)),
  );
  sink.setHeading({
    names,
    isNumbered: !sniffed.names && columns.every((column) => typeof column === 'number'),
    isSparse: false,
  });
  const wanted = Object.fromEntries(
    columns.map((column, i) => [`column${i}`, verbatim(fieldOf(column))]),
  );
  await forEachRecord(
    sniffed.source,
    wanted,
    (record, line) => sink.add(Object.values(record), line),
    dialect,
  );
}

async function readKeys(source: Source, dialect: Dialect, sink: RowSink): Promise<void> {
  let keys: readonly string[] = [];
  const onHeader = (names: readonly string[]): void =>
    sink.setHeading({ names: (keys = names), isNumbered: false, isSparse: true });
  sink.setHeading({ names: keys, isNumbered: false, isSparse: true });
  await forEachRecord(
    source,
    allColumns({}, verbatim()),
    (record, line) =>
      sink.add(
        keys.map((key) => record[key]),
        line,
      ),
    { ...dialect, onHeader },
  );
}

async function readFields(source: Source, dialect: Dialect, sink: RowSink): Promise<void> {
  let heading: Heading = { names: [], isNumbered: true, isSparse: false };
  const onHeader = (names: readonly string[]): void =>
    sink.setHeading((heading = { ...heading, names, isNumbered: false }));
  const onRow = (row: string[], line: number): void => {
    if (row.length > heading.names.length)
      sink.setHeading(
        (heading = { ...heading, names: row.map((_, i) => heading.names[i] ?? String(i + 1)) }),
      );
    sink.add(row, line);
  };
  await forEachRow(source, onRow, { ...dialect, onHeader });
}

export function readRows(
  sniffed: Sniffed<Source>,
  chosen: readonly Column[] | undefined,
  dialect: Dialect,
  sink: RowSink,
): Promise<void> {
  if (chosen) return readChosen(sniffed, chosen, dialect, sink);
  const hasArrays =
    formatName(dialect) === 'json-lines' && !sniffed.names?.length && sniffed.width > 0;
  return (isKeyed(dialect) && !hasArrays ? readKeys : readFields)(sniffed.source, dialect, sink);
}

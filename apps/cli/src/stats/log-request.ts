// What the flags ask of a log, whose first two columns are no key and value.
import type { Sniffed } from '@bytestring/records';
import { BadUsage } from '../errors.js';
import { formatName, isKeyed } from '../input/formats.js';
import { plural, quoted } from '../output/wording.js';
import type { Choice, Column, Request, StatsOptions } from './options.js';

const LISTED_KEYS = 12;

function listKeys(names: readonly string[]): string {
  const more = names.length > LISTED_KEYS ? ` and ${names.length - LISTED_KEYS} more` : '';
  return names.slice(0, LISTED_KEYS).map(quoted).join(', ') + more;
}

/** A number means the name that `inspect` lists with it, since the position of a field may change. */
function byName(column: Column, names: readonly string[]): Column {
  if (typeof column === 'string') return column;
  const name =
    names.includes(String(column)) && column > names.length ? String(column) : names[column - 1];
  if (name !== undefined) return name;
  throw new BadUsage(
    `There is no column ${column}: the first rows have ${plural(names.length, 'field')}. Give a name.`,
  );
}

export function choiceForLog(
  { dialect, names }: Sniffed<unknown>,
  {
    request: asked,
    isSettled,
    options,
  }: { request: Request; isSettled: boolean; options: StatsOptions },
): Choice {
  // JSON arrays have positions, as a table has.
  if (!names?.length && formatName(dialect) === 'json-lines') return { request: asked };
  const known = names ?? [];
  const lacksKey = isKeyed(dialect) && !isSettled && !(options.key ?? options.by);
  const lacksValue = !isSettled && !(options.count ?? options.value);
  const hasFixedOrder = !isKeyed(dialect) && formatName(dialect) !== 'extended-log';
  const resolve = (column: Column): Column => (hasFixedOrder ? column : byName(column, known));
  const request = {
    by: lacksKey ? [] : asked.by.map(resolve),
    value: lacksValue || asked.value === undefined ? undefined : resolve(asked.value),
  };

  if (lacksKey)
    return {
      request,
      notice: `The rows get one total. To group them, use --by with one of ${listKeys(known)}.`,
    };
  if (!lacksValue) return { request };
  const notice =
    known.includes('size') && hasFixedOrder
      ? 'The requests are counted. For their bytes, use --value size.'
      : 'The rows are counted. To add up a column, name it with --value.';
  return { request, notice };
}

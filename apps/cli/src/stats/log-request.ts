// What the flags ask of a log, whose first two columns are no key and value.
import type { Sniffed } from '@bytestring/records';
import { columnIn } from '../input/columns.js';
import { formatName, isKeyed } from '../input/formats.js';
import type { Column } from '../input/options.js';
import { quoted } from '../output/wording.js';
import type { Choice, Request, StatsOptions } from './options.js';

const LISTED_KEYS = 12;

function listKeys(names: readonly string[]): string {
  const more = names.length > LISTED_KEYS ? ` and ${names.length - LISTED_KEYS} more` : '';
  return names.slice(0, LISTED_KEYS).map(quoted).join(', ') + more;
}

export function choiceForLog(
  sniffed: Sniffed<unknown>,
  {
    request: asked,
    isSettled,
    options,
  }: { request: Request; isSettled: boolean; options: StatsOptions },
): Choice {
  const { dialect, names } = sniffed;
  // JSON arrays have positions, as a table has.
  if (!names?.length && formatName(dialect) === 'json-lines') return { request: asked };
  const known = names ?? [];
  const lacksKey = isKeyed(dialect) && !isSettled && !(options.key ?? options.by);
  const lacksValue = !isSettled && !(options.count ?? options.value);
  const hasFixedOrder = !isKeyed(dialect) && formatName(dialect) !== 'extended-log';
  const resolve = (column: Column): Column => columnIn(sniffed, column);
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

// Chooses the columns to summarize in a log, where columns 1 and 2 are not a useful default key and
// value.
import type { Sniffed } from '@bytestring/records';
import { resolveColumn } from '../input/columns.js';
import { formatName, isKeyed } from '../input/formats.js';
import type { Column } from '../input/options.js';
import { quoted } from '../output/wording.js';
import type { AdaptedRequest, Request, StatsOptions } from './options.js';

const MAX_LISTED_KEYS = 12;

function listKeys(names: readonly string[]): string {
  const more = names.length > MAX_LISTED_KEYS ? ` and ${names.length - MAX_LISTED_KEYS} more` : '';
  return names.slice(0, MAX_LISTED_KEYS).map(quoted).join(', ') + more;
}

export function adaptToLog(
  sniffed: Sniffed<unknown>,
  {
    request: asked,
    isRequestFinal,
    options,
  }: { request: Request; isRequestFinal: boolean; options: StatsOptions },
): AdaptedRequest {
  const { dialect, names } = sniffed;
  // The values of JSON arrays have fixed positions, like the columns of a table.
  if (!names?.length && formatName(dialect) === 'json-lines') return { request: asked };
  const known = names ?? [];
  const lacksKey = isKeyed(dialect) && !isRequestFinal && !(options.key ?? options.by);
  const lacksValue = !isRequestFinal && !(options.count ?? options.value);
  const hasFixedOrder = !isKeyed(dialect) && formatName(dialect) !== 'extended-log';
  const resolve = (column: Column): Column => resolveColumn(sniffed, column);
  const request = {
    by: lacksKey ? [] : asked.by.map(resolve),
    value: lacksValue || asked.value === undefined ? undefined : resolve(asked.value),
  };

  if (lacksKey)
    return {
      request,
      notice: `All rows are summarized together. To group them, use --by with one of ${listKeys(known)}.`,
    };
  if (!lacksValue) return { request };
  const notice =
    known.includes('size') && hasFixedOrder
      ? 'The requests are counted. To add up their sizes in bytes, use --value size.'
      : 'The rows are counted. To add up a column, specify it with --value.';
  return { request, notice };
}

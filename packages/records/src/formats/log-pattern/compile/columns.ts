// The names of a pattern's columns.
import { type LogColumn, type LogPattern, REQUEST_PARTS } from '../pattern.js';
import type { Variable } from './variable.js';

/** For each column name of `accessLog`, the variables that can supply it, in order of preference. */
const STANDARD_NAMES: Readonly<Record<string, readonly string[]>> = {
  host: ['remote_host', 'remote_addr'],
  ident: ['remote_ident'],
  user: ['remote_user'],
  time: ['time_local', 'time_iso8601'],
  method: ['request_method'],
  path: ['request_uri', 'uri'],
  protocol: ['server_protocol'],
  status: ['original_status'],
  size: ['body_bytes_sent', 'bytes_sent'],
  referer: ['http_referer'],
  agent: ['http_user_agent'],
};

/** Apache's `%U%q` is read as one field, since only the `?` in it shows where the path ends. */
export const PATH_AND_QUERY = '%U%q';

export function columnsOf(
  variables: readonly Variable[],
): Pick<LogPattern, 'request' | 'columns' | 'aliases'> {
  const byName = new Map<string, LogColumn & { names: string[] }>();
  function addColumn(name: string, source: LogColumn['source'], cut?: LogColumn['cut']): LogColumn {
    let unique = name;
    for (let count = 2; byName.has(unique); count++) unique = `${name}_${count}`;
    byName.set(unique, { names: [unique], source, cut });
    return byName.get(unique)!;
  }
  const columns = variables.map(({ name }, step) => addColumn(name, step));

  const aliases: LogColumn[] = [];
  function addAlias(name: string, source: LogColumn['source'], cut?: LogColumn['cut']): void {
    if (!byName.has(name)) aliases.push(addColumn(name, source, cut));
  }
  const request = byName.get('request')?.source as number | undefined;
  if (request !== undefined) for (const part of REQUEST_PARTS) addAlias(part, part);
  const joined = variables.findIndex(({ written }) => written === PATH_AND_QUERY);
  if (joined >= 0) {
    addAlias('uri', joined, 'before query');
    addAlias('query', joined, 'from query');
  }
  for (const [standard, candidates] of Object.entries(STANDARD_NAMES)) {
    const column = candidates.map((name) => byName.get(name)).find(Boolean);
    if (!column || byName.has(standard)) continue;
    column.names.push(standard);
    byName.set(standard, column);
  }
  const path = byName.get('path');
  if (path) addAlias('pathname', path.source, 'before query');
  return { request, columns, aliases };
}

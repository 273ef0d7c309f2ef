// Apache's `LogFormat`.
import { excerpt } from '../../../errors.js';
import { timeOf, withTimesJoined } from './apache-times.js';
import { badPattern, type Tokens, type Variable, variableOf } from './variable.js';

/** `%`, then conditions, `<` or `>` and an argument in any order, then a letter. */
const DIRECTIVE = /%([!\d,<>]*)(?:\{([^}]*)\})?([!\d,<>]*)(\^\w\w|[^]|$)/g;
/** The directive before the pattern, the pattern in either kind of quotes, and a nickname or a condition. */
const CONFIGURATION =
  /^\s*(LogFormat\s+|CustomLog\s+(?:"[^"]*"|'[^']*'|[^\s"']+)\s+)?(["'])((?:(?!\2)[^\\]|\\[^])*)\2(\s+[\w-]+|\s+"?(?:env|expr)=.*)?\s*$/i;
const ESCAPES: Readonly<Record<string, string>> = { t: '\t', n: '\n', r: '\r' };

/** The column name for each directive. A directive's argument comes before its letter, as in `{ms}T`. */
const NAMES: Readonly<Record<string, string>> = {
  a: 'remote_addr',
  '{c}a': 'peer_addr',
  A: 'server_addr',
  b: 'body_bytes_sent',
  B: 'body_bytes_sent',
  D: 'request_time_us',
  f: 'request_filename',
  h: 'remote_host',
  '{c}h': 'peer_addr',
  H: 'server_protocol',
  I: 'request_length',
  k: 'connection_requests',
  l: 'remote_ident',
  L: 'log_id',
  '{c}L': 'connection_log_id',
  m: 'request_method',
  O: 'bytes_sent',
  p: 'server_port',
  '{canonical}p': 'server_port',
  '{local}p': 'server_port',
  '{remote}p': 'remote_port',
  P: 'pid',
  '{pid}P': 'pid',
  '{tid}P': 'tid',
  '{hextid}P': 'hextid',
  q: 'query',
  r: 'request',
  R: 'handler',
  s: 'status',
  S: 'bytes_transferred',
  T: 'request_time',
  '{s}T': 'request_time',
  '{ms}T': 'request_time_ms',
  '{us}T': 'request_time_us',
  u: 'remote_user',
  U: 'uri',
  v: 'server_name',
  V: 'http_host',
  X: 'connection_status',
  '^FB': 'first_byte_time_us',
};

/** For a directive whose column is named after its argument, the prefix of that name. */
const PREFIXES: Readonly<Record<string, string>> = {
  i: 'http_',
  o: 'sent_http_',
  C: 'cookie_',
  e: 'env_',
  n: 'note_',
  x: '',
  '^ti': 'trailer_',
  '^to': 'sent_trailer_',
};

function tokensOf(
  written: string,
  argument: string | undefined,
  letter: string,
  isOriginal: boolean,
): Tokens {
  if (letter === '%') return ['%'];
  if (letter === 't') return timeOf(written, argument ?? '');
  if (letter === 's' && isOriginal) return [variableOf(written, 'original_status')];
  const prefix = PREFIXES[letter];
  const name =
    argument && prefix !== undefined
      ? prefix + argument.toLowerCase().replace(/\W/g, '_')
      : NAMES[argument ? `{${argument}}${letter}` : letter];
  if (name === undefined) throw badPattern(`${excerpt(written)} is not a directive of Apache.`);
  return [variableOf(written, name)];
}

function unquoted(pasted: string): string {
  const joined = pasted.replace(/\\\r?\n/g, '');
  const [, keyword, quote, inner, nickname] = CONFIGURATION.exec(joined) ?? [];
  const pattern =
    inner !== undefined && (keyword ?? nickname ?? (quote === "'" || inner.includes('\\"')))
      ? inner
      : joined;
  return pattern.replace(/\\(["'\\tnr])/g, (_, char: string) => ESCAPES[char] ?? char);
}

export function apacheTokens(pasted: string): Tokens {
  const pattern = withTimesJoined(unquoted(pasted));
  const hasFinalStatus = pattern.includes('%>s');
  const tokens: (string | Variable)[] = [];
  let at = 0;
  for (const match of pattern.matchAll(DIRECTIVE)) {
    const [written, before, argument, after, letter] = match;
    const isOriginal = hasFinalStatus && !`${before!}${after!}`.includes('>');
    tokens.push(
      pattern.slice(at, match.index),
      ...tokensOf(written, argument, letter!, isOriginal),
    );
    at = match.index + written.length;
  }
  return [...tokens, pattern.slice(at)];
}

// nginx's `log_format`.
import { type Escaping, type Tokens, variableOf } from './variable.js';

const VARIABLE = /\$(?:\{(\w+)\}|(\w+))/g;
const STRING = String.raw`'(?:[^'\\]|\\[^])*'|"(?:[^"\\]|\\[^])*"`;
const DIRECTIVE = /^\s*log_format\s+\S+\s+(?:escape=(\w+)\s+)?/;
const ESCAPES: Readonly<Record<string, string>> = { t: '\t', n: '\n', r: '\r' };

export const isNginxPattern = (pattern: string): boolean =>
  DIRECTIVE.test(pattern) ||
  (!/^\s*(LogFormat|CustomLog)\s/i.test(pattern) && /\$\{?[a-z_]/i.test(pattern));

export function nginxEscaping(pasted: string): Escaping {
  const [directive, escape] = DIRECTIVE.exec(pasted) ?? [];
  return escape === 'json' || escape === 'none' ? escape : directive ? 'default' : 'unstated';
}

const unescaped = (text: string): string =>
  text.replace(/\\(["'\\tnr])/g, (_, char: string) => ESCAPES[char] ?? char);

/** Extracts the pattern from a whole directive, or from its quoted strings. */
function unquoted(pasted: string): string {
  const text = pasted.replace(DIRECTIVE, '').trim();
  const pieces = text.match(new RegExp(String.raw`${STRING}|#.*|;|[^\s;]+`, 'g')) ?? [];
  const strings = pieces.filter((piece) => !/^[#;]/.test(piece));
  const isQuoted = (piece: string): boolean => new RegExp(`^(?:${STRING})$`).test(piece);
  // `"$request" "$status"` could be two configuration strings, but the quotes are far more likely part of
  // the log.
  const isConfiguration =
    DIRECTIVE.test(pasted) ||
    (strings.every(isQuoted) && (text.startsWith("'") || /;$|\\"/.test(text)));
  if (!isConfiguration) return unescaped(pasted);
  return strings.map((piece) => unescaped(isQuoted(piece) ? piece.slice(1, -1) : piece)).join('');
}

export function nginxTokens(pasted: string): Tokens {
  const pattern = unquoted(pasted);
  const tokens = [];
  let at = 0;
  for (const { 0: written, 1: braced, 2: bare, index } of pattern.matchAll(VARIABLE)) {
    tokens.push(pattern.slice(at, index), variableOf(written, (braced ?? bare!).toLowerCase()));
    at = index + written.length;
  }
  return [...tokens, pattern.slice(at)];
}

/** Quotes a piece of the input for a message, and shortens it if it is long. */
export function quoted(text: string): string {
  return `"${text.length > 40 ? `${text.slice(0, 40)}...` : text}"`;
}

export function plural(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

/** Quotes `text`, if necessary, as one word for a POSIX shell. */
export const shellQuote = (text: string): string =>
  /^[\p{L}\p{N}_./:,=+-]+$/u.test(text) ? text : `'${text.replaceAll("'", `'\\''`)}'`;

export const withName = (message: string, name: string | undefined): string =>
  name === undefined ? message : `${name}: ${message}`;

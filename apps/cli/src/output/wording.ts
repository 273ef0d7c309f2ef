/** Quotes a piece of the input for a message, and shortens it if it is long. */
export function quoted(text: string): string {
  return `"${text.length > 40 ? `${text.slice(0, 40)}...` : text}"`;
}

export function plural(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

/** Returns a function that prefixes a message with `path` if the command has several files. */
export const filePrefixer =
  (path: string, files: readonly string[]) =>
  (message: string): string =>
    files.length > 1 ? `${path}: ${message}` : message;

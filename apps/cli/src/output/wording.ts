/** A piece of the input, for a message. */
export function quoted(text: string): string {
  return `"${text.length > 40 ? `${text.slice(0, 40)}...` : text}"`;
}

export function plural(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

/** Puts the path in front of a message if the command has several files. */
export const aboutFile =
  (path: string, files: readonly string[]) =>
  (message: string): string =>
    files.length > 1 ? `${path}: ${message}` : message;

/** The most characters or bytes of a value that an error message or `console.log` shows. */
export const PREVIEW_LENGTH = 60;

/** Puts `text` in double quotes, with all but printable ASCII escaped. */
export function quote(text: string): string {
  return `"${text.replace(/[^ !#-[\]-~]/g, escape)}"`;
}

function escape(char: string): string {
  const short = 'tnr"\\'['\t\n\r"\\'.indexOf(char)];
  const code = char.charCodeAt(0);
  const wide = code > 0xff;
  return `\\${short ?? (wide ? 'u' : 'x') + code.toString(16).padStart(wide ? 4 : 2, '0')}`;
}

/**
 * Formats a value for an error message. The result is escaped, shortened, and safe to print to a
 * terminal.
 */
export function describe(value: unknown): string {
  if (typeof value === 'string') {
    return quote(value.slice(0, PREVIEW_LENGTH)) + (value.length > PREVIEW_LENGTH ? '...' : '');
  }
  return Object(value) === value
    ? Object.prototype.toString.call(value).slice(8, -1)
    : String(value) + (typeof value === 'bigint' ? 'n' : '');
}

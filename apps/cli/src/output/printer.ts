import { printText } from './terminal.js';

const PRINTED_AT_ONCE = 65_536;
/** Escapes can make text six times as long, so a longer one is escaped and printed in slices. */
export const LONGEST_SLICE = 16_384;

/** Gathers text for standard output, in a bounded amount of memory. */
export class Printer {
  private text = '';

  add(text: string): void {
    if ((this.text += text).length >= PRINTED_AT_ONCE) this.flush();
  }

  /** Adds what `escape` makes of `text`. No slice ends within a character, or after the character `joiner`. */
  addEscaped(text: string, escape: (slice: string) => string, joiner?: string): void {
    let start = 0;
    while (text.length - start > LONGEST_SLICE) {
      let end = start + LONGEST_SLICE;
      while (end < text.length && text[end - 1] === joiner) end++;
      if (text.codePointAt(end - 1)! > 0xffff) end++;
      this.add(escape(text.slice(start, end)));
      start = end;
    }
    this.add(escape(text.slice(start)));
  }

  flush(): void {
    printText(this.text);
    this.text = '';
  }
}

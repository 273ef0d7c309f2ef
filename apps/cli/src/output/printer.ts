import { printText } from './terminal.js';

const FLUSH_THRESHOLD = 65_536;
/** Escaping can make text six times as long, so longer text is escaped and printed in slices. */
export const MAX_SLICE_LENGTH = 16_384;

/** Buffers text for standard output, using a bounded amount of memory. */
export class Printer {
  private text = '';

  add(text: string): void {
    if ((this.text += text).length >= FLUSH_THRESHOLD) this.flush();
  }

  /**
   * Adds `text`, escaped with `escape`. A slice never ends inside a surrogate pair, or directly after the
   * character `joiner`.
   */
  addEscaped(text: string, escape: (slice: string) => string, joiner?: string): void {
    let start = 0;
    while (text.length - start > MAX_SLICE_LENGTH) {
      let end = start + MAX_SLICE_LENGTH;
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

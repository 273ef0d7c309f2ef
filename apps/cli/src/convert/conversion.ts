import * as B from '@bytestring/bytes-core';
import type { ByteString } from '@bytestring/bytes-core';
import { latin1String } from '@bytestring/bytes-core/extend';
import {
  createEncoder,
  createTranscoder,
  decodeUtf8,
  type InvalidBytes,
  type UnencodableChar,
} from '@bytestring/text-convert';
import { hexBytes, isUnicode, isWide } from '../input/encodings.js';
import { DataError } from '../errors.js';
import { escapeControls } from '../output/terminal.js';
import { lineEndConverter } from './line-ends.js';
import type { ConvertOptions } from './options.js';
import type { Plan } from './plan.js';

const countLineFeeds = (text: string): number => text.split('\n').length - 1;

/** Converts chunks, and counts the sequences that it could not convert. */
export class Conversion {
  errorCount = 0;
  private readonly transcoder;
  private readonly encoder;
  private readonly changeLineEnds;
  /** The current input chunk and output text, and where each starts. Used to find the line of an error. */
  private readonly read = { chunk: B.empty, offset: 0, line: 1 };
  private readonly written = { text: '', offset: 0, line: 1 };

  constructor(
    private readonly plan: Plan,
    private readonly options: ConvertOptions,
    private readonly forTerminal: boolean,
  ) {
    this.transcoder = createTranscoder(plan.from.encoding, {
      bom: 'strip',
      onError: (invalid) => this.onInvalid(invalid),
    });
    this.encoder = createEncoder(plan.to.encoding, {
      bom: plan.addsBom ? 'add' : 'keep',
      onError: (unencodable) => this.onUnencodable(unencodable),
    });
    this.changeLineEnds = lineEndConverter(options.newline);
  }

  /** Converts one chunk. Pass `undefined` at the end of the input. */
  push(chunk: ByteString | undefined): ByteString {
    const { read, transcoder, plan, options } = this;
    read.chunk = chunk ?? B.empty;
    if (plan.keepsBytes && !this.forTerminal)
      return B.latin1(this.changeLineEnds(latin1String(read.chunk)));
    const utf8 = chunk ? transcoder.write(chunk) : transcoder.end();
    read.offset += read.chunk.length;
    if (!isWide(plan.from)) read.line += B.count(read.chunk, 0x0a);
    const finished =
      plan.to.name === 'utf-8' && !plan.addsBom && options.newline === 'keep' && !this.forTerminal;
    return finished
      ? utf8
      : this.encode(this.changeLineEnds(decodeUtf8(utf8)), chunk === undefined);
  }

  private encode(text: string, last: boolean): ByteString {
    const { written, encoder } = this;
    written.text = text;
    const bytes = B.append(encoder.write(text), last ? encoder.end() : B.empty);
    written.offset += text.length;
    if (!isUnicode(this.plan.to)) written.line += countLineFeeds(text);
    return this.forTerminal ? B.utf8(escapeControls(text, '\t\n')) : bytes;
  }

  private onInvalid({ bytes, offset }: InvalidBytes): string {
    // Invalid bytes are normally kept, but a terminal could treat them as control characters.
    if (this.plan.keepsBytes) return `\\x${hexBytes(bytes).replaceAll(' ', '\\x')}`;
    const { name } = this.plan.from;
    return this.handleError(isUnicode(this.plan.to) ? '\ufffd' : '?', () => {
      const line =
        this.read.line + B.count(B.take(this.read.chunk, offset - this.read.offset), 0x0a);
      const place = isWide(this.plan.from) ? `Offset ${offset}` : `Line ${line}, offset ${offset}`;
      return `${place}: ${hexBytes(bytes)} is not valid ${name}. Specify the encoding with --from, or use --on-error.`;
    });
  }

  private onUnencodable({ char, offset }: UnencodableChar): string {
    return this.handleError('?', () => {
      const line =
        this.written.line +
        countLineFeeds(this.written.text.slice(0, Math.max(offset - this.written.offset, 0)));
      const code = char.codePointAt(0)!.toString(16).toUpperCase().padStart(4, '0');
      return `Line ${line}: ${this.plan.to.name} cannot encode "${char}" (U+${code}). Choose another encoding with --to, or use --on-error.`;
    });
  }

  private handleError(replacement: string, explain: () => string): string {
    if (this.options.onError === 'fail') throw new DataError(explain());
    this.errorCount++;
    return this.options.onError === 'replace' ? replacement : '';
  }
}

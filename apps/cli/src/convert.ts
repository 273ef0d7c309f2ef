import * as B from '@bytestring/bytes-core';
import type { ByteString } from '@bytestring/bytes-core';
import { Reader, Writer } from '@bytestring/line-io';
import { stdout } from '@bytestring/line-io/node';
import {
  createEncoder,
  createTranscoder,
  decode,
  decodeUtf8,
  type InvalidBytes,
  sniffBom,
  tryEncode,
  type UnencodableChar,
} from '@bytestring/text-convert';
import { hexBytes, isWide, type NamedEncoding, resolveEncoding } from './encodings.js';
import { BadData, BadUsage } from './faults.js';
import { openInput, refuseOwnOutput } from './input.js';
import { withProgress } from './progress.js';
import { replaceFile } from './replace-file.js';
import { escapeControls, printNotice, stdoutIsTerminal } from './terminal.js';
import { plural } from './wording.js';

export interface ConvertOptions {
  readonly from?: string;
  readonly to: string;
  readonly newline: 'keep' | 'lf' | 'crlf' | 'cr';
  readonly bom?: 'keep' | 'add' | 'strip';
  readonly onError: 'fail' | 'replace' | 'ignore';
  readonly output?: string;
  readonly inPlace?: boolean;
}

interface Plan {
  readonly from: NamedEncoding;
  readonly to: NamedEncoding;
  readonly addsBom: boolean;
}

/** `utf-16` and `utf-32` leave the byte order to a mark. It is little-endian without one. */
const unordered = (label: string): string | undefined =>
  /^utf(16|32)$/i.exec(label.trim().replace(/[-_]/g, ''))?.[1];

const isUnicode = ({ name }: NamedEncoding): boolean => name.startsWith('utf-');

const BOM = '\ufeff';

const hasBom = ({ encoding }: NamedEncoding): boolean => tryEncode(BOM, encoding).ok;

async function makePlan(head: ByteString, options: ConvertOptions): Promise<Plan> {
  const found = sniffBom(head)?.encoding;
  const [fromWidth, toWidth] = [options.from && unordered(options.from), unordered(options.to)];
  const fromLabel = fromWidth
    ? `utf-${fromWidth}${found === `utf-${fromWidth}be` ? 'be' : 'le'}`
    : (options.from ?? found ?? 'utf-8');
  const from = await resolveEncoding(fromLabel, '--from');
  const to = await resolveEncoding(toWidth ? `utf-${toWidth}le` : options.to, '--to');
  if (found && found !== from.name)
    printNotice(
      `The input starts with the byte order mark of ${found}, but is read as ${from.name}.`,
    );
  if (options.bom === 'add' && !hasBom(to))
    throw new BadUsage(`${to.name} has no byte order mark to add.`);

  // As in iconv, a mark that only told the byte order is used up, and any other is a character.
  const usedUp = Boolean(fromWidth) || (options.from === undefined && found !== 'utf-8');
  const had = decode(head, from.encoding, { onError: 'replace' }).startsWith(BOM);
  const wanted = {
    add: true,
    strip: false,
    keep: had,
    unset: (toWidth !== undefined && head.length > 0) || (had && !usedUp),
  };
  return { from, to, addsBom: hasBom(to) && wanted[options.bom ?? 'unset'] };
}

/** Gives every line end one style. A CR that ends a chunk is paired with an LF that starts the next. */
function lineEndChanger(style: ConvertOptions['newline']): (text: string) => string {
  if (style === 'keep') return (text) => text;
  const end = { lf: '\n', crlf: '\r\n', cr: '\r' }[style];
  let afterCr = false;
  return (text) => {
    const rest = afterCr && text.startsWith('\n') ? text.slice(1) : text;
    if (text !== '') afterCr = text.endsWith('\r');
    return rest.replace(/\r\n?|\n/g, end);
  };
}

const lineFeeds = (text: string): number => text.split('\n').length - 1;

/** Converts chunks, and keeps count of what it could not convert. */
class Conversion {
  faults = 0;
  private readonly transcoder;
  private readonly encoder;
  private readonly changeLineEnds;
  /** Where the bytes and the text in hand start, to find the line of a fault. */
  private readonly read = { chunk: B.empty, offset: 0, line: 1 };
  private readonly written = { text: '', offset: 0, line: 1 };

  constructor(
    private readonly plan: Plan,
    private readonly options: ConvertOptions,
    private readonly forTerminal: boolean,
  ) {
    this.transcoder = createTranscoder(plan.from.encoding, {
      bom: 'strip',
      onError: (fault) => this.onInvalid(fault),
    });
    this.encoder = createEncoder(plan.to.encoding, {
      bom: plan.addsBom ? 'add' : 'keep',
      onError: (fault) => this.onUnencodable(fault),
    });
    this.changeLineEnds = lineEndChanger(options.newline);
  }

  /** Takes `undefined` for the end of the input. */
  push(chunk: ByteString | undefined): ByteString {
    const { read, transcoder, plan, options } = this;
    read.chunk = chunk ?? B.empty;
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
    if (!isUnicode(this.plan.to)) written.line += lineFeeds(text);
    return this.forTerminal ? B.utf8(escapeControls(text, '\t\n')) : bytes;
  }

  private onInvalid({ bytes, offset }: InvalidBytes): string {
    const { name } = this.plan.from;
    return this.tolerate(isUnicode(this.plan.to) ? '\ufffd' : '?', () => {
      const line =
        this.read.line + B.count(B.take(this.read.chunk, offset - this.read.offset), 0x0a);
      const place = isWide(this.plan.from) ? `Offset ${offset}` : `Line ${line}, offset ${offset}`;
      return `${place}: ${hexBytes(bytes)} is not valid ${name}. Name the encoding with --from, or use --on-error.`;
    });
  }

  private onUnencodable({ char, offset }: UnencodableChar): string {
    return this.tolerate('?', () => {
      const line =
        this.written.line +
        lineFeeds(this.written.text.slice(0, Math.max(offset - this.written.offset, 0)));
      const code = char.codePointAt(0)!.toString(16).toUpperCase().padStart(4, '0');
      return `Line ${line}: ${this.plan.to.name} has no "${char}" (U+${code}). Choose another --to, or use --on-error.`;
    });
  }

  private tolerate(replacement: string, explain: () => string): string {
    if (this.options.onError === 'fail') throw new BadData(explain());
    this.faults++;
    return this.options.onError === 'replace' ? replacement : '';
  }
}

export async function convert(path: string | undefined, options: ConvertOptions): Promise<void> {
  const input = openInput(path);
  const target = options.inPlace
    ? input.regular?.path
    : options.output === '-'
      ? undefined
      : options.output;
  if (options.inPlace && target === undefined)
    throw new BadUsage('--in-place needs a regular file.');
  if (target === undefined) refuseOwnOutput(input);
  const forTerminal = target === undefined && stdoutIsTerminal();

  // A regular file never blocks, and is read faster without the thread pool.
  const reader = new Reader(
    input.regular ? { [Symbol.iterator]: () => input.source[Symbol.iterator]() } : input.source,
  );
  try {
    const conversion = new Conversion(
      await makePlan(await reader.peek(4), options),
      options,
      forTerminal,
    );
    await withProgress(
      input,
      async (onBytes) => {
        async function* converted(): AsyncGenerator<ByteString> {
          for await (const chunk of reader) {
            yield conversion.push(chunk);
            onBytes(reader.position);
          }
          yield conversion.push(undefined);
        }
        if (target === undefined) await new Writer(stdout(), { bufferSize: 0 }).write(converted());
        else await replaceFile(target, converted());
      },
      !forTerminal,
    );
    if (conversion.faults > 0) {
      printNotice(
        `${options.onError === 'replace' ? 'Replaced' : 'Dropped'} ${plural(conversion.faults, 'sequence')} that could not be converted.`,
      );
    }
  } finally {
    await reader.close();
  }
}

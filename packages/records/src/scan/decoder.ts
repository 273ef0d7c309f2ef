import * as B from '@bytestring/bytes-core';
import type { ByteString } from '@bytestring/bytes-core';
import { bomIsUndecided, findBom } from '@bytestring/bytes-core/extend';
import type { Coder, DecodeOptions, Encoding } from '@bytestring/text-convert';

/** Returns a converter from `encoding` to UTF-8. Invalid input becomes bytes that are not valid UTF-8. */
export type CreateTranscoder = (
  encoding: Encoding,
  bom: DecodeOptions['bom'],
) => Coder<ByteString, ByteString>;

export function encodingName(encoding: Encoding = 'utf-8'): string {
  if (encoding === 'utf-8') return encoding;
  const name = typeof encoding === 'string' ? encoding : encoding.name;
  return /^utf[-_]?8([-_]?sig)?$/i.test(name) ? 'utf-8' : name;
}

/**
 * Converts the input to UTF-8 without a byte order mark. UTF-8 input is passed through without validation.
 */
export class Decoder {
  name: string;
  bomLength = 0;
  /** The first bytes, while they may still be a byte order mark. */
  private head: ByteString | undefined;
  private transcoder: Coder<ByteString, ByteString> | undefined;

  constructor(
    private encoding: Encoding | undefined,
    atFileStart: boolean,
    private readonly createTranscoder: CreateTranscoder,
  ) {
    this.name = encodingName(encoding);
    this.head = atFileStart ? B.empty : undefined;
    // Only the GB18030 transcoder recognises that encoding's byte order mark, so it is told to strip it.
    this.transcoder = this.transcoderFor(encoding ?? 'utf-8', atFileStart ? 'strip' : 'keep');
  }

  get transcodes(): boolean {
    return this.transcoder !== undefined;
  }

  /** Decodes the next chunk. `undefined` means the end of the input. */
  push(chunk: ByteString | undefined, isLast = chunk === undefined): ByteString {
    const body = this.afterBom(chunk ?? B.empty, isLast);
    const { transcoder } = this;
    if (!transcoder) return body;
    const written = transcoder.write(body);
    return isLast ? B.append(written, transcoder.end()) : written;
  }

  /**
   * Prepares for another file. If that file has no byte order mark, it keeps the previous file's encoding.
   */
  restart(): void {
    this.head = B.empty;
    this.bomLength = 0;
    this.transcoder = this.transcoderFor(this.encoding ?? 'utf-8', 'strip');
  }

  private afterBom(chunk: ByteString, last: boolean): ByteString {
    if (this.head === undefined) return chunk;
    const head = B.append(this.head, chunk);
    if (!last && bomIsUndecided(head)) {
      this.head = B.copy(head);
      return B.empty;
    }
    this.head = undefined;
    const bom = findBom(head);
    if (!bom) return head;
    this.name = this.encoding = bom.encoding;
    this.bomLength = bom.length;
    this.transcoder = this.transcoderFor(bom.encoding, 'keep');
    return B.drop(head, bom.length);
  }

  private transcoderFor(
    encoding: Encoding,
    bom: DecodeOptions['bom'],
  ): Coder<ByteString, ByteString> | undefined {
    return encodingName(encoding) === 'utf-8' ? undefined : this.createTranscoder(encoding, bom);
  }
}

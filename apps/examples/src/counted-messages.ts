// Messages as in the Language Server Protocol: header lines, an empty line, and a counted body.
import { type ByteString, utf8 } from '@bytestring/bytes-core';
import * as C from '@bytestring/char8';
import { Reader, Writer } from '@bytestring/line-io';
import { parseWord16 } from '@bytestring/numeric-read';
import type { Socket } from 'node:net';

export class Connection {
  private readonly reader: Reader;
  private readonly writer: Writer;

  constructor(socket: Socket) {
    this.reader = new Reader(socket, { maxLineLength: 1024 });
    this.writer = new Writer(socket, { newline: 'crlf' });
  }

  async send(body: ByteString): Promise<void> {
    await this.writer.writeLine(utf8(`Content-Length: ${body.length}`));
    await this.writer.writeLine();
    await this.writer.write(body);
    await this.writer.flush();
  }

  /** The next body, or `undefined` if the other side has finished. */
  async receive(): Promise<ByteString | undefined> {
    if (await this.reader.isEOF()) return undefined;
    let length;
    for (let line; (line = await this.reader.readLine())?.length;) {
      const header = C.splitOnce(line, ':');
      if (header && C.equalsIgnoreCase(header[0], 'content-length'))
        length = parseWord16(C.strip(header[1]));
    }
    if (!length) throw new Error('The message has no Content-Length.');
    if (!length.ok) throw length.error;
    return this.reader.readExact(length.value);
  }

  close(): Promise<void> {
    return this.writer.close();
  }
}

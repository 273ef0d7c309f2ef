// The runtime's own conversions, for where there is `node:buffer`. They check nothing.
import type { Buffer } from 'node:buffer';
import { between, type ByteString } from '../type/byte-string.js';
import { allocate } from '../type/memory.js';
import { native, nodeVersion } from '../type/native.js';

/** The encodings of `Buffer`. */
export type NativeEncoding = 'utf8' | 'utf16le' | 'latin1' | 'hex' | 'base64' | 'base64url';

/** Conversions by the runtime, which accept invalid input without a word. */
export interface NativeText {
  /** `bytes` as a string. */
  read(bytes: ByteString, encoding: NativeEncoding): string;
  /** As much of `text` as is understood, in at most `room` bytes. `room` must be below 2^31. */
  write(text: string, encoding: NativeEncoding, room: number): ByteString;
}

/** Only a small array is remembered strongly, so that no large one is kept alive. */
const LARGEST_REMEMBERED = 65_536;

/** `Buffer` mishandles positions past 2^31, so a value in a longer array gets a view of its own. */
const LARGEST_SLICED = 2 ** 30;

/** Below this, `transcode` costs more to call than it saves. */
const TRANSCODE_THRESHOLD = 512;

/** The methods behind `toString`. They are undocumented, but save a third of the time on a short value. */
type Slices = Partial<
  Record<'utf8Slice' | 'latin1Slice' | 'hexSlice', (start: number, end: number) => string>
>;

function slice(
  buffer: Buffer & Slices,
  encoding: NativeEncoding,
  start: number,
  end: number,
): string {
  if (encoding === 'utf8' && buffer.utf8Slice) return buffer.utf8Slice(start, end);
  if (encoding === 'latin1' && buffer.latin1Slice) return buffer.latin1Slice(start, end);
  if (encoding === 'hex' && buffer.hexSlice) return buffer.hexSlice(start, end);
  return buffer.toString(encoding, start, end);
}

/**
 * Node 24.21 decodes UTF-8 with vector instructions. Older versions leave it to V8, which takes ten times
 * as long as `transcode` on text that is not ASCII.
 */
function hasVectorDecoder(): boolean {
  const [major = 0, minor = 0] = nodeVersion();
  return major >= 26 || (major === 24 && minor >= 21);
}

function create({ Buffer, transcode, isUtf8 }: NonNullable<typeof native>): NativeText {
  const prefersTranscode = Boolean(transcode) && !hasVectorDecoder();
  // Neighbouring values share an array, so a view of the last one is usually the right one.
  let latestData: Uint8Array | undefined;
  let latestBuffer: Buffer;

  function over({ data }: ByteString): Buffer {
    if (data !== latestData) {
      latestData = data;
      latestBuffer = Buffer.from(data.buffer, data.byteOffset, data.length);
    }
    return latestBuffer;
  }
  const largeViews = new WeakMap<Uint8Array, Buffer>();
  function overLarge(data: Uint8Array): Buffer {
    let view = largeViews.get(data);
    if (!view)
      largeViews.set(data, (view = Buffer.from(data.buffer, data.byteOffset, data.length)));
    return view;
  }
  const exactly = ({ data, start, length }: ByteString): Buffer =>
    Buffer.from(data.buffer, data.byteOffset + start, length);

  return {
    read(bytes, encoding) {
      const { data, start, length } = bytes;
      if (
        encoding === 'utf8' &&
        length > TRANSCODE_THRESHOLD &&
        prefersTranscode &&
        isUtf8(exactly(bytes))
      ) {
        return transcode(exactly(bytes), 'utf8', 'utf16le').toString('utf16le');
      }
      if (data.length > LARGEST_SLICED) return exactly(bytes).toString(encoding);
      const buffer = data.length > LARGEST_REMEMBERED ? overLarge(data) : over(bytes);
      return slice(buffer, encoding, start, start + length);
    },
    write(text, encoding, room) {
      const result = allocate(room);
      const written =
        result.data.length > room
          ? over(result).write(text, result.start, room, encoding)
          : exactly(result).write(text, encoding);
      return between(result, 0, written);
    },
  };
}

/** `undefined` where the runtime has no `node:buffer`. */
export const nativeText: NativeText | undefined = /* @__PURE__ */ (() =>
  native && create(native))();

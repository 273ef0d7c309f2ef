// The runtime's own text conversions, for runtimes that have `node:buffer`. They do not validate their
// input.
import type { Buffer } from 'node:buffer';
import { between, type ByteString } from '../type/byte-string.js';
import { allocate } from '../type/memory.js';
import { native, nodeVersion } from '../type/native.js';

/** The encodings of `Buffer`. */
export type NativeEncoding = 'utf8' | 'utf16le' | 'latin1' | 'hex' | 'base64' | 'base64url';

/** Conversions by the runtime, which silently accept invalid input. */
export interface NativeText {
  /** Converts `bytes` to a string. */
  read(bytes: ByteString, encoding: NativeEncoding): string;
  /**
   * Converts as much of `text` as the runtime accepts, to at most `maxLength` bytes. `maxLength` must
   * be below 2^31.
   */
  write(text: string, encoding: NativeEncoding, maxLength: number): ByteString;
}

/**
 * The cache holds a strong reference only to an array of up to this length, so it keeps no large array
 * alive.
 */
const MAX_CACHED_LENGTH = 65_536;

/** `Buffer` mishandles positions past 2^31, so a value in an array longer than this gets its own view. */
const MAX_SLICED_LENGTH = 2 ** 30;

/** Below this length, calling `transcode` costs more than it saves. */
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
  // Consecutive values usually share an array, so the view of the last array can usually be reused.
  let latestData: Uint8Array | undefined;
  let latestBuffer: Buffer;

  function bufferOver({ data }: ByteString): Buffer {
    if (data !== latestData) {
      latestData = data;
      latestBuffer = Buffer.from(data.buffer, data.byteOffset, data.length);
    }
    return latestBuffer;
  }
  const largeViews = new WeakMap<Uint8Array, Buffer>();
  function bufferOverLarge(data: Uint8Array): Buffer {
    let view = largeViews.get(data);
    if (!view)
      largeViews.set(data, (view = Buffer.from(data.buffer, data.byteOffset, data.length)));
    return view;
  }
  const exactBuffer = ({ data, start, length }: ByteString): Buffer =>
    Buffer.from(data.buffer, data.byteOffset + start, length);

  return {
    read(bytes, encoding) {
      const { data, start, length } = bytes;
      if (
        encoding === 'utf8' &&
        length > TRANSCODE_THRESHOLD &&
        prefersTranscode &&
        isUtf8(exactBuffer(bytes))
      ) {
        return transcode(exactBuffer(bytes), 'utf8', 'utf16le').toString('utf16le');
      }
      if (data.length > MAX_SLICED_LENGTH) return exactBuffer(bytes).toString(encoding);
      const buffer = data.length > MAX_CACHED_LENGTH ? bufferOverLarge(data) : bufferOver(bytes);
      return slice(buffer, encoding, start, start + length);
    },
    write(text, encoding, maxLength) {
      const result = allocate(maxLength);
      const written =
        result.data.length > maxLength
          ? bufferOver(result).write(text, result.start, maxLength, encoding)
          : exactBuffer(result).write(text, encoding);
      return between(result, 0, written);
    },
  };
}

/** The runtime's conversions, or `undefined` if the runtime has no `node:buffer`. */
export const nativeText: NativeText | undefined = /* @__PURE__ */ (() =>
  native && create(native))();

import type { BlobLike, Source } from './source.js';

/** `FileReader` waits for a timer on each read, so a slice is larger than the chunk of a stream. */
const SLICE_SIZE = 262_144;

async function* readSlices(blob: Blob): AsyncGenerator<ArrayBuffer> {
  for (let start = 0; start < blob.size; start += SLICE_SIZE) {
    const reader = new FileReader();
    await new Promise((resolve) => {
      reader.onloadend = resolve;
      reader.readAsArrayBuffer(blob.slice(start, start + SLICE_SIZE));
    });
    if (reader.error) throw reader.error;
    yield reader.result as ArrayBuffer;
  }
}

/** Returns the stream of a blob. A blob that has none, as in jsdom, is read one slice at a time. */
export const chunksOfBlob = (blob: Partial<BlobLike>): Source =>
  blob.stream ? (blob.stream() as Source) : readSlices(blob as Blob);

// Reads a file of 200 MB in a page, and shows how the reading ended and whether the page was painted.
import { forEachLine } from '@bytestring/line-io';

const TIMEOUT_MS = 500;

const part = new Blob(['line\n'.repeat(200_000)]);
const file = new File(Array<Blob>(200).fill(part), 'large.log');

let frames = 0;
const countFrame = (): number => (frames++, requestAnimationFrame(countFrame));

let isStarted = false;
let length = 0;
const stopping = new AbortController();
// The clock starts at the first line, because opening the file takes several tasks anyway.
const ending = await forEachLine(
  file,
  (line) => {
    length += String(line).length;
    if (isStarted) return;
    isStarted = true;
    countFrame();
    const timeout = AbortSignal.timeout(TIMEOUT_MS);
    timeout.onabort = () => stopping.abort(timeout.reason);
  },
  { signal: stopping.signal },
).then(
  () => `read ${length} characters`,
  (error: unknown) => (error as Error).name,
);
document.querySelector('output')!.textContent = `${ending}, ${frames > 5 ? 'painted' : 'frozen'}`;

// For a page with an <input type="file">, a <progress> and an <output>. It checks a table, gzipped or not.
import { decompressed, double, forEachRecord } from 'bytestring';

const input = document.querySelector('input')!;
const progress = document.querySelector('progress')!;
const output = document.querySelector('output')!;

async function report(file: File): Promise<string> {
  let total = 0;
  const count = await forEachRecord(
    decompressed(file),
    { amount: double() },
    ({ amount }) => (total += amount),
    { onProgress: ({ bytes }) => (progress.value = bytes / file.size) },
  );
  return `${count} rows add up to ${total}`;
}

input.addEventListener('change', () => {
  const file = input.files?.[0];
  if (file)
    void report(file)
      .catch(String)
      .then((text) => (output.textContent = text));
});

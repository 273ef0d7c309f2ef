// For a page with an <input type="file"> and an <output>. It counts the lines of a log, gzipped or not.
import { decompressed, forEachLine, includes } from '@bytestring/prelude';

const input = document.querySelector('input')!;
const output = document.querySelector('output')!;

async function report(file: File): Promise<string> {
  let errors = 0;
  const count = await forEachLine(
    decompressed(file),
    (line) => (errors += Number(includes(line, 'ERROR'))),
  );
  return `${errors} errors in ${count} lines`;
}

input.addEventListener('change', () => {
  const file = input.files?.[0];
  if (file)
    void report(file)
      .catch(String)
      .then((text) => (output.textContent = text));
});

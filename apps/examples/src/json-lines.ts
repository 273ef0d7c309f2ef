import { textLines } from '@bytestring/line-io';

/** The values of a JSON Lines resource, as they arrive. Stopping early cancels the download. */
export async function* fetchJsonLines(url: string): AsyncGenerator {
  const response = await fetch(url);
  if (!response.ok || !response.body) throw new Error(`${url} answered ${response.status}.`);

  let number = 0;
  for await (const line of textLines(response.body, { maxLineLength: 1_000_000 })) {
    number++;
    if (line.trim() !== '') yield parseLine(line, number);
  }
}

function parseLine(line: string, number: number): unknown {
  try {
    return JSON.parse(line);
  } catch (cause) {
    throw new Error(`Line ${number} is not JSON.`, { cause });
  }
}

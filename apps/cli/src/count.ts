import * as B from '@bytestring/bytes-core';
import { countWords } from '@bytestring/char8';
import { fleetingChunks, metered, openInput } from './input.js';
import { withProgress } from './progress.js';
import { printText, toJson } from './terminal.js';

export interface CountOptions {
  readonly lines?: boolean;
  readonly words?: boolean;
  readonly bytes?: boolean;
  readonly format: 'text' | 'json';
}

const MEASURES = ['lines', 'words', 'bytes'] as const;

export async function count(path: string | undefined, options: CountOptions): Promise<void> {
  const chosen = MEASURES.filter((measure) => options[measure]);
  const wanted = chosen.length > 0 ? chosen : MEASURES;
  const input = openInput(path);
  const totals = { lines: 0, words: 0, bytes: 0 };

  await withProgress(input, (onBytes) => {
    let inWord = 0;
    for (const chunk of metered(
      input.regular ? fleetingChunks(input.regular.path) : input.source,
      onBytes,
    )) {
      totals.bytes += chunk.length;
      if (wanted.includes('lines')) totals.lines += B.count(chunk, 0x0a);
      if (!wanted.includes('words')) continue;
      // A word that spans two chunks is counted in both.
      totals.words += countWords(chunk) - (inWord & countWords(B.take(chunk, 1)));
      inWord = countWords(B.takeEnd(chunk, 1));
    }
  });

  const result = Object.fromEntries(wanted.map((measure) => [measure, totals[measure]]));
  printText(`${options.format === 'json' ? toJson(result) : Object.values(result).join(' ')}\n`);
}

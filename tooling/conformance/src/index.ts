import { readFileSync } from 'node:fs';
import { parseVectors, type Vector } from './runner.js';

export * from './plain.js';
export * from './runner.js';

export function loadVectors(name: 'builder' | 'char8' | 'core' | 'numeric'): Vector[] {
  return parseVectors(readFileSync(new URL(`../vectors/${name}.jsonl`, import.meta.url), 'utf8'));
}

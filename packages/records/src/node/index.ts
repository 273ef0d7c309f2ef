/**
 * Reading files on several threads.
 *
 * @module
 */
export { summarizeFile, type SummarizeFileOptions } from './summarize-file.js';
export type { FileInput } from './one-input.js';
export { runSummaryWorker } from './run-summary-worker.js';
export { mapRanges, type RangeOptions } from './map-ranges.js';
export type { RangeTask } from './range-task.js';
export type { ThreadOptions } from './threads.js';

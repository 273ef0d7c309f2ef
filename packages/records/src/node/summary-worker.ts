import { runSummaryWorker } from './run-summary-worker.js';

runSummaryWorker();

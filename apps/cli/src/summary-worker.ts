import { runSummaryWorker } from '@bytestring/records/node';

runSummaryWorker();

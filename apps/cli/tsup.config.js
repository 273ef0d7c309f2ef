import { program } from '@bytestring/config/tsup';

export default program({ main: 'src/main.ts', 'stats-worker': 'src/stats/worker.ts' });

import { program } from '@bytestring/config/tsup';

export default program([
  'src/main.ts',
  'src/measure.ts',
  'src/publish.ts',
  'src/short-memory.ts',
  'src/peers/readline-stats.ts',
  'src/programs/engines.ts',
  'src/programs/lines.ts',
  'src/programs/logs.ts',
  'src/programs/protocols.ts',
  'src/programs/records.ts',
  'src/programs/tables.ts',
]);

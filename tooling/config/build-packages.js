// Builds in full the packages whose folders are its arguments.
import { buildInTurn } from './build-in-turn.js';

await buildInTurn(process.argv.slice(2));

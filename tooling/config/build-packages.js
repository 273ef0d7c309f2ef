// Builds the packages whose folders are given as arguments, in all formats.
import { buildInTurn } from './build-in-turn.js';

await buildInTurn(process.argv.slice(2));

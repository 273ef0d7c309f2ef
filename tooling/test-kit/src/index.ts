export * from './changing-file.js';
export * from './environment.js';
export * from './flavour-suite.js';
export * from './generators.js';
export * from './misbehaving.js';
export { publicData } from './public-data.js';
export * from './trials.js';

import { isBytes } from '@bytestring/conformance';
import fc from 'fast-check';
import { expect } from 'vitest';
import { reportMissingData } from './public-data.js';

fc.configureGlobal({ seed: Number(process.env.BYTESTRING_SEED ?? 20_261_221) });

const wantedNode = process.env.BYTESTRING_NODE;
if (wantedNode && !process.version.startsWith(`v${wantedNode}.`)) {
  throw new Error(`The tests should run on Node ${wantedNode}, not ${process.version}.`);
}

reportMissingData(expect.getState().testPath!);

// `--mode simd` removes Node's built-ins, and `--mode portable` removes WebAssembly too.
const mode = process.env.BYTESTRING_MODE;
if (mode === 'simd' || mode === 'portable') Reflect.deleteProperty(process, 'getBuiltinModule');
if (mode === 'portable') Reflect.deleteProperty(globalThis, 'WebAssembly');

// Node reads all its certificates at start-up if this is set, which triples the cost of a child process.
// Only the slow tests use the network.
if (mode !== 'slow') delete process.env.NODE_EXTRA_CA_CERTS;

// Vitest captures 100 stack frames, which dominates the run time of a test that creates many errors.
Error.stackTraceLimit = 10;

expect.addEqualityTesters([
  (a: unknown, b: unknown) =>
    isBytes(a) && isBytes(b)
      ? Reflect.get(a, Symbol.toStringTag) === Reflect.get(b, Symbol.toStringTag) &&
        Buffer.compare(a.toUint8Array(), b.toUint8Array()) === 0
      : undefined,
]);

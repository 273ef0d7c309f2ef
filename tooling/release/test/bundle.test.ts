import { build } from 'esbuild';
import { resolve } from 'node:path';
import { build as buildWithVite } from 'vite';
import { expect, it } from 'vitest';
import { allEntries } from '../src/workspace.js';

async function bundle(contents, options) {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: process.cwd() },
    bundle: true,
    write: false,
    format: 'esm',
    platform: 'browser',
    logLevel: 'silent',
    ...options,
  });
  return outputFiles[0].text;
}

it('leaves the kernels out of a bundle that does not scan', async () => {
  expect(await bundle("export { take, utf8 } from '@bytestring/bytes-core';")).not.toContain(
    'WebAssembly',
  );
  expect(await bundle("export { count } from '@bytestring/bytes-core';")).toContain('WebAssembly');
});

it('leaves case tables out of a bundle that does not change case', async () => {
  const hasCaseTables = async (name, entry) =>
    /CHEROKEE|GEORGIAN/.test(
      await bundle(`export { ${name} } from '@bytestring/text-convert${entry}';`),
    );
  for (const [name, entry, want] of [
    ['toTitle', '/text', true],
    ['map', '/text', false],
    ['convert', '', true],
    ['accepting', '', false],
    ['asText', '/explicit', false],
    ['render', '/codec', false],
  ])
    expect(await hasCaseTables(name, entry), name).toBe(want);
});

it('bundles every entry but /node for a browser', async () => {
  const entries = allEntries().filter(({ specifier }) => !/\/node$|eslint/.test(specifier));
  const code = await bundle(
    entries.map(({ specifier }, i) => `export * as m${i} from '${specifier}';`).join('\n'),
  );
  expect(code).not.toMatch(/from "node:/);
});

it('leaves the other formats, sniffing and summaries out of a bundle that reads CSV', async () => {
  const traces = {
    jsonLines: 'the line is not JSON',
    logfmt: 'the line is not logfmt',
    logFormat: 'is not a directive of Apache',
    extendedLog: 'expected a #Fields: line',
    sniff: 'looks like a row.',
    summarize: 'The distinct keys take more',
  };
  const bundleOf = (names) => bundle(`export { ${names} } from '@bytestring/records';`);
  const kernelsIn = (code) => code.match(/"AGFzbQ/g).length;
  const csv = await bundleOf('forEachRecord, rows, text, double, RecordWriter');
  const all = await bundleOf(Object.keys(traces).join());
  for (const trace of Object.values(traces))
    expect([trace, csv.includes(trace), all.includes(trace)]).toEqual([trace, false, true]);
  expect(kernelsIn(all) - kernelsIn(csv)).toBe(6);
});

it('puts no WebAssembly and no generated code in a bundle of the small CSV reader', async () => {
  const code = await bundle(
    "export { parseCsv, forEachRecord, text, double } from '@bytestring/records/csv';",
    { minify: true },
  );
  expect(code).not.toMatch(/WebAssembly|new Function|AGFzbQ/);
  // The time columns bring their kernel, but only a reader with a kernel of its own loads it.
  const all = await bundle("export * from '@bytestring/records/csv';");
  expect(all.match(/[\w/-]+\.wasm(?=#)/g)).toEqual(['bytestring/records/times.wasm']);
});

it.each([
  ['bytes-core', 'count', 'bytes.wasm'],
  ['prelude', 'parseCsv', 'delimited.wasm'],
  ['line-io', 'forEachLine', 'bytes.wasm'],
])('supplies the kernels to a Worker that imports only from %s', async (entry, name, file) => {
  const code = await bundle(`export { ${name} } from '@bytestring/${entry}';`, {
    conditions: ['workerd'],
    external: ['*.wasm'],
  });
  expect(code).toContain(`from "./${file}"`);
  expect(code).toContain('configureRuntime({ modules: [');
});

it('supplies the kernels to a Worker that Vite bundles, through a re-export too', async () => {
  const entry = resolve('worker.js');
  const code = "export { parseCsv } from '@bytestring/prelude';";
  const { output } = await buildWithVite({
    configFile: false,
    logLevel: 'silent',
    resolve: { conditions: ['workerd'] },
    plugins: [
      {
        name: 'entry',
        resolveId: (id) => (id === entry ? id : null),
        load: (id) => (id === entry ? code : null),
      },
    ],
    build: {
      write: false,
      minify: false,
      rollupOptions: { input: entry, external: /\.wasm$/, preserveEntrySignatures: 'strict' },
    },
  });
  expect(output[0].code).toMatch(/^import \w+ from ".*\/delimited\.wasm"/m);
});

// The settings are per process and cannot be undone, so each case runs the built packages in a new one.
import { runModule } from '@bytestring/test-kit';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { publishedPackages } from '../src/workspace.js';

const FILES = publishedPackages().flatMap(({ name, folder }) =>
  readdirSync(join(folder, 'dist'))
    .filter((file) => file.endsWith('.wasm'))
    .map((file) => `${name}/${file}`),
);

/** Defines `modules`, by file, then forbids compiling as an edge host does, and counts the attempts. */
const HOST = `
  import * as B from '@bytestring/bytes-core';
  import { configureRuntime, runtimeInfo } from '@bytestring/bytes-core/runtime';
  import { Scanner } from '@bytestring/numeric-read';
  import * as R from '@bytestring/records';
  import { readFileSync } from 'node:fs';
  import { createRequire } from 'node:module';

  const read = (file) => readFileSync(new URL(import.meta.resolve(file)));
  const modules = Object.fromEntries(${JSON.stringify(FILES)}.map((file) => [file, new WebAssembly.Module(read(file))]));
  const { Module } = WebAssembly;
  const attempts = { compile: 0, generate: 0 };
  const forbidden = (target, name) =>
    new Proxy(target, { construct() { attempts[name]++; throw new Error('Forbidden'); } });
  function restrict() {
    WebAssembly.Module = forbidden(Module, 'compile');
    globalThis.Function = forbidden(Function, 'generate');
  }

  /** Uses every kernel. */
  async function work() {
    const lines = (line, header = '') => B.utf8(header + Array.from({ length: 300 }, (_, i) => line(i) + '\\n').join(''));
    const sum = (source, column, dialect) => [...R.recordsSync(source, { n: column }, dialect)].reduce((total, { n }) => total + n, 0);
    const table = lines((i) => 'k' + i + ',' + i + ',1970-01-01T00:00:01Z', 'key,n,at\\n');
    const scanner = new Scanner(B.utf8('1.5 '.repeat(9999) + '1.5'));
    let scanned = 0;
    while (!scanner.done) scanned += scanner.skipSpace().double();
    return [
      B.indexOfAny(B.utf8('a'.repeat(9999) + 'b'), B.utf8('bcdef')),
      scanned,
      sum(table, R.int()),
      sum(table, R.timestamp('at')),
      sum(lines((i) => '{"n":' + i + '}'), R.int(), R.jsonLines),
      sum(lines((i) => 'n=' + i), R.int(), R.logfmt),
      sum(lines((i) => '"GET / HTTP/1.1" ' + i), R.int('size'), R.logFormat('"%r" %b')),
      sum(lines((i) => (i ? ',' : '[') + '{"n":' + i + (i < 299 ? '}' : '}]')), R.int(), R.jsonArray()),
      sum(lines((i) => 'Mar  1 10:00:00 web cron[' + i + ']: a'), R.int('pid'), R.syslog),
      await R.copyRecords(table, new WritableStream()),
      [...R.groupsOf(R.summarizeSync(table, { by: 'key', value: 'n' }))].length,
    ];
  }
  const report = async () => console.log(JSON.stringify({ results: await work(), ...runtimeInfo(), attempts }));
  const refusal = (options) => { try { configureRuntime(options); } catch ({ code, message }) { return code + ' ' + message; } };`;

const results = [9999, 15_000, 44_850, 300_000, ...Array(5).fill(44_850), 300, 300];

function run(program) {
  const { stdout, stderr } = runModule(`${HOST}\n${program}`);
  expect(stderr).toBe('');
  return JSON.parse(stdout);
}

it('uses both fast paths by default', () => {
  expect(run('report();')).toMatchObject({
    results,
    webAssembly: true,
    generatedCode: true,
    reasons: [],
  });
});

it('tries each forbidden path once, and says why it is not in use', () => {
  expect(run('restrict(); report();')).toEqual({
    results,
    webAssembly: false,
    generatedCode: false,
    reasons: [
      expect.stringMatching(/cannot be compiled here \(Error: Forbidden\).*records\/columns\.wasm/),
      'Code cannot be generated here (Error: Forbidden).',
    ],
    attempts: { compile: 1, generate: 1 },
  });
});

it('tries neither once they are switched off, through any copy of the package', () => {
  const outcome = run(`
    restrict();
    createRequire(process.cwd() + '/')('@bytestring/bytes-core/runtime').configureRuntime({ webAssembly: false });
    configureRuntime({ generatedCode: false });
    report();`);
  expect(outcome).toMatchObject({
    results,
    webAssembly: false,
    generatedCode: false,
    attempts: { compile: 0, generate: 0 },
  });
});

describe('with supplied modules', () => {
  it('compiles nothing', () => {
    const outcome = run(
      'restrict(); configureRuntime({ modules: Object.values(modules) }); report();',
    );
    expect(outcome).toMatchObject({ results, webAssembly: true, attempts: { compile: 0 } });
  });

  it.each(FILES)('works without %s, and names it', (file) => {
    const outcome = run(`
      restrict();
      delete modules['${file}'];
      configureRuntime({ modules: Object.values(modules) });
      report();`);
    expect(outcome).toMatchObject({ results, webAssembly: false });
    expect(outcome.reasons[0]).toContain(`supplied for ${file}.`);
  });

  it('does not use the file of another version', () => {
    const outcome = run(`
      const file = '@bytestring/records/delimited.wasm';
      const other = read(file);
      other.write('otherone', other.length - 8);
      modules[file] = new Module(other);
      restrict();
      configureRuntime({ modules: Object.values(modules) });
      report();`);
    expect(outcome.reasons[0]).toContain('supplied for @bytestring/records/delimited.wasm.');
  });
});

it('refuses a change that comes too late, but not a repeated call', () => {
  expect(
    run(
      'await work(); console.log(JSON.stringify([{ webAssembly: false }, { modules: Object.values(modules) }].map(refusal)));',
    ),
  ).toEqual([expect.stringMatching(/^INVALID_ARGUMENT .*\.wasm has already been loaded/), null]);
  expect(
    run(
      'restrict(); await work(); console.log(JSON.stringify([{ modules: Object.values(modules) }, { webAssembly: false }].map(refusal)));',
    ),
  ).toEqual([
    expect.stringMatching(/^INVALID_ARGUMENT .*has already been replaced by JavaScript/),
    null,
  ]);
});

it('refuses wrong options', () => {
  const options =
    "[undefined, { webAssembly: 0 }, { generatedCode: 'no' }, { modules: {} }, { modules: [read('@bytestring/records/times.wasm')] }]";
  expect(run(`console.log(JSON.stringify(${options}.map(refusal)));`)).toEqual([
    expect.stringContaining('configureRuntime: expected an object'),
    expect.stringContaining('webAssembly: expected one of true, false'),
    expect.stringContaining('generatedCode: expected one of true, false'),
    expect.stringContaining('modules: expected an array of WebAssembly.Module objects, got Object'),
    expect.stringContaining('got Uint8Array'),
  ]);
});

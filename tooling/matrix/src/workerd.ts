import { execFileSync } from 'node:child_process';
import { readdirSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

/** The bundle of `in-workerd.ts`, with the `.wasm` files that it imports. */
const FOLDER = fileURLToPath(new URL('workerd', import.meta.url));
const VECTORS = '../../../conformance/vectors';

function configuration(flags: readonly string[]): string {
  const kernels = readdirSync(FOLDER)
    .filter((name) => name.endsWith('.wasm'))
    .map((name) => `(name = "${name}", wasm = embed "${name}")`);
  const vectors = readdirSync(`${FOLDER}/${VECTORS}`).map(
    (name) => `(name = "${name}", text = embed "${VECTORS}/${name}")`,
  );
  return `using Workerd = import "/workerd/workerd.capnp";
    const config :Workerd.Config = (services = [(name = "cases", worker = (
      compatibilityDate = "2026-01-01",
      compatibilityFlags = ${JSON.stringify(flags)},
      modules = [(name = "worker.js", esModule = embed "worker.js"), ${kernels.join()}],
      bindings = [${vectors.join()}],
    ))]);`;
}

/** Runs the cases in the `workerd` of `env` with these compatibility flags, and returns the outcome as JSON. */
export function runInWorkerd(flags: readonly string[], env: NodeJS.ProcessEnv): string {
  writeFileSync(`${FOLDER}/config.capnp`, configuration(flags));
  return execFileSync('workerd', ['test', 'config.capnp'], { cwd: FOLDER, env, encoding: 'utf8' });
}

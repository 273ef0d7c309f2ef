// Runs when npm installs this repository from git. It builds the published packages, and gathers
// them under `dist`, where the root's `exports` makes each a subpath, and the prelude the main entry and
// `/node`. It runs before the install, so it cannot use any dependency.
import { execSync } from 'node:child_process';
import * as fs from 'node:fs';
import { join } from 'node:path';

const manifest = (folder) => JSON.parse(fs.readFileSync(join(folder, 'package.json'), 'utf8'));

const LIBRARIES = [
  ...fs.readdirSync('packages').map((name) => `packages/${name}`),
  'tooling/eslint-plugin',
];
const COMMAND = 'apps/cli';

// npm runs this twice in its temporary clone: as it installs there, with this variable set, and then
// as it packs. The first run leaves a marker file for the second.
const IS_TEMPORARY = '_PACOTE_NO_PREPARE_' in process.env;
const DONE = 'node_modules/.gathered';

function build(folders) {
  // The outer install's settings would send these commands' work to its own destination.
  const inherited = /^npm_config_(global|prefix|call|package|location)$/i;
  const env = Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !inherited.test(name)),
  );
  const run = (command) => execSync(command, { env, stdio: 'inherit' });
  // Only a checkout needs the benchmarks' peers, the browser driver and the release tools.
  const filters = IS_TEMPORARY ? folders.map((folder) => `--filter "{${folder}}..."`) : [];
  fs.rmSync('node_modules', { recursive: true, force: true });
  run(
    `npx -y ${manifest('.').packageManager} install --frozen-lockfile --prod=false ${filters.join(' ')}`,
  );
  run(`node tooling/config/build-packages.js ${folders.join(' ')}`);
}

/** `./name/entry` resolves to `name/entry/index.*`, which keeps the shared chunks private. */
function addEntry(target, entry) {
  const stubs = {
    'index.js': `export * from '../${entry}.js';`,
    'index.workerd.js': `export * from '../${entry}.workerd.js';`,
    'index.d.ts': `export * from '../${entry}.js';`,
    'index.cjs': `module.exports = require('../${entry}.cjs');`,
    'index.d.cts': `export * from '../${entry}.cjs';`,
  };
  fs.mkdirSync(join(target, entry));
  for (const [name, code] of Object.entries(stubs))
    fs.writeFileSync(join(target, entry, name), `${code}\n`);
}

function gather(folder) {
  const { name, exports } = manifest(folder);
  const target = join('dist', name.split('/')[1]);
  fs.cpSync(join(folder, 'dist'), target, { recursive: true });
  for (const file of fs.readdirSync(target).filter((each) => !/\.(map|wasm)$/.test(each))) {
    const code = fs.readFileSync(join(target, file), 'utf8');
    const pointed = code.replace(
      /(?<=(?:from |import |import\(|require\()['"])@bytestring\//g,
      `${manifest('.').name}/`,
    );
    fs.writeFileSync(join(target, file), pointed);
  }
  for (const subpath of Object.keys(exports)) {
    const entry = subpath === '.' ? 'index' : /^\.\/(\w+)$/.exec(subpath)?.[1];
    if (!entry) continue;
    // The root's `exports` has the `workerd` condition for every entry, with kernels or without.
    const forWorkerd = join(target, `${entry}.workerd.js`);
    if (!fs.existsSync(forWorkerd))
      fs.writeFileSync(forWorkerd, `export * from './${entry}.js';\n`);
    if (entry !== 'index') addEntry(target, entry);
  }
}

// pnpm runs this too, in a checkout, where there is nothing to do.
if (!process.env.npm_config_user_agent?.startsWith('pnpm/') && !fs.existsSync(DONE)) {
  build([...LIBRARIES, COMMAND]);
  fs.rmSync('dist', { recursive: true, force: true });
  for (const folder of LIBRARIES) gather(folder);
  for (const part of ['bin', 'dist'])
    fs.cpSync(join(COMMAND, part), join('dist/cli', part), { recursive: true });
  if (IS_TEMPORARY) fs.writeFileSync(DONE, '');
}

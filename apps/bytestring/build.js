// Gathers the built packages under `dist`, where `exports` makes each one a subpath, and the prelude the main entry.
import * as fs from 'node:fs';
import { join } from 'node:path';

const manifestIn = (folder) => JSON.parse(fs.readFileSync(join(folder, 'package.json'), 'utf8'));

const SIBLING_IMPORT = /(?<=(?:from |import |import\(|require\()['"])@bytestring\//g;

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

function gather(name) {
  const folder = join('node_modules', name);
  const target = join('dist', name.split('/')[1]);
  fs.cpSync(join(folder, 'dist'), target, { recursive: true });
  for (const file of fs.readdirSync(target).filter((each) => /\.c?[jt]s$/.test(each))) {
    const code = fs.readFileSync(join(target, file), 'utf8');
    fs.writeFileSync(join(target, file), code.replace(SIBLING_IMPORT, 'bytestring/'));
  }
  for (const subpath of Object.keys(manifestIn(folder).exports)) {
    const entry = subpath === '.' ? 'index' : /^\.\/(\w+)$/.exec(subpath)?.[1];
    if (!entry) continue;
    // `exports` has the `workerd` condition for every entry, with kernels or without.
    const forWorkerd = join(target, `${entry}.workerd.js`);
    if (!fs.existsSync(forWorkerd))
      fs.writeFileSync(forWorkerd, `export * from './${entry}.js';\n`);
    if (entry !== 'index') addEntry(target, entry);
  }
}

fs.rmSync('dist', { recursive: true, force: true });
manifestIn('.').bundles.forEach(gather);

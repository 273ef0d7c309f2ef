// Builds packages one after another in one process, each from its own tsup.config.js or build.js.
//
// It exists for the README's two commands and the install from git, which start with an empty cache. turbo
// starts pnpm, tsup and the compilers again for each package, and takes 30 to 40 s where this takes 19.
import { existsSync, readFileSync, realpathSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'tsup';

/** Returns the folders and their workspace dependencies, with each after its own dependencies. */
function inOrder(folders, ordered = new Set()) {
  for (const folder of folders.map((each) => realpathSync(each))) {
    const manifest = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
    if (ordered.has(folder) || !manifest.scripts?.build) continue;
    const siblings = Object.entries({ ...manifest.dependencies, ...manifest.devDependencies })
      .filter(([, range]) => range.startsWith('workspace:'))
      .map(([name]) => join(folder, 'node_modules', name));
    inOrder(siblings, ordered).add(folder);
  }
  return ordered;
}

/** Builds `folders` and their dependencies. `adapt` may change the list of a folder's tsup options. */
export async function buildInTurn(folders, adapt = (configs) => configs) {
  const start = process.cwd();
  for (const folder of inOrder(folders)) {
    process.chdir(folder);
    const script = existsSync('build.js') ? 'build.js' : 'tsup.config.js';
    const { default: configs = [] } = await import(pathToFileURL(resolve(script)).href);
    for (const config of adapt([configs].flat(), folder))
      await build({
        ...config,
        config: false,
        silent: true,
        esbuildOptions: inFolder(folder, config),
      });
  }
  process.chdir(start);
}

/** Sets esbuild's working directory, which would otherwise stay the one in which it was loaded. */
const inFolder = (folder, config) => (options) => {
  options.absWorkingDir = folder;
  config.esbuildOptions?.(options);
};

// Replaces each constant of a `memory-map.ts` with its value.
//
// A bundler keeps `A + B` even if it is not used, since the addition might call `valueOf`. Without this plugin,
// every bundle that reads records is 0.4 kB larger.
export const foldedMemoryMaps = {
  name: 'folded-memory-maps',
  setup(build) {
    build.onLoad({ filter: /memory-map\.ts$/ }, async ({ path }) => {
      const options = { entryPoints: [path], bundle: true, format: 'esm', write: false };
      const [{ text }] = (await build.esbuild.build(options)).outputFiles;
      const constants = await import(`data:text/javascript,${encodeURIComponent(text)}`);
      const lines = Object.entries(constants).map(
        ([name, value]) => `export const ${name} = ${JSON.stringify(value)};`,
      );
      return { contents: lines.join('\n') };
    });
  },
};

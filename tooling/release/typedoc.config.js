import { relative } from 'node:path';
import { tsImport } from 'tsx/esm/api';
import { Converter, ReflectionKind } from 'typedoc';

const { allEntries, ROOT } = await tsImport('./src/workspace.ts', import.meta.url);
const entries = allEntries();

/** Names each module as it is imported, and not by its file. */
function nameModules(app) {
  app.converter.on(Converter.EVENT_RESOLVE_BEGIN, ({ project }) => {
    for (const module of project.getReflectionsByKind(ReflectionKind.Module)) {
      module.name =
        entries.find(({ declarations }) =>
          relative(ROOT, declarations).startsWith(
            `${module.name.replace(/\/index$/, '')}${module.name.endsWith('dist') ? '/index' : ''}.d.`,
          ),
        )?.specifier ?? module.name;
    }
  });
}

export default {
  name: 'bytestring',
  entryPoints: entries.map(({ declarations }) => declarations),
  tsconfig: 'tsconfig.reference.json',
  plugin: [nameModules],
  out: '../../reference',
  readme: 'none',
  disableSources: true,
  validation: { notExported: false },
  treatWarningsAsErrors: true,
};

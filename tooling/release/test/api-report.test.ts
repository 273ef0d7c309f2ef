import { join } from 'node:path';
import { expect, it } from 'vitest';
import { apiReport } from '../src/declarations.js';
import { entriesOf, publishedPackages } from '../src/workspace.js';

const libraries = publishedPackages().filter((each) => entriesOf(each).length > 0);

it.each(libraries.map((each) => [each.name, each]))(
  '%s has the API of its report, and no any',
  async (_, library) => {
    const report = apiReport(entriesOf(library));
    await expect(report).toMatchFileSnapshot(join(library.folder, 'report.api.md'));
    expect(report).not.toMatch(/[:<|,] ?any\b/);
  },
);

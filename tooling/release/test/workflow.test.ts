import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { ROOT } from '../src/workspace.js';

it('releases the commit that passed CI', () => {
  const workflow = readFileSync(join(ROOT, '.github/workflows/release.yml'), 'utf8');
  const checkouts = workflow.split(/^ *- /m).filter((step) => step.includes('actions/checkout'));
  expect(checkouts).toEqual([
    expect.stringContaining('ref: ${{ github.event.workflow_run.head_sha }}'),
  ]);
});

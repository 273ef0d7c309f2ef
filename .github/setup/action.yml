name: Set up
description: Installs Node, pnpm and the workspace

inputs:
  node-version:
    description: The major version of Node
    default: '20'

runs:
  using: composite
  steps:
    - uses: pnpm/action-setup@v4
    - uses: actions/setup-node@v4
      with:
        node-version: ${{ inputs.node-version }}
        cache: pnpm
    - run: pnpm install --frozen-lockfile
      shell: bash

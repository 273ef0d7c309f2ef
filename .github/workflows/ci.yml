name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  checks:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - uses: ./.github/setup
      - run: pnpm lint
      - run: pnpm typecheck
      - run: pnpm check
      - run: bash .github/report-public-data.sh
      - run: pnpm coverage
      - uses: actions/upload-artifact@v4
        with:
          name: coverage
          path: packages/*/coverage

  rows:
    runs-on: ubuntu-latest
    outputs:
      names: ${{ steps.read.outputs.names }}
    steps:
      - uses: actions/checkout@v4
      - id: read
        run: echo "names=$(jq -c 'map(.name) - ["windows"]' tooling/matrix/matrix.json)" >> "$GITHUB_OUTPUT"

  matrix:
    needs: rows
    runs-on: ubuntu-latest
    strategy:
      fail-fast: false
      matrix:
        name: ${{ fromJSON(needs.rows.outputs.names) }}
    steps:
      - uses: actions/checkout@v4
      - uses: ./.github/setup
      - run: pnpm matrix ${{ matrix.name }}

  windows:
    runs-on: windows-latest
    steps:
      # The vectors and fixtures must keep their line ends.
      - run: git config --global core.autocrlf false
      - uses: actions/checkout@v4
      - uses: ./.github/setup
      - run: pnpm matrix windows

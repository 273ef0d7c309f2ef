name: Release

# Opens a pull request with the pending changesets, and publishes when that is merged.
on:
  workflow_run:
    workflows: [CI]
    types: [completed]
    branches: [main]

concurrency: release

permissions:
  contents: write
  pull-requests: write
  # For npm's trusted publishing, which needs no stored token.
  id-token: write

jobs:
  release:
    # The action resets to github.sha, which here is the tip of the branch. If that is newer than what passed, its own
    # run of CI starts the release.
    if: >-
      github.event.workflow_run.conclusion == 'success' &&
      github.event.workflow_run.event == 'push' &&
      github.event.workflow_run.head_sha == github.sha
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
        with:
          fetch-depth: 0
      - uses: ./.github/setup
        with:
          # Trusted publishing needs npm 11.5.1 or later.
          node-version: 24
      - uses: changesets/action@v1
        with:
          version: pnpm version-packages
          publish: ${{ vars.PUBLISH == 'true' && 'bash .github/publish.sh' || '' }}
        env:
          GITHUB_TOKEN: ${{ secrets.GITHUB_TOKEN }}

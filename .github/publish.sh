#!/usr/bin/env bash
# Publishes the packages whose versions are new. npm accepts one only if its manifest names this repository.
set -euo pipefail

pnpm --recursive exec npm pkg set "repository.url=git+$GITHUB_SERVER_URL/$GITHUB_REPOSITORY.git"
pnpm release

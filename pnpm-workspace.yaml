packages:
  - packages/*
  - apps/*
  - tooling/*

# They ship their binaries as packages, so none needs its install script.
ignoredBuiltDependencies:
  - esbuild
  - msgpackr-extract
  - pnpm

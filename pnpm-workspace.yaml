packages:
  - packages/*
  - packages/formats/*
  - packages/algorithms/*
  - apps/*

# Both ship their binaries as optional dependencies, so their install scripts have nothing to do.
ignoredBuiltDependencies:
  - esbuild
  - sharp

packages:
  - packages/*
  - packages/formats/*
  - packages/algorithms/*
  - apps/*

# esbuild and sharp ship their binaries as optional dependencies. image-js uses skia-canvas only to draw text.
ignoredBuiltDependencies:
  - esbuild
  - sharp
  - skia-canvas

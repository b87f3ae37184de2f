import { join } from "node:path";
import { tilesOf, writeView } from "@gil-ts/io";
import type { Command } from "commander";
import { fitted } from "../picture/fit.js";
import { withPicture } from "../picture/input.js";
import { addWriteFlags, planWriting, type WriteFlags } from "../picture/output.js";
import { loadRegistry } from "../plugins.js";
import { addReadFlags, type ReadFlags, wholeNumber } from "../read-flags.js";
import { printable, warn } from "../report.js";
import { inTerminal } from "../surroundings.js";
import { replaceTiles } from "../tiles/folder.js";
import { type Manifest, tileName } from "../tiles/manifest.js";

interface Flags extends ReadFlags, WriteFlags {
  readonly size: number;
}

async function tile(input: string, folder: string, flags: Flags): Promise<void> {
  const registry = await loadRegistry(flags);
  const writing = planWriting("tile.png", flags, registry, warn);
  const { tag, extension, options, readSettings } = writing;
  await inTerminal((surroundings) =>
    withPicture(input, { registry, flags, readSettings }, surroundings, async (picture) => {
      const { rows, reportLosses } = await fitted(picture.rows, folder, writing, surroundings.warn);
      const { width, height } = rows.info;
      const manifest: Manifest = { version: 1, width, height, tileSize: flags.size, extension };
      let count = 0;
      await replaceTiles(folder, manifest, async (temporary) => {
        for await (const { view, ...place } of tilesOf(rows, { size: flags.size, limits: options.limits })) {
          // Every tile has the same metadata, and so the same warnings.
          const onWarning = count++ === 0 ? surroundings.warn : undefined;
          await writeView(join(temporary, tileName(manifest, place)), view, tag, {
            ...options,
            signal: surroundings.signal,
            onWarning,
          });
        }
      });
      reportLosses();
      console.log(`Wrote ${count} tiles to ${printable(folder)}.`);
    }),
  );
}

export function add(program: Command): void {
  const command = program
    .command("tile")
    .description("cut an image into square tiles, named <row>_<column>")
    .argument("<in>", "the image, or - for stdin")
    .argument("<dir>", "the folder for the tiles")
    .option("--size <pixels>", "the side of a tile", wholeNumber(1), 512);
  addReadFlags(addWriteFlags(command, "png")).action(tile);
}

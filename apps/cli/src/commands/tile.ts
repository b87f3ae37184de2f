import { join } from "node:path";
import { plugins } from "@gil-ts/all";
import { tilesOf } from "@gil-ts/io";
import type { Command } from "commander";
import { loadGil } from "../plugins.js";
import { addReadFlags, inputOf, pipelineOptions, type ReadFlags, wholeNumber } from "../read-flags.js";
import { printable } from "../report.js";
import { inTerminal } from "../surroundings.js";
import { replaceTiles } from "../tiles/folder.js";
import { type Manifest, tileName } from "../tiles/manifest.js";
import { addWriteFlags, type WriteFlags, writingFor } from "../write-flags.js";

interface Flags extends ReadFlags, WriteFlags {
  readonly size: number;
}

async function tile(input: string, folder: string, flags: Flags): Promise<void> {
  const gil = await loadGil(flags, plugins);
  const writing = await writingFor("tile.png", flags, gil);
  await inTerminal((surroundings) => {
    const options = { ...writing.readSettings, ...pipelineOptions(flags, surroundings), allowLoss: flags.loss };
    return gil(inputOf(input), options).withRows(async (rows) => {
      const { width, height } = rows.info;
      const extension = writing.options.fileFormat;
      const manifest: Manifest = { version: 1, width, height, tileSize: flags.size, extension };
      const { limits, signal } = options;
      // Most tiles have the same warnings, which are shown once, under the name of the folder.
      const warnings = new Set<string>();
      let count = 0;
      await replaceTiles(folder, manifest, async (temporary) => {
        for await (const { view, ...place } of tilesOf(rows, { size: flags.size, limits })) {
          const path = join(temporary, tileName(manifest, place));
          const result = await gil(view, { limits, signal, orient: false }).write(path, writing.options);
          for (const warning of result.warnings) warnings.add(warning.replace(`${path}: `, ""));
          count++;
        }
      });
      for (const warning of warnings) surroundings.warn(`${folder}: ${warning}`);
      console.log(`Wrote ${count} tiles to ${printable(folder)}.`);
    });
  });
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

import { join } from "node:path";
import { plugins } from "@gil-ts/all";
import type { Point, View } from "@gil-ts/core";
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

const IDENTITY = [1, 0, 0, 1, 0, 0];

/** A tile with the whole picture's georeferencing moved to its own corner. */
function placed(tile: View, { x, y }: Point): View {
  const { georeference } = tile.metadata;
  if (!georeference) return tile;
  const { matrix: whole, controlPoints: points } = georeference;
  const [a, b, c, d, e, f] = whole ?? IDENTITY;
  const matrix = whole && ([a, b, c, d, e + a * x + c * y, f + b * x + d * y] as const);
  const controlPoints = points?.map((point) => ({ ...point, x: point.x - x, y: point.y - y }));
  return tile.withMetadata({ ...tile.metadata, georeference: { ...georeference, matrix, controlPoints } });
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
          const result = await gil(placed(view, place), {
            limits,
            signal,
            orient: false,
            keepGeoreference: true,
          }).write(path, writing.options);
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

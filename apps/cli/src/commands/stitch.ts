import { join } from "node:path";
import { plugins } from "@gil-ts/all";
import { convertedMetadata, GilError } from "@gil-ts/core";
import { stitchTiles, type TilePlace } from "@gil-ts/io";
import type { Command } from "commander";
import { commonFormat } from "../common-format.js";
import { loadGil } from "../plugins.js";
import { addReadFlags, pipelineOptions, type ReadFlags } from "../read-flags.js";
import { inTerminal } from "../surroundings.js";
import { readManifest, tileName, tilePlaces } from "../tiles/manifest.js";
import { addWriteFlags, outputOf, type WriteFlags, writingFor } from "../write-flags.js";

async function stitch(folder: string, output: string, flags: ReadFlags & WriteFlags): Promise<void> {
  const gil = await loadGil(flags, plugins);
  const writing = await writingFor(output, flags, gil);
  const manifest = await readManifest(folder);
  await inTerminal(async (surroundings) => {
    // Tiles lie side by side as they are stored.
    const options = {
      ...writing.readSettings,
      ...pipelineOptions(flags, surroundings),
      orient: false,
      allowLoss: flags.loss,
    };
    const pathOf = (place: Pick<TilePlace, "row" | "column">) => join(folder, tileName(manifest, place));
    // Its defects are reported when a tile's pixels are read.
    const infoOf = (path: string) => gil(path, { ...options, onWarning: undefined }).info();
    const first = await infoOf(pathOf({ row: 0, column: 0 }));
    let { pixelFormat } = first;
    // Tiles of one picture can differ: WebP, for one, leaves alpha out of those that are opaque.
    for (const place of tilePlaces(manifest))
      pixelFormat = commonFormat(pixelFormat, (await infoOf(pathOf(place))).pixelFormat);
    const metadata = convertedMetadata(first.metadata, first.pixelFormat, pixelFormat);
    async function load(place: TilePlace) {
      const tile = await gil(pathOf(place), { ...options, onProgress: undefined }).toImage();
      if (tile.width === place.width && tile.height === place.height) return tile;
      throw new GilError(
        "CORRUPT",
        `${pathOf(place)}: It is ${tile.width}×${tile.height}, but its place is ${place.width}×${place.height}.`,
      );
    }
    const rows = stitchTiles({ ...manifest, pixelFormat, metadata }, load, {
      size: manifest.tileSize,
      limits: options.limits,
    });
    // The first tile starts where the whole picture does.
    await gil(rows, { ...options, keepGeoreference: true }).write(outputOf(output), writing.options);
  });
}

export function add(program: Command): void {
  const command = program
    .command("stitch")
    .description("join the tiles that gil tile has made")
    .argument("<dir>", "the folder of tiles")
    .argument("<out>", "the image, or - for stdout");
  addReadFlags(addWriteFlags(command)).action(stitch);
}

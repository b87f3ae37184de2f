import { join } from "node:path";
import { convertedMetadata, GilError } from "@gil-ts/core";
import { readImage, readImageInfo, stitchTiles, type TilePlace } from "@gil-ts/io";
import type { Command } from "commander";
import { commonFormat } from "../picture/common-format.js";
import { addWriteFlags, planWriting, type WriteFlags, writePicture } from "../picture/output.js";
import { loadRegistry } from "../plugins.js";
import { addReadFlags, openOptions, type ReadFlags } from "../read-flags.js";
import { warn } from "../report.js";
import { inTerminal } from "../surroundings.js";
import { readManifest, tileName, tilePlaces } from "../tiles/manifest.js";

async function stitch(folder: string, output: string, flags: ReadFlags & WriteFlags): Promise<void> {
  const registry = await loadRegistry(flags);
  const writing = planWriting(output, flags, registry, warn);
  const manifest = await readManifest(folder);
  await inTerminal(async (surroundings) => {
    // Tiles lie side by side as they are stored.
    const options = {
      ...writing.readSettings,
      ...openOptions(flags, surroundings.warn),
      orient: false,
      signal: surroundings.signal,
    };
    const pathOf = (place: Pick<TilePlace, "row" | "column">) => join(folder, tileName(manifest, place));
    // Its defects are reported when a tile's pixels are read.
    const infoOf = (path: string) => readImageInfo(path, registry, { ...options, onWarning: undefined });
    const first = await infoOf(pathOf({ row: 0, column: 0 }));
    let { pixelFormat } = first;
    // Tiles of one picture can differ: WebP, for one, leaves alpha out of those that are opaque.
    for (const place of tilePlaces(manifest))
      pixelFormat = commonFormat(pixelFormat, (await infoOf(pathOf(place))).pixelFormat);
    const metadata = convertedMetadata(first.metadata, first.pixelFormat, pixelFormat);
    async function load(place: TilePlace) {
      const tile = await readImage(pathOf(place), registry, options);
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
    await writePicture(output, rows, writing, surroundings);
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

import { isDamage } from "@gil-ts/codec";
import { type Band, fillPixels, type Region } from "@gil-ts/core";
import { minimumFileBytes } from "./chunk-size.js";
import { chunkFields } from "./chunk-table.js";
import type { Directory } from "./directory.js";
import type { Layout } from "./layout.js";
import type { Page } from "./page.js";

// GDAL leaves out the strips and tiles that hold only nodata, and lists them with an offset and a byte count of 0.

/** The part of a band that lies in an absent strip or tile. */
export interface Hole extends Region {
  readonly plane: number;
}

const ENTRIES_AT_A_TIME = 16 * 1024;

async function hasZero(directory: Directory, field: ReturnType<typeof chunkFields>[number], chunks: number) {
  for (let first = 0; first < Math.min(chunks, directory.count(field)); first += ENTRIES_AT_A_TIME) {
    if ((await directory.numbers(field, ENTRIES_AT_A_TIME, first)).includes(0)) return true;
    await directory.file.context.pause();
  }
  return false;
}

/** No shorter file can hold the page. The lists are searched for absent strips or tiles only if the file seems short. */
export async function leastFileBytes(directory: Directory, layout: Layout): Promise<number> {
  const dense = minimumFileBytes(layout);
  const chunks = layout.chunksAcross * layout.chunksDown * layout.planes;
  const [offsets, byteCounts] = chunkFields(directory);
  if (directory.file.size >= dense || directory.count(offsets) < chunks) return dense;
  try {
    // The byte count of a lone strip is often 0 only because its writer did not know it.
    const sparse =
      (await hasZero(directory, offsets, chunks)) || (chunks > 1 && (await hasZero(directory, byteCounts, chunks)));
    return sparse ? chunks : dense;
  } catch (error) {
    if (isDamage(error)) return dense;
    throw error;
  }
}

/** What one channel of an absent pixel reads as: nodata, as nearly as the channel can hold it, or a stored 0. */
function absentValue({ layout, colors, info }: Page, channel: number): number {
  const { min, max, integer } = colors.pixelFormat.channelList[channel];
  const inverted = channel === 0 && layout.photometric === "min-is-white" && !colors.minIsWhite;
  const value = info.metadata?.nodata ?? (inverted ? min + max : 0);
  const held = integer ? Math.max(min, Math.min(max, Math.round(value) || 0)) : value;
  const table = colors.tables?.[channel];
  return table ? table[Math.min(held, table.length - 1)] : held;
}

/** Fills a hole in rows whose colours have been converted. */
export function fillHole(page: Page, rows: Band, { x, y, width, height, plane }: Hole): void {
  const part = rows.subimage(x, y, width, height);
  for (const [channel, source] of page.colors.sources.entries()) {
    if (page.layout.planar && source !== plane) continue;
    const samples = part.nthChannel(channel);
    fillPixels(samples, { [samples.pixelFormat.colorSpace.colors[0]]: absentValue(page, channel) });
  }
}

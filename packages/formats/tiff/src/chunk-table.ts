import { corrupt, isDamage } from "@gil-ts/codec";
import { chunkBytes } from "./chunk-size.js";
import type { Directory } from "./directory.js";
import type { Layout } from "./layout.js";
import type { Page } from "./page.js";

export interface Extent {
  readonly offset: number;
  readonly byteCount: number;
}

/** A strip or tile, by its place in the page. */
export interface Chunk {
  readonly plane: number;
  readonly row: number;
  readonly column: number;
}

/** Chunks are listed left to right, then top to bottom, then plane by plane. */
export const chunkIndex = (layout: Layout, { plane, row, column }: Chunk) =>
  (plane * layout.chunksDown + row) * layout.chunksAcross + column;

/** How many of its rows lie inside the image. */
export const chunkRows = ({ height, chunk }: Layout, { row }: Chunk) =>
  Math.min(chunk.height, height - row * chunk.height);

/** The lists are read a section at a time, since a large image has millions of entries. */
const SECTION_ENTRIES = 1024;
const SECTIONS_KEPT = 32;

/** Whether the byte counts are missing, or wrong in one of the ways that libtiff makes up for. */
function untrustworthy(layout: Layout, listed: number, [first, second]: Float64Array): boolean {
  const count = layout.chunksAcross * layout.chunksDown * layout.planes;
  if (listed === 0) return true;
  if (layout.compression !== "none") return count === 1 && first === 0;
  const short = (byteCount: number) => byteCount < chunkBytes(layout, layout.chunk.height);
  if (listed < count || count === 1) return listed < count || short(first);
  return count > 2 && !layout.planar && first !== second && first > 0 && second > 0 && (short(first) || short(second));
}

/** The fields that list the offsets and the byte counts. Early tiled files use those of strips. */
export function chunkFields(directory: Directory) {
  const kind = directory.count("TileOffsets") > 0 ? "Tile" : "Strip";
  return [`${kind}Offsets`, `${kind}ByteCounts`] as const;
}

/** Finds the strips or tiles of a page in the file. */
export interface ChunkTable {
  /** Whether the file says that it does not store this one. If the lists are damaged, it is `find` that reports it. */
  isAbsent(chunk: Chunk): Promise<boolean>;
  find(chunk: Chunk): Promise<Extent>;
}

export async function openChunkTable({ file, directory, layout }: Page): Promise<ChunkTable> {
  const [offsetField, countField] = chunkFields(directory);
  if (directory.count(offsetField) === 0) throw corrupt(`The page has no ${offsetField} field.`);
  const firstCounts = await directory.integers(countField, 2);
  const startsAbsent = firstCounts[0] === 0 && (await directory.integer(offsetField)) === 0;
  const estimated = !startsAbsent && untrustworthy(layout, directory.count(countField), firstCounts);
  if (estimated) file.context.warn(`The ${countField} field is missing or wrong, and was worked out.`);

  const sections = new Map<number, Promise<[offsets: Float64Array, byteCounts: Float64Array]>>();
  function sectionFrom(first: number) {
    if (!sections.has(first) && sections.size === SECTIONS_KEPT) sections.clear();
    const read = async (): Promise<[Float64Array, Float64Array]> => [
      await directory.integers(offsetField, SECTION_ENTRIES + 1, first),
      await directory.integers(countField, estimated ? 0 : SECTION_ENTRIES, first),
    ];
    const section = sections.get(first) ?? read();
    sections.set(first, section);
    return section;
  }

  function estimate(chunk: Chunk, offset: number, next = 0): number {
    if (layout.compression === "none") return chunkBytes(layout, chunkRows(layout, chunk), chunk.plane);
    // Too much does no harm, since decompression stops at the last row.
    return Math.max(0, (next > offset ? next : file.size) - offset);
  }

  /** What the lists do not reach is undefined. */
  async function lookUp(chunk: Chunk): Promise<Partial<Extent>> {
    const index = chunkIndex(layout, chunk);
    const at = index % SECTION_ENTRIES;
    const [offsets, byteCounts] = await sectionFrom(index - at);
    const offset = offsets[at];
    const byteCount = estimated ? estimate(chunk, offset, offsets[at + 1]) : byteCounts[at];
    // An estimate of 0 means that the offset is past the end of the file.
    return { offset, byteCount: estimated ? byteCount || undefined : byteCount };
  }

  return {
    async isAbsent(chunk) {
      const listed = await lookUp(chunk).catch((error) => {
        if (!isDamage(error)) throw error;
      });
      if (listed?.offset !== 0 && listed?.byteCount !== 0) return false;
      if (listed.offset !== listed.byteCount)
        file.context.warn("A strip or tile lacks its offset or its byte count, and was read as absent.");
      return true;
    },
    async find(chunk) {
      const { offset, byteCount } = await lookUp(chunk);
      if (!offset || !byteCount) throw corrupt("A strip or tile is missing from the file.");
      return { offset, byteCount };
    },
  };
}

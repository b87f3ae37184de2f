import { crc32, deflateSync, inflateSync } from "node:zlib";
import { png } from "@gil-ts/png";
import { getField, mutateBytes, mutateField, mutateList, setField } from "../mutations.js";
import { bySharp, written } from "../pictures.js";
import type { Random } from "../random.js";
import { reading } from "../reading.js";
import type { Target } from "../target.js";
import { exifFile } from "../tiff-file.js";
import { mutateTiff } from "../tiff-mutations.js";

export type Chunk = readonly [type: string, data: Buffer];

export function pngFile(chunks: readonly Chunk[]): Buffer {
  const long = (value: number) => setField(Buffer.alloc(4), [0, 4], value);
  const parts = chunks.flatMap(([type, data]) => {
    const body = Buffer.concat([Buffer.from(type, "latin1"), data]);
    return [long(data.length), body, long(crc32(body))];
  });
  return Buffer.concat([Buffer.from("\x89PNG\r\n\x1a\n", "latin1"), ...parts]);
}

function chunksOf(file: Buffer): Chunk[] {
  const chunks: Chunk[] = [];
  for (let at = 8; at + 12 <= file.length; at += 12 + getField(file, [at, 4])) {
    chunks.push([file.toString("latin1", at + 4, at + 8), file.subarray(at + 8, at + 8 + getField(file, [at, 4]))]);
  }
  return chunks;
}

/** Changes what a chunk's zlib stream holds, which would else seldom get past its checksum. */
function mutateInflated(data: Buffer, random: Random): Buffer {
  const start = Math.max(0, data.indexOf(0x78));
  try {
    const changed = mutateBytes(inflateSync(data.subarray(start)), random);
    return Buffer.concat([data.subarray(0, start), deflateSync(changed, { level: random.pick([0, 1, 6]) })]);
  } catch {
    return mutateBytes(data, random);
  }
}

function mutateChunk([type, data]: Chunk, random: Random): Buffer {
  if (type === "eXIf") return mutateTiff(data, random);
  if (["IDAT", "iCCP", "zTXt", "iTXt"].includes(type) && !random.oneIn(4)) return mutateInflated(data, random);
  if (type !== "IHDR") return mutateBytes(data, random);
  return random.pick([
    () => mutateField(data, [random.pick([0, 4]), 4], random),
    () => mutateField(data, [8 + random.below(5), 1], random),
    () => setField(data, [8, 1], 2 ** random.below(5)),
    () => setField(data, [9, 1], random.pick([0, 2, 3, 4, 6])),
    () => setField(data, [12, 1], random.below(2)),
  ])();
}

const EXTRA_CHUNKS: readonly Chunk[] = [
  ["tRNS", Buffer.from([0, 1])],
  ["tRNS", Buffer.from([0, 1, 0, 2, 0, 3])],
  ["sBIT", Buffer.from([5, 6, 5])],
  ["bKGD", Buffer.alloc(6)],
  ["cHRM", Buffer.alloc(32, 1)],
  ["sRGB", Buffer.alloc(1)],
  ["acTL", Buffer.alloc(8, 1)],
  ["CgBI", Buffer.alloc(4)],
  ["IDAT", Buffer.alloc(0)],
  ["eXIf", exifFile(false, { 274: 8 })],
];

const text = [
  { keyword: "Title", text: "Short" },
  { keyword: "Comment", text: "long ".repeat(300) },
  { keyword: "Warning", text: "藤".repeat(400), language: "ja", translatedKeyword: "警告" },
];

export const pngTarget: Target = {
  name: "png",
  ...reading({ tag: png, settings: [{ lateMetadata: true }] }),
  seeds: async (step) => [
    ...(await written(png, step, [
      {},
      { interlace: true },
      { filter: "paeth", compressionLevel: 0, gamma: 0.45, text },
    ])),
    await bySharp(4).png({ palette: true, colours: 4 }).toBuffer(),
    await bySharp().png({ progressive: true, adaptiveFiltering: true }).withIccProfile("p3").toBuffer(),
  ],
  mutate(file, random, donor) {
    const chunks = chunksOf(file);
    if (chunks.length === 0 || random.oneIn(8)) return mutateBytes(file, random);
    if (random.oneIn(4)) {
      mutateList(chunks, [...chunksOf(donor), ...EXTRA_CHUNKS], random);
    } else {
      const index = random.oneIn(4) ? 0 : random.below(chunks.length - 1);
      chunks[index] = [chunks[index][0], mutateChunk(chunks[index], random)];
    }
    return pngFile(chunks);
  },
};

import { webp } from "@gil-ts/webp";
import sharp from "sharp";
import { getField, mutateBytes, mutateField, mutateList, setField } from "../mutations.js";
import { bySharp, written } from "../pictures.js";
import { Random } from "../random.js";
import { reading } from "../reading.js";
import type { Target } from "../target.js";
import { mutateTiff } from "../tiff-mutations.js";
import type { Chunk } from "./png.js";

const head = (type: string, size: number) => setField(Buffer.from(type.padEnd(8), "latin1"), [4, 4], size, true);

export function webpFile(chunks: readonly Chunk[]): Buffer {
  const parts = chunks.flatMap(([type, data]) => [head(type, data.length), data, Buffer.alloc(data.length % 2)]);
  const body = Buffer.concat([Buffer.from("WEBP"), ...parts]);
  return Buffer.concat([head("RIFF", body.length), body]);
}

function chunksOf(file: Buffer): Chunk[] {
  const chunks: Chunk[] = [];
  for (let at = 12; at + 8 <= file.length; ) {
    const size = getField(file, [at + 4, 4], true);
    chunks.push([file.toString("latin1", at, at + 4), file.subarray(at + 8, at + 8 + size)]);
    at += 8 + size + (size % 2);
  }
  return chunks;
}

function animation(): Promise<Buffer> {
  const raw = { width: 12, height: 18, pageHeight: 9, channels: 4 } as const;
  return sharp(new Random(1).bytes(12 * 18 * 4), { raw })
    .webp()
    .toBuffer();
}

/** The container and the headers of its bitstreams are ours: libwebp parses the rest. */
export const webpTarget: Target = {
  name: "webp",
  ...reading({ tag: webp }),
  seeds: async (step) => [
    ...(await written(webp, step, [{}, { lossless: true }])),
    await bySharp(4).webp().withMetadata({ orientation: 3 }).toBuffer(),
    await animation(),
  ],
  mutate(file, random, donor) {
    const chunks = chunksOf(file);
    if (chunks.length === 0 || random.oneIn(8)) return mutateBytes(file, random);
    const [type, data] = random.pick(chunks);
    if (random.oneIn(6)) {
      const size = random.pick([4, data.byteOffset - file.byteOffset - 4]);
      return mutateField(file, [size, 4], random, true);
    }
    if (random.oneIn(4)) {
      mutateList(chunks, chunksOf(donor), random);
      return webpFile(chunks);
    }
    const inHeader = () => mutateField(data, [random.below(type === "ANMF" ? 32 : 10), 2], random, true);
    const changed =
      type === "EXIF" ? mutateTiff(data, random) : random.oneIn(3) ? mutateBytes(data, random) : inHeader();
    return webpFile(chunks.map((chunk) => (chunk[1] === data ? [type, changed] : chunk)));
  },
};

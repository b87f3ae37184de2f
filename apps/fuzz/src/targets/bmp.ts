import { bmp } from "@gil-ts/bmp";
import { type Field, getField, mutateBytes, mutateField, setField } from "../mutations.js";
import { written } from "../pictures.js";
import { Random } from "../random.js";
import { reading } from "../reading.js";
import type { Target } from "../target.js";

const PIXEL_OFFSET: Field = [10, 4];
const HEADER_SIZE: Field = [14, 4];
const BIT_COUNT: Field = [28, 2];
const COMPRESSION: Field = [30, 4];
const LONGS = [2, 10, 14, 18, 18, 22, 22, 34, 38, 42, 46, 54, 58, 62, 66, 70, 126, 130];

/** A file with a 40-byte header, or OS/2's of 12 or 64, and a random palette. */
export function bmpFile(
  width: number,
  height: number,
  bits: number,
  pixels: Buffer,
  compression = 0,
  size = 40,
): Buffer {
  const head = Buffer.alloc(14 + size, "BM".padEnd(14 + size, "\0"));
  const palette = new Random(bits).bytes(bits > 8 ? 0 : (size === 12 ? 3 : 4) << bits);
  const offset = head.length + palette.length;
  const set = (field: Field, value: number) => setField(head, field, value, true);
  set([2, 4], offset + pixels.length);
  set(PIXEL_OFFSET, offset);
  set(HEADER_SIZE, size);
  const side = size === 12 ? 2 : 4;
  set([18, side], width);
  set([18 + side, side], height);
  set([18 + 2 * side, 2], 1);
  set([20 + 2 * side, 2], bits);
  set(COMPRESSION, compression);
  return Buffer.concat([head, palette, pixels]);
}

function handmade(): Buffer[] {
  const noise = new Random(1).bytes(400);
  // A run, literals and the end of a line; then a jump, a run and the end of the image.
  const runs = (literals: string) => Buffer.from(`${`05120004${literals}0000`.repeat(4)}00020201030700000001`, "hex");
  return [
    bmpFile(9, 7, 8, runs("01020304"), 1),
    bmpFile(9, 7, 4, runs("1234"), 2),
    bmpFile(9, 7, 8, runs("01020304"), 1, 64),
    bmpFile(9, 7, 4, noise, 0, 12),
    bmpFile(9, 7, 24, noise, 0, 12),
    bmpFile(9, 7, 2, noise),
    bmpFile(9, -7, 32, noise),
  ];
}

export const bmpTarget: Target = {
  name: "bmp",
  ...reading({ tag: bmp, settings: [{ keepPalette: true }] }),
  seeds: async (step) => [
    ...(await written(bmp, step, [{}, { topDown: true }])),
    // Repeated, so that our writer's many files do not crowd them out.
    ...Array.from({ length: 3 }, handmade).flat(),
  ],
  mutate(file, random) {
    const header = () => mutateField(file, [random.pick(LONGS), 4], random, true);
    return random.pick([
      header,
      header,
      header,
      () => setField(file, HEADER_SIZE, random.pick([12, 16, 40, 52, 56, 64, 108, 124]), true),
      () => setField(file, BIT_COUNT, random.pick([0, 1, 2, 4, 8, 16, 24, 32, 64]), true),
      () => setField(file, COMPRESSION, random.below(8), true),
      () => mutateField(file, [getField(file, PIXEL_OFFSET, true) + random.below(48), 1], random),
      () => mutateBytes(file, random),
    ])();
  },
};

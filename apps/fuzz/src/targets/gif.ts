import { gif } from "@gil-ts/gif";
import sharp from "sharp";
import { mutateBytes, mutateField } from "../mutations.js";
import { written } from "../pictures.js";
import { reading } from "../reading.js";
import type { Target } from "../target.js";

const IMAGE_SEPARATOR = 0x2c;

/** Three frames, interlaced, with transparent pixels that move. */
function animation(): Promise<Buffer> {
  const raw = { width: 9, height: 33, channels: 4, pageHeight: 11 } as const;
  const pixels = Uint8Array.from({ length: 4 * raw.width * raw.height }, (_, at) => (at % 7) * 42);
  return sharp(pixels, { raw }).gif({ progressive: true, loop: 3 }).toBuffer();
}

export const gifTarget: Target = {
  name: "gif",
  ...reading({ tag: gif }),
  seeds: async (step) => [...(await written(gif, step, [{}, { colors: 4 }])), await animation()],
  mutate(file, random) {
    const separators = [...file.keys()].filter((at) => file[at] === IMAGE_SEPARATOR);
    if (separators.length === 0) return mutateBytes(file, random);
    const image = random.pick(separators);
    return random.pick([
      () => mutateField(file, [random.pick([6, 8]), 2], random, true),
      () => mutateField(file, [image + random.pick([1, 3, 5, 7]), 2], random, true),
      // These are the graphic control's flags and transparent index, the image's flags, and its code size.
      () => mutateField(file, [Math.max(0, image + random.pick([-5, -2, 9, 10])), 1], random),
      () => mutateBytes(file, random),
      () => mutateBytes(file, random),
    ])();
  },
};

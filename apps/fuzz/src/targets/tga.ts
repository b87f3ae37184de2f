import { tga } from "@gil-ts/tga";
import { getField, mutateBytes, mutateField, setField } from "../mutations.js";
import { written } from "../pictures.js";
import { reading } from "../reading.js";
import type { Target } from "../target.js";

const [FOOTER_BYTES, EXTENSION_BYTES] = [26, 495];

export const tgaTarget: Target = {
  name: "tga",
  ...reading({ tag: tga }),
  seeds: (step) =>
    written(tga, step, [
      {},
      { rle: true },
      { origin: "bottomLeft", rle: true },
      { origin: "bottomRight" },
      { origin: "topRight", rle: true },
    ]),
  mutate(file, random) {
    const footer = Math.max(0, file.length - FOOTER_BYTES);
    const extension = getField(file, [footer, 4], true);
    const inExtension = random.pick([0, EXTENSION_BYTES - 1, random.below(EXTENSION_BYTES)]);
    return random.pick([
      () => mutateField(file, [random.pick([0, 1, 17, 17]), 1], random),
      () => mutateField(file, [random.pick([3, 5, 8, 10, 12, 12, 14, 14]), 2], random, true),
      () => setField(file, [2, 1], random.pick([1, 2, 3, 9, 10, 11])),
      () => setField(file, [random.pick([7, 16]), 1], random.pick([1, 8, 15, 16, 24, 32])),
      () => mutateField(file, [footer + random.pick([0, 4]), 4], random, true),
      () => mutateField(file, [extension + inExtension, 1], random),
      () => mutateBytes(file, random),
      () => mutateBytes(file, random),
    ])();
  },
};

import { raw } from "@gil-ts/raw";
import { Finding } from "../findings.js";
import type { Target } from "../target.js";
import { type Fields, stripFile } from "../tiff-file.js";
import { mutateTiff } from "../tiff-mutations.js";

const sensor = { 254: 0, 256: 8, 257: 8, 258: 16, 262: 32803 };
const KINDS: readonly Fields[] = [
  {},
  { ...sensor, 50706: Buffer.of(1, 4, 0, 0) },
  { 254: 1, 271: "NIKON CORPORATION", 330: sensor },
  { 254: 1, 271: "SONY", 330: [5000, 6000] },
  { 271: "Kodak", 65024: 8 },
  { 271: "Scanner", 330: { 254: 1, 262: 2 } },
];

/** Only the detection is ours: LibRaw parses the rest. */
export const rawTarget: Target = {
  name: "raw",
  seeds: async () =>
    KINDS.flatMap((fields) => [true, false].map((little) => stripFile(Buffer.alloc(16), 4, 4, fields, little))),
  mutate: mutateTiff,
  async exercise(file, random, readAnother) {
    const firstBytes = file.subarray(0, random.pick([4096, random.below(file.length)]));
    const verdict = raw.detect(firstBytes);
    await readAnother();
    if (raw.detect(new Uint8Array(firstBytes)) !== verdict)
      throw new Finding("Detection depends on more than its bytes.");
  },
  digest: async (file) => String(raw.detect(file)),
};

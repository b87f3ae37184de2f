import { gray1, gray8, gray16, rgb8, rgb16 } from "@gil-ts/core";
import { encodeView } from "@gil-ts/io";
import { pnm } from "@gil-ts/pnm";
import { boundary, mutateBytes, splice } from "../mutations.js";
import { picture, written } from "../pictures.js";
import { reading } from "../reading.js";
import type { Target } from "../target.js";

const WORDS = [
  ..."P1 P2 P3 P4 P5 P6 P7 WIDTH HEIGHT DEPTH MAXVAL TUPLTYPE ENDHDR BLACKANDWHITE BLACKANDWHITE_ALPHA".split(" "),
  ..."GRAYSCALE RGB_ALPHA CMYK constructor __proto__ # #note\n \r \0 1e3 0x10 1.5 +1 NaN".split(" "),
  "",
  "9".repeat(400),
];

export const pnmTarget: Target = {
  name: "pnm",
  ...reading({ tag: pnm }),
  seeds: async (step) => [
    ...(await written(pnm, step, [{}, { pam: true }])),
    ...(await Promise.all(
      [gray1, gray8, gray16, rgb8, rgb16].map((each) => encodeView(picture(each, 9, 5) as never, pnm, { ascii: true })),
    )),
    Buffer.from("P2 # a comment\r3 2\t15\n0 1 2 # another\n13 14 15"),
    Buffer.from("P5 2 2 1000\n\x01\x02\x03\x04\x00\x05\x02\x06"),
  ],
  mutate(file, random) {
    const words = [...file.toString("latin1", 0, 120).matchAll(/[!-~]+/g)].slice(0, random.pick([4, 13]));
    if (words.length === 0 || random.oneIn(4)) return mutateBytes(file, random);
    const { 0: word, index } = random.pick(words);
    const isNumber = /^\d+$/.test(word) && !random.oneIn(5);
    const other = isNumber ? boundary(Number(word), random.pick([8, 16, 32]), file.length, random) : random.pick(WORDS);
    return splice(file, index, word.length, Buffer.from(String(other)));
  },
};

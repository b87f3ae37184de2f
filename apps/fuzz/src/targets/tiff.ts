import { gray1 } from "@gil-ts/core";
import { encodeView } from "@gil-ts/io";
import { tiff } from "@gil-ts/tiff";
import { bySharp, picture, written } from "../pictures.js";
import { Random } from "../random.js";
import { reading } from "../reading.js";
import type { Target } from "../target.js";
import { DATA, stripFields, stripFile, tiffFile } from "../tiff-file.js";
import { mutateTiff } from "../tiff-mutations.js";

const bits = (text: string) =>
  Buffer.from((text.match(/.{1,8}/g) ?? []).map((byte) => Number.parseInt(byte.padEnd(8, "0"), 2)));

/** Rows of 2 white, 3 black and 3 white pixels (ITU-T T.4). */
function faxFiles(): Buffer[] {
  const [eol, runs, sameAgain] = ["000000000001", "0111101000", "111"];
  const fax = { 258: 1, 262: 0 };
  return [
    stripFile(bits(runs.padEnd(16, "0").repeat(6)), 8, 6, { ...fax, 259: 2 }),
    stripFile(bits((eol + runs).repeat(6)), 8, 6, { ...fax, 259: 3 }),
    stripFile(bits(`${eol}1${runs}${eol}0${sameAgain}`.repeat(3)), 8, 6, { ...fax, 259: 3, 292: 1 }),
  ];
}

/** The kinds that neither we nor sharp write. */
async function handmade(): Promise<Buffer[]> {
  const noise = new Random(1).bytes(1200);
  const jpeg = await bySharp().jpeg().toBuffer();
  const ycbcr = { 258: [8, 8, 8], 262: 6, 277: 3 };
  const thunderscan = Buffer.from("c50446c1".repeat(4), "hex");
  return [
    ...faxFiles(),
    stripFile(noise, 19, 11, { ...ycbcr, 530: [2, 2], 532: [0, 255, 128, 255, 128, 255] }),
    stripFile(noise, 19, 11, { ...ycbcr, 530: [4, 1] }, false),
    stripFile(noise, 11, 9, { 258: [16, 16, 16, 16], 262: 2, 277: 4, 338: 1 }, false),
    stripFile(noise, 11, 9, { 258: [5, 6, 5], 262: 2, 277: 3 }),
    stripFile(noise, 11, 9, { 258: 12, 266: 2 }),
    stripFile(noise, 11, 9, { 258: 16, 339: 3 }, false),
    stripFile(thunderscan, 8, 4, { 258: 4, 259: 32809 }),
    stripFile(jpeg, 41, 35, { ...ycbcr, 259: 6, 513: DATA, 514: jpeg.length }),
    tiffFile(noise, [stripFields(noise, 9, 9), stripFields(noise, 5, 7, { 274: 6 }), stripFields(noise, 30, 30)]),
  ];
}

async function fromSharp(): Promise<Buffer[]> {
  const tiles = { tile: true, tileWidth: 16, tileHeight: 16 };
  return [
    await bySharp().tiff({ compression: "jpeg" }).toBuffer(),
    await bySharp().tiff({ compression: "jpeg", quality: 95, tileHeight: 16 }).toBuffer(),
    await bySharp()
      .tiff({ compression: "jpeg", ...tiles, pyramid: true })
      .toBuffer(),
    await bySharp(4)
      .tiff({ compression: "lzw", ...tiles, bigtiff: true })
      .toBuffer(),
    await bySharp(1)
      .toColourspace("b-w")
      .tiff({ compression: "ccittfax4", bitdepth: 1, ...tiles })
      .toBuffer(),
  ];
}

export const tiffTarget: Target = {
  name: "tiff",
  ...reading({ tag: tiff, settings: [{ alpha: "stored" }] }),
  async seeds(step) {
    const ours = await written(tiff, step, [
      { compression: "none", rowsPerStrip: 5 },
      { compression: "packbits", planar: true },
      { compression: "lzw", rowsPerStrip: 8, bigTiff: true },
      { compression: "deflate", tileWidth: 16, tileHeight: 16, planar: true },
      { compression: "lzw", tileWidth: 32, tileHeight: 16, predictor: false },
    ]);
    const g4 = await encodeView(picture(gray1), tiff, { compression: "g4", rowsPerStrip: 8 });
    const rare = [g4, ...(await handmade()), ...(await fromSharp())];
    // Our writer has so many pixel formats that its files would crowd out the other kinds.
    return [...ours, ...Array.from({ length: Math.ceil(ours.length / rare.length) }, () => rare).flat()];
  },
  mutate: mutateTiff,
};

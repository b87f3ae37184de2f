// The chunks that say what the colours mean without a profile: cICP, sRGB, gAMA and cHRM (section 11.3.2).
import type { ColorDescription, Metadata } from "@gil-ts/core";
import { chunkBytes, uint32Bytes, uint32sOf } from "./chunks.js";

/** gAMA and cHRM store their numbers multiplied by this. */
const SCALE = 100_000;
const SRGB_GAMMA = 0.45455;
const MAX_INTENT = 3;

const numbersOf = (data: Uint8Array | undefined, count: number) => uint32sOf(data, count).map((each) => each / SCALE);
const numbersChunk = (type: string, numbers: number[]) =>
  chunkBytes(type, ...numbers.map((each) => uint32Bytes(Math.round(each * SCALE))));

export const gammaOf = (chunks: ReadonlyMap<string, Uint8Array>): number | undefined =>
  numbersOf(chunks.get("gAMA"), 1)[0];

/** What the chunks say, apart from those that a profile overrides. One that is malformed says nothing. */
export function colorOf(chunks: ReadonlyMap<string, Uint8Array>, hasProfile: boolean): ColorDescription | undefined {
  const [cICP, sRGB, cHRM] = ["cICP", "sRGB", "cHRM"].map((type) => chunks.get(type));
  const gamma = gammaOf(chunks);
  const xy = numbersOf(cHRM, 8);
  const [white, red, green, blue] = [0, 2, 4, 6].map((at) => ({ x: xy[at], y: xy[at + 1] }));
  const color = {
    ...(cICP?.length === 4 &&
      !cICP[2] && { cicp: { primaries: cICP[0], transfer: cICP[1], matrix: 0, fullRange: cICP[3] > 0 } }),
    ...(!hasProfile && {
      ...(sRGB?.length === 1 && sRGB[0] <= MAX_INTENT && { srgbIntent: sRGB[0] }),
      ...(gamma && { gamma }),
      ...(xy.length > 0 && { chromaticities: { white, red, green, blue } }),
    }),
  };
  return Object.keys(color).length > 0 ? color : undefined;
}

/** Only the part of the description that decides is written, so that no two chunks disagree. `stated` overrides it. */
export function colorChunks({ color = {}, icc }: Metadata, stated: number | undefined): Uint8Array[] {
  const { cicp, srgbIntent, chromaticities } = color;
  const chunks: Uint8Array[] = [];
  // PNG holds RGB, which has the full range if it was decoded from YCbCr.
  const fullRange = cicp && (cicp.fullRange || cicp.matrix > 0);
  const overridden = icc || fullRange;
  const srgb = srgbIntent !== undefined;
  const gamma = stated ?? (!overridden && color.gamma && (srgb ? SRGB_GAMMA : color.gamma));
  if (cicp && !stated)
    chunks.push(chunkBytes("cICP", Uint8Array.of(cicp.primaries, cicp.transfer, 0, Number(fullRange))));
  if (srgb && !overridden && !stated) chunks.push(chunkBytes("sRGB", Uint8Array.of(srgbIntent)));
  if (gamma) chunks.push(numbersChunk("gAMA", [gamma]));
  if (chromaticities && !overridden && !srgb) {
    const { white, red, green, blue } = chromaticities;
    const xy = [white, red, green, blue].flatMap(({ x, y }) => [x, y]);
    chunks.push(numbersChunk("cHRM", xy));
  }
  return chunks;
}

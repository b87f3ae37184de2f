// The chunks that say what the colours mean without a profile: cICP, sRGB, gAMA and cHRM (section 11.3.2).
import { hasBytes } from "@gil-ts/codec";
import type { ColorDescription, Metadata } from "@gil-ts/core";
import { chunkBytes, uint32Bytes, uint32sOf } from "./chunks.js";

/** gAMA and cHRM store their numbers multiplied by this. */
const SCALE = 100_000;
const SRGB_GAMMA = 0.45455;
const MAX_INTENT = 3;
/** The white point and primaries of sRGB, in the order of cHRM. */
const SRGB_XY = [0.3127, 0.329, 0.64, 0.33, 0.3, 0.6, 0.15, 0.06];
/** BT.709 primaries, the sRGB curve, no matrix and the full range. */
const SRGB_CICP = "\x01\x0d\0\x01";
/** Programs round sRGB's numbers differently, by less than this. */
const SRGB_TOLERANCE = 0.001;

const numbersOf = (data: Uint8Array | undefined, count: number) => uint32sOf(data, count).map((each) => each / SCALE);
const numbersChunk = (type: string, numbers: number[]) =>
  chunkBytes(type, ...numbers.map((each) => uint32Bytes(Math.round(each * SCALE))));

export const gammaOf = (chunks: ReadonlyMap<string, Uint8Array>): number | undefined =>
  numbersOf(chunks.get("gAMA"), 1)[0];

/** Whether the chunks can be ignored, because the one that decides says sRGB or a profile overrides them. */
export function saysOnlySrgb(chunks: ReadonlyMap<string, Uint8Array>, hasProfile: boolean): boolean {
  const cICP = chunks.get("cICP");
  if (cICP) return hasBytes(cICP, SRGB_CICP);
  if (hasProfile || chunks.has("sRGB")) return true;
  const near = (stated: number, usual: number) => Math.abs(stated - usual) < SRGB_TOLERANCE;
  const xy = numbersOf(chunks.get("cHRM"), 8);
  return near(gammaOf(chunks) || SRGB_GAMMA, SRGB_GAMMA) && xy.every((each, at) => near(each, SRGB_XY[at]));
}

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

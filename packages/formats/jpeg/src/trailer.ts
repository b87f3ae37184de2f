// What follows EOI. T.81 gives it no meaning, but cameras keep previews, gain maps, depth maps and videos there.
import { type ByteReader, latin1Text } from "@gil-ts/codec";
import type { ReadContext } from "@gil-ts/core";

export const TRAILER_OMITTED = "What follows the image, such as a preview, a gain map or a video, is left out.";

/** How much of each end of a trailer is searched for a signature. */
const [HEAD_BYTES, TAIL_BYTES] = [4096, 64];
/** A signature may itself begin with bytes that look like padding. */
const KEPT_PADDING = 8;

const HEADS = [
  // Another JPEG, or an MP4 or QuickTime video, often comes after a short header of the maker's.
  /\xff\xd8\xff[\xc4\xdb\xe0-\xef]/,
  /\0\0.{2}ftyp/s,
  // Each of Samsung's fields starts with two zeros, its type, the length of its name, and the name.
  /^[\0\xff]*\0\0.{3}\0\0\0[A-Za-z]\w{5}/s,
  /^[\0\xff]*(?:SEFH|AXS[!*]|CANON OPTIONAL DATA|vivo\{|streamdata)/,
];

/** These are the ends of Samsung's, AFCP's, FotoStation's, Photo Mechanic's, Canon's, MIE's, Insta360's and Nikon's. */
const TAILS = [
  /(?:SEFT|QDIOBS|AXS[!*].{8}|\xa1\xb2\xc3\xd4|cbipcbbl|8db42d694ccc418790edff439fe026bf|\/NIKON APP)$/s,
  /^CANON OPTIONAL DATA\0|zmie~\0\0/,
];

const isPadding = (byte: number) => byte === 0 || byte === 0xff;

/** The last bytes of the file, or nothing if they cannot be reached without reading past `limit`. */
async function tailOf(input: ByteReader, limit: number, context: ReadContext): Promise<string> {
  const { seek, size } = input.device;
  const jumps = seek && size !== undefined;
  if (jumps) await input.seek(Math.max(input.position, size - TAIL_BYTES));
  const end = jumps ? size : limit;
  while (await input.fill(TAIL_BYTES + 1)) {
    if (input.position > end) return "";
    input.advance(input.buffered.length - TAIL_BYTES);
    await context.pause();
  }
  return latin1Text(input.buffered);
}

async function kindOfTrailer(input: ByteReader, context: ReadContext): Promise<"padding" | "known" | "unknown"> {
  // Every pixel has been read, so a trailer that goes on and on is given up on rather than refused.
  const limit = input.position + Math.max(HEAD_BYTES, context.limits.maxMetadata);
  for (let start = -1; start < 0; await context.pause()) {
    const more = await input.fill(KEPT_PADDING + 1);
    start = input.buffered.findIndex((byte) => !isPadding(byte));
    if (start < 0 && !more) return "padding";
    input.advance(Math.max(0, (start < 0 ? input.buffered.length : start) - KEPT_PADDING));
    if (input.position > limit) return "unknown";
  }
  await input.fill(HEAD_BYTES);
  const head = latin1Text(input.buffered.subarray(0, HEAD_BYTES));
  if (HEADS.some((signature) => signature.test(head))) return "known";
  const tail = await tailOf(input, limit, context);
  return TAILS.some((signature) => signature.test(tail)) ? "known" : "unknown";
}

/** Looks at what follows EOI, where the header has not announced it. Only bytes that nobody meant are a defect. */
export async function checkTrailer(input: ByteReader, context: ReadContext): Promise<void> {
  const kind = await kindOfTrailer(input, context);
  if (kind === "known") context.omit(TRAILER_OMITTED, "companion");
  else if (kind === "unknown") context.warn("There are bytes after the end of the image.");
}

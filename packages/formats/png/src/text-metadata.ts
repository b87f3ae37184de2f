// XMP, IPTC and older EXIF travel as text under keywords of their own, the last two in ImageMagick's hexadecimal form.
import { dataViewOf, exifMetadata, latin1Text, statesOrientation, xmpOrientation } from "@gil-ts/codec";
import type { Context, Metadata, ReadContext } from "@gil-ts/core";
import { isText, type PngText, XMP_KEYWORD } from "./text.js";

const RAW_PROFILE = "Raw profile type ";
/** The first byte of every IPTC record. */
const IPTC_MARKER = 0x1c;

/** The bytes of a raw profile, whose digits follow a line with its name and one with its length. */
function rawBytes(text: string): Uint8Array {
  const digits = text.replace(/^\n.*\n.*|\s+/g, "");
  return new Uint8Array(digits.length >> 1).map((_, at) => Number.parseInt(digits.slice(2 * at, 2 * at + 2), 16));
}

/** IPTC records, which may be wrapped as Photoshop's resource 0x0404. */
function iptcOf(bytes: Uint8Array): Uint8Array | undefined {
  if (bytes[0] === IPTC_MARKER) return bytes;
  const name = latin1Text(bytes).indexOf("8BIM\x04\x04") + 6;
  // The resource's name is padded to an even length, and its size comes next.
  const start = name + (bytes[name] | 1) + 5;
  if (name < 6 || !(start < bytes.length)) return undefined;
  return bytes.slice(start, start + dataViewOf(bytes).getUint32(start - 4));
}

/** `known`, which other chunks gave, with what the text adds to it. */
export function withText(known: Metadata, entries: readonly PngText[], context: ReadContext): Metadata {
  let { exif, orientation, xmp, iptc } = known;
  const text: PngText[] = [];
  for (const entry of entries) {
    const { keyword } = entry;
    const kind = keyword.startsWith(RAW_PROFILE) && keyword.slice(RAW_PROFILE.length).toLowerCase();
    if (keyword === XMP_KEYWORD) xmp ??= new TextEncoder().encode(entry.text);
    else if (!kind) text.push(entry);
    else if (kind === "xmp") xmp ??= rawBytes(entry.text);
    else if (kind === "iptc" || kind === "8bim") iptc ??= iptcOf(rawBytes(entry.text));
    // Any other may hold a thumbnail or sizes that nothing would keep true, so it is not passed on as text.
    else if (kind !== "exif" && kind !== "app1") context.omit(`The text "${keyword}" is left out.`, "companion");
    else if (!exif) ({ exif, orientation } = exifMetadata(rawBytes(entry.text), () => {}));
  }
  if (xmp && !statesOrientation(exif)) orientation = xmpOrientation(xmp);
  return {
    ...known,
    ...(exif && { exif }),
    ...(orientation && { orientation }),
    ...(xmp && { xmp }),
    ...(iptc && { iptc }),
    ...(text.length > 0 && { text }),
  };
}

/** The text to write: that of the metadata, except under the keywords of `stated`, and then `stated`. */
export function textsFor({ text = [], xmp, iptc }: Metadata, stated: readonly PngText[], context: Context): PngText[] {
  const entries = [...text];
  if (xmp) entries.push({ keyword: XMP_KEYWORD, text: new TextDecoder().decode(xmp).replaceAll("\0", "") });
  if (iptc) {
    const digits = Array.from(iptc, (byte) => byte.toString(16).padStart(2, "0")).join("");
    const lines = digits.replace(/.{1,72}/g, "$&\n");
    entries.push({ keyword: `${RAW_PROFILE}iptc`, text: `\niptc\n${`${iptc.length}`.padStart(8)}\n${lines}` });
  }
  const kept = entries.filter((entry) => {
    if (isText(entry)) return !stated.some(({ keyword }) => keyword === entry.keyword);
    return context.warn(`PNG cannot hold the text "${entry.keyword}", so it is left out.`);
  });
  return [...kept, ...stated];
}

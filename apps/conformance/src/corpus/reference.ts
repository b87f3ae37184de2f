import { readFile } from "node:fs/promises";
import { gunzipSync } from "node:zlib";
import { latin1Text, swapBytes } from "@gil-ts/codec";
import {
  type Band,
  type ColorSpace,
  cmyk,
  cmyka,
  createBand,
  GilError,
  gray,
  grayAlpha,
  rgb,
  rgba,
  sampleFormat,
  uint8,
  uint16,
} from "@gil-ts/core";

const COLOR_SPACES = new Map<string, ColorSpace>([
  ["GRAYSCALE", gray],
  ["GRAYSCALE_ALPHA", grayAlpha],
  ["RGB", rgb],
  ["RGB_ALPHA", rgba],
  ["CMYK", cmyk],
  ["CMYK_ALPHA", cmyka],
]);

/** Reads a reference picture without any of the formats under test. */
export async function readReference(path: string): Promise<Band> {
  const bytes = gunzipSync(await readFile(path));
  const [header = ""] = latin1Text(bytes.subarray(0, 256)).match(/^P7\n.*?ENDHDR\n/s) ?? [];
  const field = (name: string) => header.match(new RegExp(`${name} (\\S+)`))?.[1] ?? "";
  const colorSpace = COLOR_SPACES.get(field("TUPLTYPE"));
  if (!colorSpace) throw new GilError("CORRUPT", `${path} is not a PAM with a known tuple type.`);
  const wide = field("MAXVAL") === "65535";
  const band = createBand(
    sampleFormat(colorSpace, wide ? uint16 : uint8),
    Number(field("WIDTH")),
    Number(field("HEIGHT")),
  );
  band.bytes.set(bytes.subarray(header.length));
  if (wide) swapBytes(band.bytes, 2);
  return band;
}

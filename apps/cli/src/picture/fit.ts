import { forEachPixel, GilError, type Header, type View } from "@gil-ts/core";
import { isSrgb, toSrgb } from "@gil-ts/icc";
import { mapRows, type RowStream } from "@gil-ts/io";
import { converted } from "../steps/pixel.js";
import { losses, nearestFormat } from "./nearest-format.js";
import type { Writing } from "./output.js";

export const colorsOf = ({ pixelFormat, palette }: Header) => palette?.pixelFormat ?? pixelFormat;

function isOpaque(view: View): boolean {
  const { max } = view.pixelFormat.channels.alpha;
  let opaque = true;
  forEachPixel(view.channel("alpha"), ({ gray }) => {
    if (gray < max) opaque = false;
  });
  return opaque;
}

/** Applies a profile that would otherwise be lost, so that the picture keeps its look. */
async function withoutProfile(
  rows: RowStream,
  path: string,
  { encoder, extension }: Writing,
  warn: (message: string) => void,
): Promise<RowStream> {
  const from = colorsOf(rows.info);
  const icc = rows.info.metadata?.icc;
  const kept =
    encoder.metadata?.includes("icc") &&
    nearestFormat(from, encoder, extension).colorSpace.base === from.colorSpace.base;
  if (!icc || kept || isSrgb(icc)) return rows;
  return mapRows(rows, (band) => toSrgb(band)).catch((error) => {
    if (!(error instanceof GilError)) throw error;
    warn(`${path}: The colour profile could not be applied, so colours may shift. ${error.message}`);
    return rows;
  });
}

/** A stream in the nearest pixel format that the file can hold. Whether transparency was lost is known only at its end. */
export async function fitted(given: RowStream, path: string, writing: Writing, warn: (message: string) => void) {
  const { encoder, extension, background } = writing;
  const source = await withoutProfile(given, path, writing, warn);
  const from = colorsOf(source.info);
  const to = nearestFormat(from, encoder, extension);
  let transparent = false;
  const rows =
    to === from
      ? source
      : await mapRows(source, (band) => {
          if (from.hasAlpha && !to.hasAlpha) transparent ||= !isOpaque(band);
          return converted(band, to, background);
        });
  // The blank row that mapRows tries first says nothing of the picture.
  transparent = false;

  function reportLosses(): void {
    const original = colorsOf(given.info);
    const lost = losses(original, to).filter((loss) => loss !== "transparency" || transparent);
    if (lost.length === 0) return;
    warn(
      `${path}: ${extension} cannot hold ${original.name}, so it is written as ${to.name}, which loses ${lost.join(" and ")}.`,
    );
  }
  return { rows, reportLosses };
}

import { concatBytes, corrupt, overLimit, unsupported } from "@gil-ts/codec";
import UTIF from "utif";
import { chunkRowBytes, chunkSamples } from "../chunk-size.js";
import { endsEarly } from "../decompressor.js";
import type { Page } from "../page.js";
import {
  isFrame,
  isRestart,
  isScan,
  isTable,
  MARKER,
  readSegments,
  type Segment,
  writeSegments,
} from "./jpeg-segments.js";
import { smoothComponent } from "./upsample.js";
import type { WholeDecompressor } from "./whole.js";

/** The largest side of a minimum coded unit. */
const MAX_UNIT = 32;

function parseFrame({ marker, body }: Segment) {
  if (marker > MARKER.SOF2 || body[0] !== 8) {
    throw unsupported("utif cannot decode JPEG that is lossless, arithmetic-coded or deeper than 8 bits.");
  }
  const factors = Array.from({ length: body[5] }, (_, index) => body[7 + 3 * index]).map((both) => ({
    x: both >> 4,
    y: both & 15,
  }));
  if (body.length !== 6 + 3 * factors.length || factors.some(({ x, y }) => x < 1 || x > 4 || y < 1 || y > 4)) {
    throw corrupt("The JPEG frame header is damaged.");
  }
  const most = { x: Math.max(...factors.map(({ x }) => x)), y: Math.max(...factors.map(({ y }) => y)) };
  return { height: (body[1] << 8) | body[2], width: (body[3] << 8) | body[4], factors, most };
}

/** utif takes a scan that stops at the end of a restart interval for a complete one. */
function checkRestarts(
  segments: readonly Segment[],
  { width, height, factors, most }: ReturnType<typeof parseFrame>,
): void {
  const unit = factors.length === 1 ? { x: 8, y: 8 } : { x: 8 * most.x, y: 8 * most.y };
  const units = Math.ceil(width / unit.x) * Math.ceil(height / unit.y);
  let interval = 0;
  for (const { marker, body, data } of segments) {
    if (marker === MARKER.DRI) interval = (body[0] << 8) | body[1];
    if (!data || interval === 0) continue;
    let intervals = 1;
    for (let at = 1; at < data.length; at++) if (data[at - 1] === 0xff && isRestart(data[at])) intervals++;
    if (intervals * interval < units) throw endsEarly();
  }
}

export function checkJpegLayout({ layout }: Page): void {
  if (layout.depth !== 8) throw unsupported(`utif cannot decode ${layout.depth}-bit JPEG.`);
  if (layout.planar && (layout.compression === "old-jpeg" || layout.subsampling.x * layout.subsampling.y > 1)) {
    throw unsupported("utif cannot decode old-style or subsampled JPEG in separate planes.");
  }
}

/** Decodes one strip or tile. The TIFF fields say what its components mean, so they are not converted here. */
export function decodeJpeg({ file, layout }: Page, segments: readonly Segment[], into: Uint8Array, rows: number): void {
  const { context } = file;
  const { maxScans } = context.limits;
  const header = segments.find(isFrame);
  const scans = segments.filter(isScan).length;
  if (!header || scans === 0) throw endsEarly();
  if (scans > maxScans) throw overLimit(`The JPEG data has ${scans} scans`, "maxScans", maxScans);
  const frame = parseFrame(header);
  const { width, height, factors, most } = frame;
  const { chunk } = layout;
  const fits = width >= chunk.width && width < chunk.width + MAX_UNIT && height >= rows;
  if (!fits || factors.length !== chunkSamples(layout)) throw corrupt("The JPEG data does not fit its strip or tile.");
  checkRestarts(segments, frame);

  // utif allocates by the first frame header that it meets, so the one that was checked goes first.
  const parts = writeSegments([header, ...segments.filter((segment) => isTable(segment) || isScan(segment))]);
  // Two bytes for each coefficient and up to two for each sample, and a copy of the data.
  const memory = parts.reduce(
    (sum, part) => sum + part.length,
    4 * (width + MAX_UNIT) * (height + MAX_UNIT) * factors.length,
  );
  context.reserve(memory);
  try {
    const decoder = new UTIF.JpegDecoder();
    decoder.parse(concatBytes(parts));
    const samples = decoder.L(width, height);
    // libtiff does not interpolate old-style JPEG.
    for (const [index, { x, y }] of layout.compression === "jpeg" ? factors.entries() : []) {
      smoothComponent(samples, frame, factors.length, index, { x: most.x === 2 * x, y: most.y === 2 * y });
    }
    const [rowBytes, step] = [chunkRowBytes(layout), width * factors.length];
    for (let y = 0; y < rows; y++) into.set(samples.subarray(y * step, y * step + rowBytes), y * rowBytes);
  } catch (cause) {
    throw corrupt("The JPEG data is damaged.", cause);
  } finally {
    context.release(memory);
  }
}

/** TIFF Technical Note 2. */
export async function jpegDecompressor(page: Page): Promise<WholeDecompressor> {
  checkJpegLayout(page);
  const shared = await page.directory.bytes("JPEGTables");
  const tables = shared ? readSegments(shared).segments.filter(isTable) : [];
  return {
    decompress: (stored, into, rows) => decodeJpeg(page, [...tables, ...readSegments(stored).segments], into, rows),
  };
}

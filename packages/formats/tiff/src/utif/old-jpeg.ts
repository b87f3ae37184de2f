import { concatBytes, corrupt, unsupported } from "@gil-ts/codec";
import { chunkFields } from "../chunk-table.js";
import type { Page } from "../page.js";
import { checkJpegLayout, decodeJpeg } from "./jpeg.js";
import { isFrame, isScan, isTable, MARKER, readSegments, type Segment, scanData } from "./jpeg-segments.js";
import type { WholeDecompressor } from "./whole.js";

// TIFF 6.0, section 22. The headers of a JPEG file are spread over fields, an "interchange format" stream and the
// strips, in any mixture. utif's own way of joining them fails on most files, so we join them for its JPEG decoder.

const BASELINE = 1;
const MAX_SIDE = 0xffff;
/** Of the interchange stream we want only the headers. */
const MAX_HEADER_BYTES = 256 * 1024;

/** Component `index` gets the tables with that number. */
async function tablesFromFields({ file, directory, layout }: Page): Promise<Segment[]> {
  const tables: Segment[] = [];
  for (const name of ["JPEGQTables", "JPEGDCTables", "JPEGACTables"] as const) {
    const offsets = await directory.integers(name, layout.samplesPerPixel);
    if (offsets.length === 0) throw corrupt(`The page has no ${name} field.`);
    const huffman = name !== "JPEGQTables";
    for (let index = 0; index < layout.samplesPerPixel; index++) {
      const offset = offsets[Math.min(index, offsets.length - 1)];
      const length = huffman ? (await file.read(offset, 16)).reduce((sum, count) => sum + count, 16) : 64;
      const id = Uint8Array.of(name === "JPEGACTables" ? 0x10 | index : index);
      tables.push({
        marker: huffman ? MARKER.DHT : MARKER.DQT,
        body: concatBytes([id, await file.read(offset, length)]),
      });
    }
  }
  return tables;
}

function frameFromFields({ layout: { samplesPerPixel, subsampling } }: Page): Segment {
  const luma = (subsampling.x << 4) | subsampling.y;
  const components = Array.from({ length: samplesPerPixel }, (_, index) => [index, index === 0 ? luma : 0x11, index]);
  return { marker: MARKER.SOF0, body: Uint8Array.of(8, 0, 0, 0, 0, samplesPerPixel, ...components.flat()) };
}

/** A scan header that gives each component the Huffman tables with its number, or else the last that there are. */
function scanFor({ body: frame }: Segment, segments: readonly Segment[]): Segment {
  let last = 0;
  for (const { body } of segments.filter(({ marker }) => marker === MARKER.DHT)) {
    for (let at = 0; at < body.length; at += body.subarray(at + 1, at + 17).reduce((sum, count) => sum + count, 17))
      last = Math.max(last, body[at] & 0x0f);
  }
  const components = Array.from({ length: frame[5] }, (_, index) => [
    frame[6 + 3 * index],
    Math.min(index, last) * 0x11,
  ]);
  return { marker: MARKER.SOS, body: Uint8Array.of(frame[5], ...components.flat(), 0, 63, 0) };
}

function resized({ marker, body }: Segment, width: number, height: number): Segment {
  return {
    marker,
    body: concatBytes([Uint8Array.of(body[0], height >> 8, height, width >> 8, width), body.subarray(5)]),
  };
}

/** The segments that start at `offset`, up to the first scan header. */
async function headersAt({ file }: Page, offset: number): Promise<Segment[]> {
  const bytes = await file.readUpTo(offset, file.context.allocate(offset === 0 ? 0 : MAX_HEADER_BYTES));
  return readSegments(bytes, { untilScan: true }).segments;
}

export async function oldJpegDecompressor(page: Page): Promise<WholeDecompressor> {
  const { directory, layout } = page;
  const { chunk } = layout;
  checkJpegLayout(page);
  if ((await directory.integer("JPEGProc", BASELINE)) !== BASELINE)
    throw unsupported("utif cannot decode lossless JPEG.");
  if (layout.samplesPerPixel > 4 || Math.max(chunk.width, chunk.height) > MAX_SIDE) {
    throw corrupt("The strips or tiles are too large to be JPEG data.");
  }

  const first = await directory.integer(chunkFields(directory)[0], 0);
  const start = (await directory.integer("JPEGInterchangeFormat", 0)) || first;
  const length = await directory.integer("JPEGInterchangeFormatLength", 0);
  let shared = await headersAt(page, start);
  // The first strip may go on with the headers for all. Wang's has the scan header, which the other strips lack.
  if (first !== start && !shared.some(isScan)) shared = [...shared, ...(await headersAt(page, first))];
  if (!shared.some(isTable) && directory.count("JPEGQTables") > 0)
    shared = [...(await tablesFromFields(page)), ...shared];
  const interval = await directory.integer("JPEGRestartInterval", 0);
  const restarts: Segment = { marker: MARKER.DRI, body: Uint8Array.of(interval >> 8, interval) };
  const single = layout.chunksAcross * layout.chunksDown === 1;

  return {
    // Where a lone strip lies inside the stream, its own offset and count are often a little off.
    locate: ({ offset, byteCount }) =>
      single && offset >= start && offset < start + length
        ? { offset: start, byteCount: Math.max(length, offset + byteCount - start) }
        : { offset, byteCount },
    decompress(stored, into, rows) {
      const { segments: own, rest } = readSegments(stored, { untilScan: true });
      const all = [...shared, ...own];
      const frame = all.findLast(isFrame) ?? frameFromFields(page);
      const scan = all.findLast(isScan) ?? scanFor(frame, all);
      if (scan.body[0] !== frame.body[5]) throw unsupported("utif cannot decode old-style JPEG with several scans.");
      const segments = [resized(frame, chunk.width, rows), restarts, ...all.filter(isTable)];
      decodeJpeg(page, [...segments, { ...scan, data: scanData(rest) }], into, rows);
    },
  };
}

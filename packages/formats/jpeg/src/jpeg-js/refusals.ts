import { unsupported } from "@gil-ts/codec";
import { type Frame, mcuCount, mcuGrid } from "../frame.js";
import type { JpegHeader } from "../header.js";
import type { ScanHeader } from "../scan.js";

const refusal = (kind: string) => unsupported(`The jpeg-js backend cannot read ${kind}.`);

/** Refuses the kinds of file that jpeg-js fails on or gets wrong. */
export function checkFrame({ frame, tables }: JpegHeader): void {
  const { process, arithmetic, precision, height, components, maxH, maxV } = frame;
  if (process === "lossless") throw refusal("lossless JPEG");
  if (arithmetic) throw refusal("arithmetic coding");
  if (precision !== 8) throw refusal(`${precision}-bit samples`);
  if (height === 0) throw refusal("a file that gives its height after its pixels");
  // It mixes the four components into RGB, from which they cannot be had again.
  if (components.length === 4) throw refusal("CMYK or YCCK");
  // It counts the blocks of such components wrongly.
  if (components.some(({ h, v }) => maxH % h !== 0 || maxV % v !== 0)) throw refusal("fractional sampling ratios");
  if (tables.huffman.size === 0) throw refusal("a Motion JPEG frame, which has no Huffman tables");
}

/** In a scan of one component, jpeg-js runs a short last interval on into the blocks that pad the last row of MCUs. */
export function checkScan(frame: Frame, { components }: ScanHeader, restartInterval: number): void {
  const padded = components.length === 1 && mcuGrid(frame, components).height % components[0].v !== 0;
  if (padded && restartInterval > 0 && mcuCount(frame, components) % restartInterval !== 0) {
    throw refusal("a subsampled file whose restart interval does not divide a scan of one component");
  }
}

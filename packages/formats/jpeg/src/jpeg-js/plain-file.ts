import { concatBytes } from "@gil-ts/codec";
import { type Frame, mcuCount } from "../frame.js";
import { DHT, DQT, DRI, EOI, markerBytes, SOF1, SOF2, SOI, SOS, segmentBytes, uint16Bytes } from "../segments.js";
import type { Scan, Scans } from "./scans.js";

const SIXTEEN_BIT_TABLE = 0x10;

function scanParts(frame: Frame, scan: Scan): Uint8Array[] {
  const { components, tables, huffman, restartInterval, restarts, data, start, end, high, low } = scan;
  const selectors = components.map((component, index) => [
    frame.components.indexOf(component),
    (tables[index].dc << 4) | tables[index].ac,
  ]);
  // The frame may have been shortened, and jpeg-js takes no restart marker after its last MCU.
  const intervals = restartInterval ? Math.ceil(mcuCount(frame, components) / restartInterval) : 1;
  return [
    ...Array.from(huffman, ([id, table]) => segmentBytes(DHT, [id], table)),
    segmentBytes(DRI, uint16Bytes(restartInterval)),
    segmentBytes(SOS, [components.length], ...selectors, [start, end, (high << 4) | low]),
    data.subarray(0, restarts[intervals - 1]),
  ];
}

/**
 * A file of just these scans and their tables. With no Adobe segment, jpeg-js can be told to leave the colours alone,
 * and with a marker after every scan it fails when the data runs out, instead of reading zeros.
 */
export function plainFile(frame: Frame, { scans, quantization }: Scans): Uint8Array {
  const { process, precision, width, height, components } = frame;
  return concatBytes([
    markerBytes(SOI),
    ...components.map((component, index) =>
      segmentBytes(
        DQT,
        [SIXTEEN_BIT_TABLE | index],
        ...Array.from(quantization.get(component) ?? new Uint16Array(64), uint16Bytes),
      ),
    ),
    segmentBytes(
      process === "progressive" ? SOF2 : SOF1,
      [precision, ...uint16Bytes(height), ...uint16Bytes(width), components.length],
      ...components.map(({ h, v }, index) => [index, (h << 4) | v, index]),
    ),
    ...scans.flatMap((scan) => scanParts(frame, scan)),
    markerBytes(EOI),
  ]);
}

import { corrupt, dataViewOf, unsupported } from "@gil-ts/codec";
import type { Size } from "@gil-ts/core";

export interface Component {
  readonly id: number;
  /** Its blocks across and down in one MCU. */
  readonly h: number;
  readonly v: number;
  readonly quantizationTable: number;
}

export interface Frame extends Size {
  readonly process: "baseline" | "extended" | "progressive" | "lossless";
  readonly arithmetic: boolean;
  /** The bits of a sample. */
  readonly precision: number;
  readonly components: readonly Component[];
  readonly maxH: number;
  readonly maxV: number;
}

const PROCESSES = ["baseline", "extended", "progressive", "lossless"] as const;
const DIFFERENTIAL = 4;
const ARITHMETIC = 8;

/** An SOF segment (T.81, B.2.2). A height of 0 means that a DNL segment gives it later. */
export function parseFrame(marker: number, payload: Uint8Array): Frame {
  if (marker & DIFFERENTIAL) throw unsupported("Hierarchical JPEG is not supported.");
  const count = payload[5];
  if (!count || payload.length !== 6 + 3 * count) throw corrupt("The frame header has the wrong length.");
  const [height, width] = [1, 3].map((at) => dataViewOf(payload).getUint16(at));
  if (width === 0) throw corrupt("The frame header gives a width of 0.");
  const components = Array.from({ length: count }, (_, index) => {
    const [id, factors, quantizationTable] = payload.subarray(6 + 3 * index, 9 + 3 * index);
    const [h, v] = [factors >> 4, factors & 15];
    if (Math.min(h, v) < 1 || Math.max(h, v) > 4) throw corrupt(`A component cannot be sampled ${h}×${v}.`);
    // Factors are relative, so those of a lone component mean nothing.
    return count === 1 ? { id, h: 1, v: 1, quantizationTable } : { id, h, v, quantizationTable };
  });
  return {
    width,
    height,
    process: PROCESSES[marker & 3],
    arithmetic: (marker & ARITHMETIC) !== 0,
    precision: payload[0],
    components,
    maxH: Math.max(...components.map(({ h }) => h)),
    maxV: Math.max(...components.map(({ v }) => v)),
  };
}

/** The MCUs across and down in a scan of these components. One alone has a block for an MCU (T.81, A.2). */
export function mcuGrid({ width, height, maxH, maxV }: Frame, components: readonly Component[]): Size {
  const { h, v } = components.length === 1 ? components[0] : { h: 1, v: 1 };
  return { width: Math.ceil((width * h) / (8 * maxH)), height: Math.ceil((height * v) / (8 * maxV)) };
}

export function mcuCount(frame: Frame, components: readonly Component[]): number {
  const { width, height } = mcuGrid(frame, components);
  return width * height;
}

/** A block takes at least a bit for its DC and, unless runs can span blocks, a bit for its end. */
export function minimumScanBytes(frame: Frame): number {
  if (frame.arithmetic) return 0;
  const blocks = frame.components.reduce((sum, component) => sum + mcuCount(frame, [component]), 0);
  return Math.floor((blocks * (frame.process === "progressive" ? 1 : 2)) / 8);
}

import { padded } from "@gil-ts/codec/kernels";
import type { Size } from "@gil-ts/core";
import type { Component, Frame } from "../frame.js";
import { BLOCK_BYTES, FIXED_SIZES, MAP_BYTES } from "./memory.js";

/** With single rows, the JavaScript around the kernels would take a tenth of the time. */
const BAND_BYTES = 96 * 1024;

/** How one component gets from blocks to samples. */
export interface Plane extends Size {
  readonly component: Component;
  /** Its place in the frame. */
  readonly index: number;
  /** The samples along a block's side. */
  readonly side: number;
  readonly blocksAcross: number;
  /** How many blocks come before its first in memory. */
  readonly firstBlock: number;
  /** Where its ring of sample rows starts among the planes, and how far apart the rows are. */
  readonly offset: number;
  readonly stride: number;
  /** It holds two rows of MCUs, since interpolation looks at the rows above and below. */
  readonly ringRows: number;
}

/** The sizes involved in decoding a frame at `side` / 8 of its size. */
export interface Geometry extends Size {
  readonly frame: Frame;
  readonly side: number;
  readonly mcuRows: number;
  /** The rows of MCUs whose blocks are in memory at once: one, or all. */
  readonly heldRows: number;
  /** The rows of pixels that are made in one call. */
  readonly bandRows: number;
  readonly planes: readonly Plane[];
  readonly sizes: typeof FIXED_SIZES & Record<"blocks" | "maps" | "planes" | "blend" | "lines" | "pixels", number>;
}

export function scaledSize({ width, height }: Size, side: number): Size {
  return { width: Math.ceil((width * side) / 8), height: Math.ceil((height * side) / 8) };
}

/** The smallest scale, as the samples along a block's side, that gives at least `least`. */
export function sideFor(frame: Frame, least: Size | undefined): number {
  const enough = (side: number) =>
    least && frame.width * side >= 8 * least.width && frame.height * side >= 8 * least.height;
  return [1, 2, 4].find(enough) ?? 8;
}

export function geometryOf(frame: Frame, side: number, buffered: boolean): Geometry {
  const { maxH, maxV } = frame;
  const mcusAcross = Math.ceil(frame.width / (8 * maxH));
  const mcuRows = Math.ceil(frame.height / (8 * maxV));
  const heldRows = buffered ? mcuRows : 1;
  let [blocks, planeBytes] = [0, 0];
  const planes = frame.components.map((component, index) => {
    const { h, v } = component;
    // In a reduced image, a subsampled component has detail to spare, and needs less interpolation or none.
    let own = side;
    while (own < 8 && (maxH * side) % (2 * h * own) === 0 && (maxV * side) % (2 * v * own) === 0) own *= 2;
    const blocksAcross = mcusAcross * h;
    const size = scaledSize({ width: (frame.width * h) / maxH, height: (frame.height * v) / maxV }, own);
    const ring = { offset: planeBytes, stride: padded(blocksAcross * own), ringRows: 2 * v * own };
    const plane = { component, index, side: own, blocksAcross, firstBlock: blocks, ...size, ...ring };
    blocks += blocksAcross * v * heldRows;
    planeBytes += ring.stride * ring.ringRows;
    return plane;
  });
  const { width, height } = scaledSize(frame, side);
  const bandRows = Math.min(height, maxV * side, Math.ceil(BAND_BYTES / (planes.length * width)));
  const sizes = {
    ...FIXED_SIZES,
    planes: planeBytes,
    blend: 2 * width + 64,
    lines: planes.length * padded(width),
    pixels: bandRows * planes.length * width,
    maps: frame.process === "progressive" ? blocks * MAP_BYTES : 0,
    blocks: blocks * BLOCK_BYTES,
  };
  return { frame, side, width, height, mcuRows, heldRows, bandRows, planes, sizes };
}

/** How many blocks come before the first of a plane's row of blocks in memory. */
export function blockIndex({ heldRows }: Geometry, plane: Plane, blockRow: number): number {
  return plane.firstBlock + (blockRow % (heldRows * plane.component.v)) * plane.blocksAcross;
}

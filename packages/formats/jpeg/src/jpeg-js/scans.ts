import { ByteReader, corrupt, memoryInput, overLimit, truncated } from "@gil-ts/codec";
import { GilError, type ReadContext } from "@gil-ts/core";
import { type Component, mcuCount } from "../frame.js";
import type { JpegHeader } from "../header.js";
import { Coverage, parseScan, type ScanHeader } from "../scan.js";
import { EOI, isFrame, isRestart, RST0, readMarker, readPayload, SOS } from "../segments.js";
import { checkTrailer } from "../trailer.js";
import { checkScan } from "./refusals.js";

export interface Scan extends ScanHeader {
  readonly huffman: ReadonlyMap<number, Uint8Array>;
  readonly restartInterval: number;
  /** The entropy-coded data, with no fill bytes. */
  readonly data: Uint8Array;
  /** Where each restart marker is in `data`. */
  readonly restarts: readonly number[];
}

export interface Scans {
  readonly scans: readonly Scan[];
  /** The table that each component had at its first scan. jpeg-js would use the last in the file. */
  readonly quantization: ReadonlyMap<Component, Uint16Array>;
  /** Whether EOI was found. */
  readonly ended: boolean;
  /** Set if pixels are already known to be lost. */
  readonly damage?: GilError;
}

/** Takes a scan's data from the start of `bytes`, closing up fill bytes in place. It stops at any unexpected marker. */
function takeData(bytes: Uint8Array, restartCount: number) {
  const restarts: number[] = [];
  let length = 0;
  let at = 0;
  for (; at < bytes.length; at++) {
    if (bytes[at] === 0xff) {
      const next = bytes[at + 1];
      if (next === 0xff) continue;
      if (next === RST0 + (restarts.length % 8) && restarts.length < restartCount) restarts.push(length);
      else if (next !== 0) break;
      bytes[length++] = bytes[at++];
    }
    bytes[length++] = bytes[at];
  }
  return { data: bytes.subarray(0, length), restarts, used: at };
}

/**
 * Finds the scans in `bytes`, which follow the first SOS marker. jpeg-js trips over harmless defects, and leaves gray
 * whatever a missing scan or restart interval held, so the file's structure is checked here.
 */
export async function findScans(
  bytes: Uint8Array,
  { frame, tables, announcesTrailer }: JpegHeader,
  context: ReadContext,
): Promise<Scans> {
  const input = new ByteReader(memoryInput(bytes));
  const scans: Scan[] = [];
  const quantization = new Map<Component, Uint16Array>();
  const coverage = new Coverage(frame);
  // Held back, so that a strict caller's refusal is not taken for damage below.
  const defects = new Set<string>();
  const lenient = { ...context, warn: (message: string) => void defects.add(message) };

  async function addScan(header: ScanHeader): Promise<void> {
    const { maxScans } = context.limits;
    if (scans.length >= maxScans) throw overLimit(`The file has ${maxScans + 1} scans or more`, "maxScans", maxScans);
    for (const component of header.components) {
      const table = quantization.get(component) ?? tables.quantization.get(component.quantizationTable);
      if (!table) throw corrupt("A quantization table is missing.");
      quantization.set(component, table);
    }
    const mcus = mcuCount(frame, header.components);
    const restartInterval = tables.restartInterval < mcus ? tables.restartInterval : 0;
    checkScan(frame, header, restartInterval);
    if (!coverage.add(header)) throw corrupt("A scan is missing or repeated.");
    const restartCount = restartInterval && Math.ceil(mcus / restartInterval) - 1;
    const { data, restarts, used } = takeData(bytes.subarray(input.position), restartCount);
    scans.push({ ...header, huffman: new Map(tables.huffman), restartInterval, data, restarts });
    await input.skip(used);
    if (restarts.length === restartCount) return;
    if (!(await input.fill(2))) throw truncated();
    throw corrupt(isRestart(input.buffered[1]) ? "The restart markers are out of order." : "A scan ends too soon.");
  }

  let inScan = false;
  let ended = false;
  try {
    for (let marker = SOS; marker !== EOI; marker = await readMarker(input, lenient)) {
      if (isFrame(marker)) throw corrupt("The file has two frame headers.");
      const payload = await readPayload(input);
      inScan = true;
      if (marker === SOS) await addScan(parseScan(payload, frame));
      else tables.define(marker, payload);
      inScan = false;
    }
    ended = true;
    if (!coverage.hasEveryComponent) throw corrupt("A component has no scan.");
    if (!announcesTrailer) await checkTrailer(input, lenient);
  } catch (error) {
    if (!(error instanceof GilError) || (error.code !== "TRUNCATED" && error.code !== "CORRUPT")) throw error;
    const onlyUnended = error.code === "TRUNCATED" && !inScan && coverage.complete;
    if (!onlyUnended) return { scans, quantization, ended, damage: error };
  }
  for (const defect of defects) context.warn(defect);
  return { scans, quantization, ended };
}

import { corrupt, isDamage, overLimit, truncated } from "@gil-ts/codec";
import type { Component } from "../frame.js";
import { Coverage, parseScan, type ScanHeader } from "../scan.js";
import { COM, isApplication, isFrame, readMarkers, readPayload, SOS } from "../segments.js";
import { checkTrailer } from "../trailer.js";
import { BLOCK_BYTES, wordOf } from "./memory.js";
import { type Decoding, ScanDecoder } from "./scan-decoder.js";

/** The scans of an image, and the segments between and after them. */
export class Scans {
  readonly #coverage: Coverage;
  readonly #latched = new Set<Component>();
  #count = 0;

  /** `announcesTrailer` says that bytes after the end are to be expected. */
  constructor(
    private readonly decoding: Decoding,
    private readonly announcesTrailer: boolean,
  ) {
    this.#coverage = new Coverage(decoding.geometry.frame);
  }

  /** A component keeps the quantization table that was in force at its first scan. */
  #latch(component: Component): void {
    const { tables, geometry, memory } = this.decoding;
    if (this.#latched.has(component)) return;
    const table = tables.quantization.get(component.quantizationTable);
    if (!table) throw corrupt("A quantization table is missing.");
    const words = new Uint16Array(
      memory.buffer,
      memory.at.quantization + BLOCK_BYTES * geometry.frame.components.indexOf(component),
    );
    for (let place = 0; place < 64; place++) words[wordOf(place)] = table[place];
    this.#latched.add(component);
  }

  open(scan: ScanHeader): ScanDecoder {
    const { maxScans } = this.decoding.context.limits;
    if (++this.#count > maxScans) throw overLimit(`The file has ${this.#count} scans or more`, "maxScans", maxScans);
    for (const component of scan.components) this.#latch(component);
    if (!this.#coverage.add(scan)) {
      const message = "A scan is repeated or out of order.";
      // An arithmetic scan needs no data at all, so only the rule that each bit comes once bounds the work for a pixel.
      if (this.decoding.arithmetic) throw corrupt(message);
      this.decoding.context.warn(message);
    }
    return new ScanDecoder(this.decoding, scan);
  }

  /** The next scan's header, or undefined at the end of the image. */
  async #nextHeader(warn: (message: string) => void): Promise<ScanHeader | undefined> {
    const { input, tables, geometry } = this.decoding;
    const context = { ...this.decoding.context, warn };
    for await (const marker of readMarkers(input, context)) {
      if (isFrame(marker)) throw corrupt("The file has two frame headers.");
      const payload = await readPayload(input);
      if (marker === SOS) return parseScan(payload, geometry.frame);
      tables.define(marker, payload);
      if (marker !== COM && !isApplication(marker)) continue;
      context.omit("Comments and application data after the first scan are left out.", "companion");
    }
    if (!this.#coverage.hasEveryComponent) throw truncated("The image ends before each of its colours has had a scan.");
    if (!this.announcesTrailer) await checkTrailer(input, context);
    return undefined;
  }

  /** Ends a scan, and finds the next. Damage after the last coefficient costs no pixels. */
  async next(finished: ScanDecoder): Promise<ScanHeader | undefined> {
    const { context } = this.decoding;
    await finished.toMarker();
    // Held back, so that a strict caller's refusal is not taken for damage.
    const defects: string[] = [];
    const scan = await this.#nextHeader((message) => void (defects.includes(message) || defects.push(message))).catch(
      (error) => {
        if (!isDamage(error)) throw error;
        if (!this.#coverage.complete) context.lostPixels(error);
        else
          defects.push(
            error.code === "TRUNCATED"
              ? "The end marker is missing."
              : "The segments after the image data are damaged.",
          );
        return undefined;
      },
    );
    for (const defect of defects) context.warn(defect);
    return scan;
  }

  /** Decodes every scan, for files whose rows are not known until the last. */
  async decodeAll(first: ScanHeader): Promise<void> {
    for (let scan: ScanHeader | undefined = first; scan; ) {
      const decoder = this.open(scan);
      for (let row = 0; row < decoder.grid.height && !decoder.exhausted; row++) {
        await decoder.decodeRow(row);
        await this.decoding.context.pause();
      }
      scan = await this.next(decoder);
    }
  }
}

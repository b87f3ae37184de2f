import { type ByteReader, truncated } from "@gil-ts/codec";
import { workspaceBytes } from "@gil-ts/codec/kernels";
import { type Band, GilError, type ReadContext } from "@gil-ts/core";
import type { JpegHeader } from "../header.js";
import { parseScan, type ScanHeader } from "../scan.js";
import { readPayload } from "../segments.js";
import { geometryOf } from "./geometry.js";
import { borrowKernels, constantBytes } from "./memory.js";
import { type ColorHandling, PixelRows } from "./pixel-rows.js";
import type { Decoding, ScanDecoder } from "./scan-decoder.js";
import { Scans } from "./scans.js";

/** Gives the rows of an image in rising order. A file of one scan streams; any other is first decoded into blocks. */
export class ImageDecoder {
  readonly #scans: Scans;
  readonly #rows: PixelRows;
  #onlyScan: ScanDecoder | undefined;
  #nextMcuRow = 0;
  #readyRows = 0;

  private constructor(
    private readonly decoding: Decoding,
    header: JpegHeader,
    colors: ColorHandling,
  ) {
    this.#scans = new Scans(decoding, header.announcesTrailer);
    this.#rows = new PixelRows(decoding.geometry, decoding.memory, colors);
  }

  /** `input` is just after the first SOS marker, and `side` is the scale in eighths. */
  static async open(
    input: ByteReader,
    header: JpegHeader,
    side: number,
    colors: ColorHandling,
    context: ReadContext,
  ): Promise<ImageDecoder> {
    const { frame, tables } = header;
    const scan: ScanHeader = parseScan(await readPayload(input), frame);
    const buffered = frame.process === "progressive" || scan.components.length < frame.components.length;
    const geometry = geometryOf(frame, side, buffered);
    const arithmetic = frame.arithmetic ? await import("./arithmetic.js") : undefined;
    context.reserve(workspaceBytes(geometry.sizes));
    const memory = borrowKernels(geometry.sizes);
    if (!memory)
      throw new GilError(
        "LIMIT",
        "WebAssembly cannot hold the blocks of this image, which is too large for a JPEG of several scans.",
      );
    new Uint8Array(memory.buffer).set(constantBytes());
    const decoder = new ImageDecoder({ input, context, tables, geometry, memory, arithmetic }, header, colors);
    if (buffered) await decoder.#scans.decodeAll(scan);
    else decoder.#onlyScan = decoder.#scans.open(scan);
    return decoder;
  }

  async #decodeMcuRow(scan: ScanDecoder): Promise<void> {
    const { geometry, memory } = this.decoding;
    if (scan.exhausted) throw truncated();
    new Uint8Array(memory.buffer, memory.at.blocks, geometry.sizes.blocks).fill(0);
    await scan.decodeRow(this.#nextMcuRow);
    if (this.#nextMcuRow === geometry.mcuRows - 1 && !scan.exhausted) await this.#scans.next(scan);
  }

  /** Rows that are passed over are entropy-decoded if they must be, and no more. */
  async readRows(top: number, { bytes, rowBytes, height }: Band): Promise<void> {
    const { geometry, context } = this.decoding;
    for (let y = top; y < top + height; ) {
      for (; this.#readyRows <= y; this.#readyRows = this.#rows.rowsMadeBy(++this.#nextMcuRow)) {
        if (this.#onlyScan) await this.#decodeMcuRow(this.#onlyScan);
        if (this.#rows.rowsMadeBy(this.#nextMcuRow + 2) > y) this.#rows.transform(this.#nextMcuRow);
        await context.pause();
      }
      const count = Math.min(geometry.bandRows, this.#readyRows - y, top + height - y);
      bytes.set(this.#rows.rows(y, count), (y - top) * rowBytes);
      y += count;
    }
  }

  close(): void {
    const { memory, geometry, context } = this.decoding;
    memory.giveBack();
    context.release(workspaceBytes(geometry.sizes));
  }
}

import { ByteWriter } from "@gil-ts/codec";
import { workspaceBytes } from "@gil-ts/codec/kernels";
import { type Band, type Context, GilError, type OutputDevice, type Writer, type WriterHeader } from "@gil-ts/core";
import type { Frame } from "../frame.js";
import { cmykMetadataSegments, metadataSegments } from "../metadata.js";
import { DQT, EOI, markerBytes, SOF0, SOF2, SOI, segmentBytes, uint16Bytes } from "../segments.js";
import { BlockRows } from "./block-rows.js";
import { geometryOf } from "./geometry.js";
import { borrowKernels, constantBytes, RECIPROCALS_BYTES } from "./memory.js";
import { buildReciprocals, quantizationFor } from "./quantization.js";
import { type Encoding, ScanEncoder } from "./scan-encoder.js";
import { scansOf } from "./scans.js";
import type { JpegSettings } from "./settings.js";

function frameSegment({ process, precision, width, height, components }: Frame): Uint8Array {
  return segmentBytes(
    process === "progressive" ? SOF2 : SOF0,
    [precision, ...uint16Bytes(height), ...uint16Bytes(width), components.length],
    ...components.map(({ id, h, v, quantizationTable }) => [id, (h << 4) | v, quantizationTable]),
  );
}

/** With the standard tables, each row of MCUs is coded when it is complete. Otherwise its blocks wait for `finish`. */
export class ImageEncoder implements Writer {
  readonly #blocks: BlockRows;
  readonly #scans: ScanEncoder[];
  #row = 0;

  private constructor(private readonly encoding: Encoding) {
    this.#blocks = new BlockRows(encoding.geometry, encoding.memory);
    this.#scans = scansOf(encoding.geometry.frame).map((scan) => new ScanEncoder(encoding, scan));
  }

  static async open(
    device: OutputDevice,
    header: WriterHeader,
    settings: JpegSettings,
    context: Context,
  ): Promise<ImageEncoder> {
    const geometry = geometryOf(header, settings);
    const { frame, sizes, buffered } = geometry;
    const { length: colors } = frame.components;
    const annotations = (colors === 4 ? cmykMetadataSegments : metadataSegments)(header.metadata, context);
    context.reserve(workspaceBytes(sizes));
    const memory = borrowKernels(sizes);
    if (!memory)
      throw new GilError(
        "LIMIT",
        "WebAssembly cannot hold the blocks of this image. Leave out optimize and progressive, which need them all.",
      );
    new Uint8Array(memory.buffer).set(constantBytes());

    const output = new ByteWriter(device);
    for (const segment of [markerBytes(SOI), ...annotations]) await output.write(segment);
    for (const number of colors === 3 ? ([0, 1] as const) : ([0] as const)) {
      const table = quantizationFor(number, settings.quality);
      buildReciprocals(table, new Float32Array(memory.buffer, memory.at.reciprocals + number * RECIPROCALS_BYTES, 64));
      await output.write(segmentBytes(DQT, [number], table));
    }
    await output.write(frameSegment(frame));
    const encoder = new ImageEncoder({ output, context, geometry, memory });
    if (!buffered) await encoder.#scans[0].start();
    return encoder;
  }

  async writeRows({ bytes, rowBytes, height }: Band): Promise<void> {
    const { geometry, context } = this.encoding;
    const mcuHeight = 8 * geometry.frame.maxV;
    for (let y = 0; y < height; y++) {
      const mcuRow = Math.floor(this.#row / mcuHeight);
      this.#blocks.add(this.#row++, bytes.subarray(y * rowBytes, (y + 1) * rowBytes));
      if (this.#row % mcuHeight !== 0 && this.#row < geometry.frame.height) continue;
      this.#blocks.transform(mcuRow);
      await (geometry.buffered ? context.pause() : this.#scans[0].encodeRow(mcuRow));
    }
  }

  async finish(): Promise<void> {
    const { geometry, output } = this.encoding;
    for (const scan of this.#scans) await (geometry.buffered ? scan.writeOptimized() : scan.finish());
    await output.write(markerBytes(EOI));
    await output.flush();
  }

  close(): void {
    const { memory, geometry, context } = this.encoding;
    memory.giveBack();
    context.release(workspaceBytes(geometry.sizes));
  }
}

import type { ByteWriter } from "@gil-ts/codec";
import type { Context } from "@gil-ts/core";
import { mcuGrid } from "../frame.js";
import type { ScanHeader } from "../scan.js";
import { DHT, SOS, segmentBytes } from "../segments.js";
import { standardHuffman } from "../standard-tables.js";
import { blockRowOffset, type Geometry } from "./geometry.js";
import { buildCodes, optimalHuffman } from "./huffman.js";
import { BLOCK_BYTES, type EncodeMemory, type ScanKernel, SLOT, STATE, SYMBOLS } from "./memory.js";

export interface Encoding {
  readonly output: ByteWriter;
  readonly context: Context;
  readonly geometry: Geometry;
  readonly memory: EncodeMemory;
}

/** The class of a table, in its id. */
const AC = 0x10;

function kernelOf({ start, end, high }: ScanHeader): ScanKernel {
  if (start > 0) return high ? "refineAc" : "encodeAc";
  if (end > 0) return "encodeSequential";
  return high ? "refineDc" : "encodeDc";
}

/** The ids of the Huffman tables that a scan uses. */
function tableIds({ tables, start, end, high }: ScanHeader): number[] {
  const ids = tables.flatMap(({ dc, ac }) => [...(start === 0 && !high ? [dc] : []), ...(end > 0 ? [AC | ac] : [])]);
  return [...new Set(ids)];
}

/** Writes one scan. It has the entropy coder's state to itself until it has finished. */
export class ScanEncoder {
  readonly #words: Int32Array;
  readonly #grid;

  constructor(
    private readonly encoding: Encoding,
    private readonly scan: ScanHeader,
  ) {
    this.#words = new Int32Array(encoding.memory.buffer);
    this.#grid = mcuGrid(encoding.geometry.frame, scan.components);
  }

  #table(id: number): Int32Array {
    const { buffer, at } = this.encoding.memory;
    return new Int32Array(buffer, at.huffman + 4 * SYMBOLS * (2 * (id & 1) + (id >> 4)), SYMBOLS);
  }

  #reset(counting: boolean): void {
    this.#words.fill(0, 0, STATE.size);
    this.#words[STATE.counting] = Number(counting);
  }

  /** Describes the MCUs of a row to the kernels, and returns how many blocks one has. */
  #setSlots(row: number): number {
    const { geometry, memory } = this.encoding;
    const { components, tables } = this.scan;
    let count = 0;
    for (const [place, component] of components.entries()) {
      const index = geometry.frame.components.indexOf(component);
      const { h, v } = components.length === 1 ? { h: 1, v: 1 } : component;
      const [dc, ac] = [tables[place].dc, AC | tables[place].ac].map((id) => this.#table(id).byteOffset);
      for (let y = 0; y < v; y++) {
        const blocks = memory.at.blocks + blockRowOffset(geometry, index, row * v + y);
        for (let x = 0; x < h; x++) {
          const slot = memory.at.slots / 4 + SLOT.size * count++;
          this.#words[slot + SLOT.dc] = dc;
          this.#words[slot + SLOT.ac] = ac;
          this.#words[slot + SLOT.predictor] = 4 * (STATE.predictors + index);
          this.#words[slot + SLOT.block] = blocks + x * BLOCK_BYTES;
          this.#words[slot + SLOT.step] = h * BLOCK_BYTES;
        }
      }
    }
    return count;
  }

  #drain(): Promise<void> {
    const { kernels, buffer, at } = this.encoding.memory;
    return this.encoding.output.write(new Uint8Array(buffer, at.stuffed, kernels.stuff(at.stuffed) - at.stuffed));
  }

  async #encodeRows(): Promise<void> {
    for (let row = 0; row < this.#grid.height; row++) await this.encodeRow(row);
  }

  /** Writes the scan's tables and header. Unless symbols were `counted`, the tables are the standard ones. */
  async start(counted = false): Promise<void> {
    const { output } = this.encoding;
    const { components, tables, start, end, high, low } = this.scan;
    const ids = tableIds(this.scan);
    for (const id of ids) {
      const table = (!counted && standardHuffman(id)) || optimalHuffman(this.#table(id));
      buildCodes(table, this.#table(id));
      await output.write(segmentBytes(DHT, [id], table));
    }
    const selectors = tables.map(({ dc, ac }, place) => [
      components[place].id,
      (ids.includes(dc) ? dc << 4 : 0) | (ids.includes(AC | ac) ? ac : 0),
    ]);
    await output.write(segmentBytes(SOS, [components.length], ...selectors, [start, end, (high << 4) | low]));
    this.#reset(false);
  }

  async encodeRow(row: number): Promise<void> {
    const { memory, context } = this.encoding;
    const { start, end, low } = this.scan;
    const { width } = this.#grid;
    const kernel = memory.kernels[kernelOf(this.scan)];
    const slotCount = this.#setSlots(row);
    for (let mcu = 0; mcu < width; ) {
      mcu = kernel(memory.at.slots, slotCount, mcu, width, start, end, low);
      if (mcu < width) await this.#drain();
    }
    await context.pause();
  }

  finish(): Promise<void> {
    const { kernels, at } = this.encoding.memory;
    kernels.endEmptyRun(at.slots);
    kernels.padBits();
    return this.#drain();
  }

  /** Writes the whole scan from blocks that are all in memory, after a first pass that finds the best tables. */
  async writeOptimized(): Promise<void> {
    const ids = tableIds(this.scan);
    if (ids.length > 0) {
      for (const id of ids) this.#table(id).fill(0);
      this.#reset(true);
      await this.#encodeRows();
      await this.finish();
    }
    await this.start(true);
    await this.#encodeRows();
    await this.finish();
  }
}

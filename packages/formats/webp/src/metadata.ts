import { type ByteReader, exifMetadata, statesOrientation, xmpOrientation } from "@gil-ts/codec";
import type { Metadata, ReadContext } from "@gil-ts/core";
import { CHUNK_HEADER_BYTES, type ChunkHeader, HAS_EXIF, HAS_XMP, readChunkHeader } from "./container.js";

/** Gathers the ICCP, EXIF and XMP chunks. */
export class MetadataChunks {
  #metadata: Metadata = {};
  /** The VP8X flags of the chunks that have been met. */
  #seen = 0;
  #counted = 0;

  constructor(private readonly context: ReadContext) {}

  /** Whether the VP8X flags announce EXIF or XMP that has not been met. */
  lacks(flags: number): boolean {
    return (flags & (HAS_EXIF | HAS_XMP) & ~this.#seen) !== 0;
  }

  async #data(input: ByteReader, size: number): Promise<Uint8Array | undefined> {
    const bytes = this.context.allocate(size);
    return (await input.readUpTo(bytes)) === size ? bytes : undefined;
  }

  /** XMP is not worth refusing a picture for, so it gets whatever room the other chunks have left. */
  async #readXmp(input: ByteReader, size: number): Promise<void> {
    const { context } = this;
    this.#seen |= HAS_XMP;
    if (size > context.limits.maxMetadata - this.#counted)
      return context.omit(`Its XMP of ${size} bytes is left out. Raise limits.maxMetadata to read it.`, "metadata");
    const xmp = await this.#data(input, size);
    if (!xmp) context.omit("The XMP data is cut short, and is left out.", "metadata");
    else if (size > 0) this.#metadata = { ...this.#metadata, xmp };
  }

  /** Takes in the chunk at whose data `input` is, if it holds metadata. It gives false if a profile or EXIF is cut short. */
  async read(input: ByteReader, { type, size }: ChunkHeader): Promise<boolean> {
    if (type === "XMP " && !(this.#seen & HAS_XMP)) await this.#readXmp(input, size);
    if (type !== "EXIF" && (type !== "ICCP" || size === 0)) return true;
    this.context.countMetadata(size);
    this.#counted += size;
    const bytes = await this.#data(input, size);
    if (!bytes) return false;
    if (type === "EXIF") this.#seen |= HAS_EXIF;
    const added = type === "EXIF" ? exifMetadata(bytes, this.context.warn) : { icc: bytes };
    this.#metadata = { ...this.#metadata, ...added };
    return true;
  }

  /** EXIF and XMP follow the pixels, but an orientation in them is needed first. */
  async search(input: ByteReader, from: number, end: number, flags: number): Promise<void> {
    for (let at = from; at < end && this.lacks(flags); await this.context.pause()) {
      await input.seek(at);
      if (!(await input.fill(CHUNK_HEADER_BYTES))) break;
      const chunk = await readChunkHeader(input, this.context);
      at = chunk.end;
      if (chunk.type === "XMP " || (chunk.type === "EXIF" && this.lacks(flags & HAS_EXIF)))
        await this.read(input, chunk);
    }
    if (this.lacks(flags & HAS_EXIF))
      this.context.warn("The EXIF data that the header announces is missing or cut short.");
  }

  toMetadata(): Metadata {
    const { exif, xmp } = this.#metadata;
    const orientation = xmp && !statesOrientation(exif) && xmpOrientation(xmp);
    return { ...this.#metadata, ...(orientation && { orientation }) };
  }
}

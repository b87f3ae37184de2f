// The chunks that surround the pixels in a file of the extended format (RFC 9649, section 2.7).
import { orientedExif } from "@gil-ts/codec";
import type { WriterHeader } from "@gil-ts/core";
import { type Chunk, HAS_EXIF, HAS_ICC, HAS_XMP, vp8xChunk } from "./container.js";

const optional = (type: string, bytes?: Uint8Array): Chunk[] => (bytes ? [[type, bytes]] : []);

/** The VP8X and metadata chunks that go before and after the pixels. `flags` are those that describe the pixels. */
export function extendedChunks(header: WriterHeader, flags: number) {
  const { icc, xmp } = header.metadata;
  const exif = orientedExif(header.metadata);
  const metadataFlags = (icc ? HAS_ICC : 0) | (exif ? HAS_EXIF : 0) | (xmp ? HAS_XMP : 0);
  return {
    before: [vp8xChunk(flags | metadataFlags, header), ...optional("ICCP", icc)],
    after: [...optional("EXIF", exif), ...optional("XMP ", xmp)],
    hasMetadata: metadataFlags !== 0,
  };
}

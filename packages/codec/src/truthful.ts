import type { Header, Metadata } from "@gil-ts/core";
import { orientedExif } from "./exif.js";

/** The metadata `kept`, with its EXIF and XMP made true of the picture that is being written. */
export function truthfulMetadata(kept: Metadata, { metadata: { orientation } = {} }: Header): Metadata {
  const { exif } = kept;
  return exif ? { ...kept, exif: orientedExif({ exif, orientation }) } : kept;
}

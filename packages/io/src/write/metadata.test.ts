import { exifMetadata, latin1Bytes, latin1Text, orientedExif, truthfulMetadata } from "@gil-ts/codec";
import { createImage, defineFormat, gray8, type Metadata } from "@gil-ts/core";
import { expect, test } from "vitest";
import { encodeView } from "../index.js";

/** The metadata that reaches the Writer of an Encoder that also declares `declared`. */
async function received(metadata, declared = {}) {
  let seen: Metadata | undefined;
  const open = async (_device, header) => {
    seen = header.metadata;
    return { async writeRows() {}, async finish() {} };
  };
  const write = { pixelFormats: [gray8], metadata: ["orientation", "exif", "xmp"], open, ...declared };
  const tag = defineFormat({ name: "spy", extensions: [], detect: () => false, write });
  await encodeView(createImage(gray8, 3, 2, { metadata }), tag, { keepMetadata: true });
  return seen;
}

test("by default, EXIF is given the image's orientation", async () => {
  const { exif } = await received({ exif: orientedExif({ orientation: 6 }), orientation: 3 });
  expect(exifMetadata(exif, expect.unreachable).orientation).toBe(3);
});

test("an Encoder's correctMetadata gets what is kept, and the header", async () => {
  const metadata = { xmp: latin1Bytes('<x tiff:ImageWidth="900"/>') };
  const { xmp } = await received(metadata, { correctMetadata: truthfulMetadata });
  expect(latin1Text(xmp)).toBe('<x tiff:ImageWidth="3"/>');
});

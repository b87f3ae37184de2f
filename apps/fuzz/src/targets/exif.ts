import { exifMetadata, orientedExif } from "@gil-ts/codec";
import { type FormatTag, gray8 } from "@gil-ts/core";
import { encodeView, readImage } from "@gil-ts/io";
import { jpeg } from "@gil-ts/jpeg";
import { png } from "@gil-ts/png";
import { tiff } from "@gil-ts/tiff";
import sharp from "sharp";
import { attempt, Finding } from "../findings.js";
import { bySharp, picture } from "../pictures.js";
import { hash } from "../reading.js";
import type { Target } from "../target.js";
import { exifFile } from "../tiff-file.js";
import { mutateTiff } from "../tiff-mutations.js";

const image = picture(gray8, 3, 2);
const metadataOf = (exif: Uint8Array) => exifMetadata(exif, () => {});

export const exifTarget: Target = {
  name: "exif",
  async seeds() {
    const photo = bySharp().withExif({ IFD0: { Artist: "Anyone" }, IFD3: { GPSLatitude: "51/1 30/1 3230/100" } });
    const { exif = Buffer.alloc(0) } = await sharp(await photo.jpeg().toBuffer()).metadata();
    return [exifFile(), exifFile(false), exifFile(true, { 274: 6 }), exifFile(false, { 274: 3 }), exif.subarray(6)];
  },
  mutate: mutateTiff,
  async exercise(exif, random, readAnother) {
    const parsed = metadataOf(exif);
    const orientation = random.pick([undefined, 3, 6] as const);
    if (metadataOf(orientedExif({ exif, orientation }) ?? Buffer.alloc(0)).orientation !== orientation) {
      throw new Finding("EXIF does not state the orientation that was put into it.");
    }
    // Callers can attach any bytes, not only those that a reader has accepted.
    const view = image.withMetadata({ ...random.pick([parsed, { exif }]), orientation });
    const tag = random.pick<FormatTag>([tiff, tiff, jpeg, png]);
    const file = await attempt(() => encodeView(view, tag, { keepExif: true }));
    const back = file && (await readImage(file, tag, { orient: false }));
    if (back && back.metadata.orientation !== orientation) throw new Finding(`${tag.name} lost the orientation.`);
    await readAnother();
  },
  digest: async (exif) =>
    hash(await encodeView(image.withMetadata(metadataOf(exif)), tiff, { keepExif: true, compression: "none" })),
};

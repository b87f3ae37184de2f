import {
  type FormatTag,
  gray8,
  indexedView,
  type Metadata,
  matchPixelFormat,
  type PixelFormat,
  type View,
} from "@gil-ts/core";
import { readImage, readImageInfo } from "@gil-ts/io";
import { attempt, during, ensure, hasCode, NotChecked } from "../case.js";
import { ensureSamePixels, ensureWithinLoss, sameBytes, sizeOf } from "../compare.js";
import { variedPicture, viewsOf } from "../pictures.js";
import { type Author, fileOf, pictureFor, representatives, sharedFormats } from "./subject.js";

/** Single rows and columns, widths that end inside a byte, a word or a block, and a row longer than most runs. */
const SIZES = [
  [1, 1],
  [1, 13],
  [2, 2],
  [7, 5],
  [16, 16],
  [33, 19],
  [301, 4],
] as const;

/** A mean over less than a block of pixels swings widely, so it may reach a multiple of the stated loss. */
const FEW_PIXELS = { count: 256, factor: 3 };

export function required(reader: FormatTag | undefined): FormatTag {
  if (reader) return reader;
  throw new NotChecked("Nothing reads the files back. Give a reader.");
}

/** Reads `file`, and holds it against the picture that it was written from. */
export async function ensureHolds(
  file: Uint8Array,
  picture: View,
  author: Author,
  reader: FormatTag,
  page = 0,
): Promise<void> {
  const extraSamples = picture.pixelFormat.colorSpace.extra ? "keep" : "drop";
  const outcome = await attempt(() => readImage(file, reader, { page, extraSamples }));
  if ("error" in outcome) {
    if (reader === author.tag || !hasCode(outcome.error, "UNSUPPORTED")) throw outcome.error;
    throw new NotChecked(`The ${reader.backend} backend does not support this kind of file.`);
  }
  const { pixelFormat } = outcome.value;
  ensure(matchPixelFormat(reader.read, pixelFormat), "a pixel format that read lists", pixelFormat.name);
  // A file may hold a picture in a wider format, such as gray in a palette.
  const image = outcome.value.colorConverted(picture.pixelFormat);
  const few = picture.width * picture.height < FEW_PIXELS.count;
  if (author.loss > 0) ensureWithinLoss(image, picture, author.loss * (few ? FEW_PIXELS.factor : 1));
  else ensureSamePixels(image, picture);
}

/** One check for each pixel format. `partner` ends their names. */
export function roundTripChecks(author: Author, reader: FormatTag | undefined, partner = "") {
  const check = (pixelFormat: PixelFormat) => async () => {
    for (const [width, height] of SIZES) {
      const picture = pictureFor(author, pixelFormat, width, height);
      await during(sizeOf(picture), async () =>
        ensureHolds(await fileOf(author, picture), picture, author, required(reader)),
      );
    }
  };
  return Object.fromEntries(
    sharedFormats(author, reader).map((each) => [`round trip of ${each.name}${partner}`, check(each)]),
  );
}

/** The header of a profile, with no tags. */
function emptyProfile({ colorSpace }: PixelFormat): Uint8Array {
  const space = colorSpace.base.toUpperCase().padEnd(4).slice(0, 4);
  const text = `\0\0\0\x84\0\0\0\0\x02\0\0\0mntr${space}XYZ ${"\0".repeat(12)}acsp`;
  return Uint8Array.from(text.padEnd(0x84, "\0"), (letter) => letter.charCodeAt(0));
}

async function ensureKeepsMetadata(author: Author, pixelFormat: PixelFormat): Promise<void> {
  const { tag } = author;
  const given = { icc: emptyProfile(pixelFormat), density: { x: 300, y: 150 }, orientation: 6 } satisfies Metadata;
  const file = await fileOf(author, pictureFor(author, pixelFormat, 7, 5).withMetadata(given));
  const { icc, density, orientation } = (await readImageInfo(file, tag, { orient: false })).metadata;
  const holds = (key: keyof Metadata) => tag.write?.metadata?.includes(key);
  if (holds("icc")) ensure(icc && sameBytes(icc, given.icc), "the profile that was written", icc ? "another" : "none");
  if (holds("orientation")) ensure(orientation === given.orientation, "the orientation 6", orientation);
  // Files count pixels to the metre or the centimetre, so some rounding is due.
  const near = density && Math.abs(density.x - given.density.x) < 1 && Math.abs(density.y - given.density.y) < 1;
  if (holds("density")) ensure(near, "a density of 300 by 150", density);
}

export function viewChecks(author: Author, reader: FormatTag | undefined) {
  const { tag } = author;
  const pixelFormats = representatives(sharedFormats(author, reader));
  const ensureWrites = async (view: View) => ensureHolds(await fileOf(author, view), view, author, required(reader));
  return {
    async "every kind of view"() {
      for (const pixelFormat of pixelFormats) {
        for (const [kind, view] of viewsOf(pictureFor(author, pixelFormat, 19, 17)))
          await during(`a ${kind} ${pixelFormat.name} view`, () => ensureWrites(view));
      }
    },

    ...(tag.write?.indexFormat &&
      author.loss === 0 && {
        async "indexed views"() {
          const [pixelFormat] = pixelFormats;
          const entries = [...variedPicture(pixelFormat, 256, 1).pixels()];
          await ensureWrites(indexedView(variedPicture(gray8, 19, 17), { pixelFormat, entries }));
        },
      }),

    ...(tag.read && tag.write?.metadata?.length && { metadata: () => ensureKeepsMetadata(author, pixelFormats[0]) }),
  };
}

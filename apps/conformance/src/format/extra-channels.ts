import { type Decoder, type FormatTag, rgb, sampleFormat, uint8, type View, withExtra } from "@gil-ts/core";
import { canWrite } from "@gil-ts/io";
import { describe, during, ensure } from "../case.js";
import { ensureSamePixels, ensureWithinLoss } from "../compare.js";
import { readAll, withReader } from "./direct.js";
import { type Author, type ForEachFile, fileOf, pictureFor } from "./subject.js";

const readWith = (decoder: Decoder, bytes: Uint8Array, keepExtraSamples: boolean) =>
  withReader(decoder, bytes, { keepExtraSamples }, async (reader) => ({
    names: reader.info.extraChannels ?? [],
    pixels: await readAll(reader),
  }));

const colorsOf = ({ pixelFormat }: View) => pixelFormat.colorSpace.colors;

/** Gives the pixels with their extra channels. */
async function ensureAgrees(decoder: Decoder, bytes: Uint8Array): Promise<View> {
  const [plain, kept] = [await readWith(decoder, bytes, false), await readWith(decoder, bytes, true)];
  const [unasked = [], asked = []] = [plain, kept].map(({ pixels }) => pixels.pixelFormat.colorSpace.extra);
  const names = describe(kept.names);
  ensure(describe(plain.names) === names, `the extraChannels ${names} without keepExtraSamples too`, plain.names);
  ensure(unasked.length === 0, "no extra channels in the rows without keepExtraSamples", unasked);
  ensure(describe(asked) === names, `keepExtraSamples to give the extra channels ${names}`, asked);
  const colors = describe([...colorsOf(plain.pixels), ...asked]);
  ensure(describe(colorsOf(kept.pixels)) === colors, `the channels ${colors}`, colorsOf(kept.pixels));
  if (asked.length === 0) ensureSamePixels(kept.pixels, plain.pixels);
  // A colour may be widened to the depth of the extra channels, so both are compared at that depth.
  for (const color of asked.length > 0 ? colorsOf(plain.pixels) : []) {
    const [got, wanted] = [kept, plain].map(({ pixels }) => pixels.channel(color));
    await during(color, () => ensureSamePixels(got, wanted.colorConverted(got.pixelFormat)));
  }
  return kept.pixels;
}

/** `author` writes files for `tag` to read. */
export function extraChannelChecks(
  tag: FormatTag,
  decoder: Decoder,
  forEachFile: ForEachFile,
  author: Author | undefined,
) {
  async function ensureRoundTrip(by: Author): Promise<void> {
    const listed = by.tag.write?.pixelFormats.find(({ colorSpace }) => colorSpace.extra);
    const pixelFormat = listed ?? sampleFormat(withExtra(rgb, ["band4", "band5"]), uint8);
    if (!canWrite(pixelFormat, by.tag)) return;
    const picture = pictureFor(by, pixelFormat, 19, 17);
    await during(`a ${pixelFormat.name} file`, async () => {
      const pixels = await ensureAgrees(decoder, await fileOf(by, picture));
      // A file need not hold the channels' names, so they are paired by their places.
      const [got, wanted] = [pixels, picture].map(colorsOf);
      ensure(got.length === wanted.length, `${wanted.length} channels`, got);
      for (const [index, color] of wanted.entries()) {
        const [a, b] = [pixels.channel(got[index]), picture.channel(color)];
        await during(color, () => (by.loss > 0 ? ensureWithinLoss(a, b, by.loss) : ensureSamePixels(a, b)));
      }
    });
  }

  return {
    async "extra channels"() {
      if (author?.tag === tag) await ensureRoundTrip(author);
      await forEachFile(async (bytes) => void (await ensureAgrees(decoder, bytes)))();
    },
  };
}

import { createHash } from "node:crypto";
import { asBand, copyPixels, createBand, type InputDevice, rgba8, type View } from "@gil-ts/core";
import { readAndConvertImage, readImage, readImageInfo, readIndexedImage, readView } from "@gil-ts/io";
import { attempt, Finding } from "./findings.js";
import type { Random } from "./random.js";
import type { Reading, Target } from "./target.js";

const limits = { maxMemory: 2 ** 24, maxPixels: 2 ** 18, maxMetadata: 2 ** 18, maxPages: 16, maxScans: 64 };

/** A device that cannot seek, has no size, and gives at most `step` bytes a read. */
function unseekable(file: Uint8Array, step = Infinity): InputDevice {
  let at = 0;
  return {
    async read(into) {
      const part = file.subarray(at, at + Math.min(step, into.length));
      into.set(part);
      at += part.length;
      return part.length;
    },
  };
}

export const hash = (bytes: Uint8Array) => createHash("sha1").update(bytes).digest("hex");

function digestOf(view: View | undefined): string {
  if (!view) return "refused";
  const band = createBand(view.pixelFormat, view.width, view.height);
  copyPixels(view, band);
  return `${view.pixelFormat.name} ${view.width}×${view.height} ${hash(band.bytes)}`;
}

/** The half of a Target that reads files with a format tag. */
export function reading({ tag, settings = [] }: Reading): Pick<Target, "exercise" | "digest"> {
  async function exercise(file: Uint8Array, random: Random, readAnother: () => Promise<void>): Promise<void> {
    const first = { ...random.pick([{}, ...settings]), limits };
    const header = await attempt(() => readImageInfo(file, tag, first));
    const options = { ...first, page: random.below(header?.pageCount ?? 1) };
    const partial = { ...options, partial: true };
    const whole = await attempt(() => readImage(file, tag, options));
    const salvaged = await attempt(() => readImage(file, tag, partial));

    await readAnother();
    // Only a partial read clears its view, so a pixel that a whole read never sets shows too.
    const again = await attempt(async () => {
      if (!salvaged) return readImage(file, tag, partial);
      const used = salvaged.clone();
      asBand(used)?.bytes.fill(0x55);
      await readView(file, used, tag, whole ? options : partial);
      return used;
    });
    if (digestOf(again) !== digestOf(salvaged)) throw new Finding("The pixels depend on what came before.");

    const device = unseekable(file, random.pick([7, 61, 4096]));
    await attempt(() => readImage(device, tag, random.pick([options, partial])));

    const info = await attempt(() => readImageInfo(file, tag, partial));
    if (!info) return;
    const [x, y] = [random.below(info.width), random.below(info.height)];
    const [width, height] = [1 + random.below(info.width - x), 1 + random.below(info.height - y)];
    const region = { x, y, width, height };
    const part = await attempt(() => readImage(file, tag, { ...(whole ? options : partial), region }));
    if (whole && part && digestOf(part) !== digestOf(whole.subimage(x, y, width, height))) {
      throw new Finding("A region differs from the whole image.");
    }

    await attempt<unknown>(
      random.pick([
        () => readImage(file, tag, { ...options, strict: true }),
        () => readImage(file, tag, { ...partial, atLeast: { width: 1 + random.below(20) } }),
        () => readAndConvertImage(file, rgba8, tag, partial),
        () => readIndexedImage(file, tag, partial),
      ]),
    );
  }

  return { exercise, digest: async (file) => digestOf(await readImage(file, tag, { limits })) };
}

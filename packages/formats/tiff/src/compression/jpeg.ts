import { corrupt, unsupported } from "@gil-ts/codec";
import { createBand, type InputDevice, tightRowBytes } from "@gil-ts/core";
import { chunkSamples, storedSize } from "../chunk-size.js";
import { type Decompressor, endsEarly, PIECE_BYTES } from "../decompressor.js";
import type { Page } from "../page.js";
import type { StoredBytes } from "../stored-bytes.js";

/** Some writers round a strip's width up to whole MCUs, which are at most this wide. */
const MAX_UNIT = 32;

function deviceOf(stored: StoredBytes): InputDevice {
  const parts = stored.parts();
  let part: Uint8Array = new Uint8Array(0);
  return {
    async read(into) {
      if (part.length === 0) part = (await parts.next()).value ?? part;
      const count = Math.min(into.length, part.length);
      into.set(part.subarray(0, count));
      part = part.subarray(count);
      return count;
    },
  };
}

/** TIFF Technical Note 2. The fields say what the components mean, so they are not converted here. */
export async function jpegDecompressor({ layout, directory, file: { context } }: Page): Promise<Decompressor> {
  if (layout.depth !== 8) throw unsupported("JPEG compression is supported only with 8-bit samples.");
  const { openEmbeddedJpeg } = await import("@gil-ts/jpeg/embedded");
  const tables = await directory.bytes("JPEGTables");

  return {
    async *decompress(stored, asked) {
      const wanted = storedSize(layout, asked.rows, asked.plane);
      const rowBytes = wanted.width * chunkSamples(layout);
      const reader = await openEmbeddedJpeg(deviceOf(stored), tables, context);
      try {
        const { pixelFormat, width, height } = reader.info;
        const fits = width >= wanted.width && width < layout.chunk.width + MAX_UNIT;
        if (!fits || pixelFormat.channelList.length !== chunkSamples(layout))
          throw corrupt("The JPEG data does not fit its strip or tile.");
        if (height < wanted.height) throw endsEarly();
        const step = Math.min(wanted.height, Math.ceil(PIECE_BYTES / tightRowBytes(pixelFormat, width)));
        const band = createBand(pixelFormat, width, step);
        for (let top = 0; top < wanted.height; top += step) {
          const rows = band.subband(0, Math.min(step, wanted.height - top));
          await reader.readRows(rows);
          for (let y = 1; y < rows.height && rows.rowBytes > rowBytes; y++)
            rows.bytes.copyWithin(y * rowBytes, y * rows.rowBytes, y * rows.rowBytes + rowBytes);
          yield rows.bytes.subarray(0, rows.height * rowBytes);
        }
      } finally {
        await reader.close?.();
      }
    },
  };
}

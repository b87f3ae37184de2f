import { equalPixels, rgb8 } from "@gil-ts/core";
import { encodeView, httpInput, readImage } from "@gil-ts/io";
import { expect, test } from "vitest";
import { noise } from "../../../../test/pictures.js";
import { serve } from "../../../../test/server.js";
import { tiff } from "./index.js";

test("a region of a remote tiled file costs little more than its tiles", async () => {
  const image = noise(rgb8, 1024, 1024);
  const file = { bytes: await encodeView(image, tiff, { tileWidth: 128, compressionLevel: 1 }) };
  const part = await readImage(await httpInput(await serve(file)), tiff, {
    region: { x: 500, y: 500, width: 50, height: 50 },
  });
  expect(equalPixels(part, image.subimage(500, 500, 50, 50))).toBe(true);
  // Four tiles, a block for each end of their two runs, and blocks for the header and the directory.
  expect(file.sent).toBeLessThan(4 * 128 * 128 * 3 + 7 * 2 ** 14);
});

import { execFileSync } from "node:child_process";
import { createPixel, equalPixels, interleavedView, pixelValues, virtualView } from "@gil-ts/core";
import { expect } from "vitest";

/** Programs widen narrow fields in different ways, so each sample is cut back to the bits that the file holds. */
export function expectDecoded(command, file, outputFormat, image) {
  const { pixelFormat, width, height } = image;
  const output = execFileSync("sh", ["-c", command], { input: file, stdio: "pipe" });
  const wide = interleavedView(
    outputFormat,
    width,
    height,
    output.subarray((-width * height * outputFormat.bitsPerPixel) / 8),
  );
  if (pixelFormat.storage !== "packed") return expect(equalPixels(wide, image.colorConverted(outputFormat))).toBe(true);
  const narrow = virtualView(pixelFormat, width, height, (x, y) => {
    const values = pixelValues(outputFormat, wide.at(x, y));
    return createPixel(
      pixelFormat,
      pixelFormat.channelList.map(({ bits }, color) => values[color] >> (8 - bits)),
    );
  });
  expect(equalPixels(narrow, image)).toBe(true);
}

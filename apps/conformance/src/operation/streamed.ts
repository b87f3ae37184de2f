import { compatible, copyPixels, createImage, type Header, type RowStage, type View } from "@gil-ts/core";
import { ensure } from "../case.js";
import { toBand } from "../pictures.js";

/** Runs a stage whose result has `header`. It pushes `step` rows at a time, from a band that is then overwritten. */
export function streamed(stage: Omit<RowStage, "header">, header: Header, picture: View, step: number): View {
  const { pixelFormat, width, height } = header;
  const result = createImage(pixelFormat, width, height);
  let row = 0;
  try {
    for (let top = stage.skip ?? 0; top < picture.height && row < height; top += step) {
      const band = toBand(picture.subimage(0, top, picture.width, Math.min(step, picture.height - top)));
      for (const rows of stage.push(band)) {
        if (rows.height === 0) continue;
        ensure(compatible(rows.pixelFormat, pixelFormat), `${pixelFormat.name} rows`, rows.pixelFormat.name);
        ensure(rows.width === width, `rows of ${width} pixels`, rows.width);
        ensure(row + rows.height <= height, `${height} rows from the stage`, "more");
        copyPixels(rows, result.subimage(0, row, width, rows.height));
        row += rows.height;
      }
      band.bytes.fill(0x5a);
    }
  } finally {
    stage.close?.();
  }
  ensure(row === height, `${height} rows from the stage`, row);
  return result;
}

import {
  asFloat64,
  type Band,
  copyAndConvertPixels,
  createBand,
  type PixelFormat,
  type Size,
  type View,
} from "@gil-ts/core";

/** A source of scratch bands, each valid until the next. It allocates when it is first used. */
export function scratchBand(pixelFormat: PixelFormat): (size: Size) => Band {
  let band: Band | undefined;
  return ({ width, height }) => {
    if (band?.width !== width || band.height < height) band = createBand(pixelFormat, width, height);
    return band.subband(0, height);
  };
}

/** A function that copies a small view to a band of doubles with the values of `pixelFormat`, valid until the next. */
export function floatReader(pixelFormat: PixelFormat): (rows: View) => Band {
  const scratch = scratchBand(asFloat64(pixelFormat));
  return (rows) => {
    const band = scratch(rows);
    copyAndConvertPixels(rows, band);
    return band;
  };
}

// A package that exports values whose types it never spells out.
import * as gil from "@gil-ts/core";

export const hsv = gil.defineColorSpace({ name: "hsv", colors: ["hue", "saturation", "value"] });
export const hsva = gil.withAlpha(hsv, "hsva");
export const inks = gil.deviceN(2);
export const degrees = gil.scopedChannel(gil.float32, 0, 360);
export const grb = gil.createLayout(gil.rgb, ["green", "red", "blue"]);
export const hsv8 = gil.sampleFormat(hsv, gil.uint8);
export const mixed = gil.sampleFormat(hsv, [degrees, gil.float32, gil.float32]);
export const grb232 = gil.bitAlignedFormat(grb, [2, 3, 2]);
export const derived = [gil.withChannel(grb232, gil.uint16), gil.withLayout(gil.rgb565, grb)] as const;
export const { channels } = gil.rgb565;

export const image = gil.createImage(gil.rgb8, 1, 1);
export const green = image.channel("green").readOnly();
export const pixel = image.at(0, 0);
export const doubled = gil.mapColors(pixel, (value) => 2 * value);
export const locator = image.locator();
export const rows = image.rows();
export const band = gil.createBand(mixed, 1, 1);
export const indexed = gil.indexedView(green, { pixelFormat: hsv8, entries: [] });
export const bitmap = gil.toBitmap(image);

export const copy = <V extends gil.View>(view: V) => gil.toImage(view);
export const first = <F extends gil.PixelFormat>(view: gil.View<F>) => view.at(0, 0);
export const plane = <F extends gil.PixelFormat>(view: gil.View<F>) => view.nthChannel(0);
export const precise = <F extends gil.PixelFormat>(pixelFormat: F) => gil.withChannel(pixelFormat, gil.float32);
export const halve = <P extends gil.Pixel>(given: P) => gil.mapColors(given, (value) => value / 2);

export const options = { level: gil.option.integer({ summary: "", default: 6 }) };
export const operation = gil.defineOperation({ name: "same", summary: "", options, apply: (view) => view });
export const tag = gil.defineFormat({
  name: "tiny",
  extensions: ["tiny"],
  mimeType: "image/x-tiny",
  detect: () => true,
  write: { pixelFormats: [gil.gray1, gil.rgb8, mixed], settings: options, open: () => Promise.reject() },
});
export const registry = gil.createRegistry([tag, operation]);

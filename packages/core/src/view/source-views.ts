import { checkFunction, GilError, invalidArgument, show } from "../error.js";
import { createPixel, type Pixel, pixelValues } from "../pixel/pixel.js";
import { checkPixelFormat, type PixelFormat } from "../pixel/pixel-format.js";
import { IndexedSource, type Palette } from "../source/indexed-source.js";
import { checkShape } from "../source/source.js";
import { type MutablePixelSource, type PixelSource, UserSource } from "../source/user-source.js";
import { AnyView, typed, untyped } from "./any-view.js";
import { whole } from "./frame.js";
import type { IndexedView, MutableView, View } from "./view.js";

/** A view of a user-defined source. It is mutable if the source has `set`. */
export function sourceView<F extends PixelFormat>(source: MutablePixelSource<F>): MutableView<F>;
export function sourceView<F extends PixelFormat>(source: PixelSource<F>): View<F>;
export function sourceView(source: PixelSource & Partial<MutablePixelSource>): View {
  checkShape(source.pixelFormat, source.width, source.height);
  checkFunction("A source's at", source.at);
  return typed(new AnyView(whole(new UserSource(source)), typeof source.set === "function"));
}

/** A view that computes each pixel when it is read. */
export function virtualView<F extends PixelFormat>(
  pixelFormat: F,
  width: number,
  height: number,
  at: (x: number, y: number) => Pixel<NoInfer<F>>,
): View<F> {
  return sourceView({ pixelFormat, width, height, at });
}

/** A view that looks up `indices` in a copy of `palette`. */
export function indexedView<F extends PixelFormat, Indices extends View>(
  indices: Indices,
  palette: Palette<F>,
): IndexedView<F, Indices> {
  const view = untyped(indices);
  const { name, channelList } = view.pixelFormat;
  if (channelList.length !== 1 || !channelList[0].sampleType.startsWith("uint")) {
    throw new GilError("INCOMPATIBLE", `Indices must be one unsigned channel, such as gray8 or gray4, not ${name}.`);
  }
  const { pixelFormat } = palette;
  checkPixelFormat(pixelFormat);
  if (!Array.isArray(palette.entries)) {
    throw invalidArgument(`A palette's entries must be a list of pixels, not ${show(palette.entries)}.`);
  }
  // Writers store these entries, so they must be exactly the pixels that the view shows.
  const fitted = (entry: Pixel<F>) => Object.freeze(createPixel(pixelFormat, pixelValues(pixelFormat, entry)));
  const entries = Object.freeze(palette.entries.map(fitted));
  const colors = view.over(new IndexedSource(view.source, { pixelFormat, entries }), false, view.metadata);
  // Only this view hands out the indices as they were given. Those made from it have read-only ones.
  return typed(Object.defineProperty(colors, "indices", { value: indices }));
}

import {
  copyPixels,
  type Encoder,
  type FormatTag,
  GilError,
  type Header,
  indexedView,
  type MutableView,
  matchPixelFormat,
  type OptionSchema,
  type OptionValues,
  type Palette,
  transformChannels,
  type View,
  type WriterHeader,
} from "@gil-ts/core";
import type { Call } from "../call.js";
import { invalid } from "../errors.js";
import { type Keeping, metadataToStore } from "./metadata.js";

/** How the rows that a caller gives become the rows that a plugin gets. */
export interface Plan {
  readonly given: Header;
  readonly header: WriterHeader;
  copy(rows: View, into: MutableView): void;
}

export interface Destination {
  readonly tag: FormatTag;
  readonly encoder: Encoder;
  readonly settings: OptionValues<OptionSchema>;
  readonly options: Keeping & { readonly pageCount?: number };
}

const copyIndices = (rows: View, into: MutableView) => transformChannels(rows.nthChannel(0), into, (index) => index);
const expandWith = (palette: Palette) => (rows: View, into: MutableView) =>
  copyPixels(indexedView(rows, palette), into);

export function planPage(page: Header & Partial<Pick<View, "indices">>, destination: Destination, call: Call): Plan {
  const { tag, encoder, settings } = destination;
  if (!page?.pixelFormat?.channelList) throw invalid("A header needs a width, a height and a pixelFormat.");
  const { width, height, palette } = page;
  // A view can be its own header, and an indexed one has the format of its colours, not of its indices.
  const given = { width, height, palette, pixelFormat: (page.indices ?? page).pixelFormat };
  if (![width, height].every((side) => Number.isInteger(side) && side > 0)) {
    throw invalid(`An image file must be at least 1×1 whole pixels, not ${width}×${height}.`);
  }
  call.checkPixels(given);

  const indexFormat = palette && encoder.indexFormat?.({ pixelFormat: given.pixelFormat, palette }, settings);
  const colors = palette?.pixelFormat ?? given.pixelFormat;
  const pixelFormat = indexFormat ?? matchPixelFormat(encoder, colors);
  if (!pixelFormat) {
    const names = encoder.pixelFormats.map(({ name }) => name).join(", ");
    throw new GilError(
      "INCOMPATIBLE",
      `${tag.name} cannot hold ${colors.name} pixels, only ${names}. Use a pipeline, gil(view).write(…), which flattens alpha, applies a profile and converts.`,
    );
  }
  const { pageCount } = destination.options;
  const metadata = metadataToStore(page, tag, destination.options, call);
  const header = {
    width,
    height,
    pixelFormat,
    metadata,
    ...(pageCount && { pageCount }),
    ...(indexFormat && { palette }),
  };
  return { given, header, copy: indexFormat ? copyIndices : palette ? expandWith(palette) : copyPixels };
}

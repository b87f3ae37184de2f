import { asFloat64, checkView } from "@gil-ts/codec/algorithm";
import {
  type Band,
  type Channel,
  compatible,
  copyAndConvertPixels,
  createBand,
  float32,
  GilError,
  gray,
  gray32f,
  grayAlpha,
  type MutableView,
  type PixelFormat,
  type SampleFormat,
  sampleFormat,
  uint8,
  uint16,
  type View,
  withLayout,
} from "@gil-ts/core";

/** One colour of a view, or its luminosity. */
export type Plane = View<SampleFormat<typeof gray, Channel>>;
export type MutablePlane = MutableView<SampleFormat<typeof gray, Channel>>;

export const opaqueColors = ({ colorSpace }: PixelFormat) => colorSpace.colors.filter((color) => color !== "alpha");

/** The channel that the colours share, or a plain one that is deep enough for them all. */
function luminosityChannel(pixelFormat: PixelFormat): Channel {
  const channels = opaqueColors(pixelFormat).map((color) => pixelFormat.channels[color]);
  const [first] = channels;
  if (channels.every(({ min, max }) => min === first.min && max === first.max)) return first;
  if (!first.integer) return float32;
  return channels.every(({ bits }) => bits <= 8) ? uint8 : uint16;
}

/** Gray, with alpha if the format has it, because dropping alpha would darken the gray. */
export function luminosityFormat(pixelFormat: PixelFormat): PixelFormat {
  if (!pixelFormat.colorSpace.toRgb) {
    throw new GilError("INCOMPATIBLE", `${pixelFormat.name} has no luminosity. Take one of its channels.`);
  }
  return sampleFormat(pixelFormat.hasAlpha ? grayAlpha : gray, luminosityChannel(pixelFormat));
}

export function luminosityOf(view: View): Plane {
  if (view.pixelFormat.channelList.length === 1) return view.nthChannel(0);
  return view.colorConverted(luminosityFormat(view.pixelFormat)).channel("gray");
}

/** A band that holds a format's values unchanged, in the colour space's order. */
export function floatBand(
  pixelFormat: PixelFormat,
  width: number,
  height: number,
): { band: Band; samples: Float64Array } {
  const band = createBand(asFloat64(withLayout(pixelFormat, pixelFormat.colorSpace)), width, height);
  // The band's channels are float64.
  return { band, samples: band.samples as Float64Array };
}

/** Small enough for two bands to stay in the processor's cache. */
export const BAND_SAMPLES = 2 ** 15;

/** A view's rows, with their values unchanged and in the colour space's order. Each is valid until the next. */
export function* floatRows(view: View): Generator<Float64Array, void> {
  const { pixelFormat, width, height } = view;
  const length = width * pixelFormat.channelList.length;
  if (length === 0) return;
  const { band, samples } = floatBand(pixelFormat, width, Math.min(height, Math.ceil(BAND_SAMPLES / length)));
  for (let top = 0; top < height; top += band.height) {
    const count = Math.min(band.height, height - top);
    copyAndConvertPixels(view.subimage(0, top, width, count), band.subband(0, count));
    for (let y = 0; y < count; y++) yield samples.subarray(y * length, (y + 1) * length);
  }
}

/** Two sequences of one length, side by side. */
export function* pairs<T>(first: Iterable<T>, second: Iterator<T, void>): Generator<[T, T], void> {
  for (const each of first) {
    const other = second.next();
    if (!other.done) yield [each, other.value];
  }
}

export const isView = (value: unknown): value is View => typeof (value as View | undefined)?.subimage === "function";

/** Refuses two views that cannot be compared pixel by pixel. */
export function checkPair(first: View, second: View): void {
  checkView(first);
  if (!isView(second)) throw new GilError("INVALID_ARGUMENT", "The second argument must be a view or an image.");
  if (!compatible(first.pixelFormat, second.pixelFormat)) {
    const names = `${first.pixelFormat.name} with ${second.pixelFormat.name}`;
    throw new GilError("INCOMPATIBLE", `Cannot compare ${names}. Use colorConverted on one.`);
  }
  if (first.width !== second.width || first.height !== second.height) {
    const sizes = `${first.width}×${first.height} pixels with ${second.width}×${second.height}`;
    throw new GilError("INVALID_ARGUMENT", `Cannot compare ${sizes}. The sizes must be the same.`);
  }
}

/** The luminosity from 0 to 1 of the picture on black, so that hidden colours have no features. */
export function onBlack(view: View): Plane {
  return (view.pixelFormat.channelList.length === 1 ? view.nthChannel(0) : view).colorConverted(gray32f);
}

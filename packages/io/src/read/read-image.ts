import {
  assertMutable,
  compatible,
  convertedMetadata,
  copyAndConvertPixels,
  createImage,
  type FormatOf,
  GilError,
  type Image,
  type IndexedView,
  imageBytes,
  indexedView,
  type MutableView,
  option,
  type Pixel,
  type PixelFormat,
  type Region,
  type StorageOptions,
} from "@gil-ts/core";
import type { Input } from "../device/input.js";
import { aBoolean, aFunction, optionOfType, type SettingsOf, type TagLoader, type Tags } from "../options.js";
import { storedRegion, storedView, turnedSize, uprightMetadata } from "../orientation.js";
import { checkRegion } from "../region.js";
import { type Copy, type ImageFile, openImageFile, type Request } from "./image-file.js";
import { type DetailsOf, type ImageInfo, type ReadOptions, readSchema } from "./options.js";

export interface ConvertOptions<F extends PixelFormat> {
  /** Replaces the built-in colour conversion. `from` is the file's pixel format. */
  converter?(pixel: Pixel, from: PixelFormat): Pixel<F>;
}

type Options<T extends Tags, Own = unknown> = ReadOptions & Own & SettingsOf<NoInfer<T>, "read">;
// Indexing keeps the caller's declared result from choosing `F`, as NoInfer would, but lets a union distribute.
type ImageOfEach<F extends PixelFormat> = [F extends unknown ? Image<F> : never][F extends unknown ? 0 : never];
type AnyOptions = ReadOptions &
  StorageOptions &
  ConvertOptions<PixelFormat> & { readonly accept?: readonly PixelFormat[] };

const storageSchema = () => ({ planar: aBoolean(), alignment: option.integer({ summary: "", min: 1 }) });

function uprightInfo(info: ImageInfo): ImageInfo {
  const metadata = uprightMetadata(info.metadata);
  const { reduced } = metadata;
  return { ...info, ...turnedSize(info, info.metadata.orientation), ...(reduced && { reduced }), metadata };
}

/** One read of a file, in the caller's coordinates: upright unless told otherwise. */
class Read {
  readonly info: ImageInfo;
  readonly region: Region;

  constructor(
    readonly file: ImageFile,
    private readonly options: AnyOptions,
  ) {
    const { info } = file;
    this.info = options.orient === false ? info : uprightInfo(info);
    this.region = options.region ?? { x: 0, y: 0, width: this.info.width, height: this.info.height };
    checkRegion(this.region, this.info);
  }

  async toImage(pixelFormat: PixelFormat): Promise<Image> {
    const { width, height } = this.region;
    // Colours that share bytes have no planes to go to.
    const storage = {
      planar: this.options.planar && pixelFormat.storage === "samples",
      alignment: this.options.alignment,
    };
    this.file.rows.checkSize();
    this.file.call.reserve(imageBytes(pixelFormat, width, height, storage));
    const metadata = convertedMetadata(this.info.metadata, this.info.pixelFormat, pixelFormat);
    const image = createImage(pixelFormat, width, height, { ...storage, metadata });
    await this.#fill(image);
    return image;
  }

  async toView(view: MutableView): Promise<ImageInfo> {
    const { width, height } = this.region;
    if (view.width !== width || view.height !== height) {
      const what = this.options.region ? "region" : "image";
      const sizes = `The ${what} is ${width}×${height}, but the view is ${view.width}×${view.height}.`;
      throw new GilError("INVALID_ARGUMENT", `${sizes} Use subimage or the region option to match them.`);
    }
    this.file.rows.checkSize();
    await this.#fill(view);
    return this.info;
  }

  #fill(view: MutableView): Promise<void> {
    const { file, options } = this;
    const { converter } = options;
    const from = this.info.pixelFormat;
    const orientation = options.orient === false ? undefined : file.info.metadata.orientation;
    const copy: Copy | undefined =
      converter && ((rows, target) => copyAndConvertPixels(rows, target, (pixel) => converter(pixel, from)));
    const region = storedRegion(this.region, file.info, orientation);
    return file.read(region, storedView(view, orientation), { copy, scattered: region.y > 0, progress: true });
  }
}

async function withFile<R>(
  input: Input,
  tags: Tags | TagLoader,
  request: Request,
  use: (read: Read) => Promise<R>,
): Promise<R> {
  const file = await openImageFile(input, tags, { ...request, schema: { ...readSchema(), ...request.schema } });
  try {
    return await file.call.run(() => use(new Read(file, request.options)));
  } finally {
    await file.close();
  }
}

/** Reads only the header. */
export function readImageInfo<const T extends Tags>(
  input: Input,
  tags: T | TagLoader<T>,
  options?: Options<T>,
): Promise<ImageInfo<DetailsOf<T>>>;
export function readImageInfo(input: Input, tags: Tags | TagLoader, options: ReadOptions = {}): Promise<ImageInfo> {
  return withFile(input, tags, { owner: "readImageInfo", schema: {}, options }, async ({ info }) => info);
}

/** Reads an image in its stored pixel format, or in the first of `accept` that is compatible with it. */
export function readImage<const T extends Tags, F extends PixelFormat = PixelFormat>(
  input: Input,
  tags: T,
  options?: Options<T, StorageOptions & { readonly accept?: readonly F[] }>,
): Promise<ImageOfEach<F>>;
export function readImage(input: Input, tags: Tags, options: AnyOptions = {}): Promise<Image> {
  const isList = (value: unknown) => Array.isArray(value) && value.every((each) => each?.channelList);
  const schema = { ...storageSchema(), accept: optionOfType("a list of pixel formats", isList) };
  return withFile(input, tags, { owner: "readImage", schema, options }, (read) => {
    const stored = read.info.pixelFormat;
    const { accept = [stored] } = options;
    const pixelFormat = accept.find((each) => compatible(each, stored));
    if (pixelFormat) return read.toImage(pixelFormat);
    const cause = `The file holds ${stored.name} pixels, but accept lists ${accept.map(({ name }) => name).join(", ") || "nothing"}.`;
    throw new GilError("INCOMPATIBLE", `${cause} Use readAndConvertImage to convert while reading.`);
  });
}

/** Reads an image, converting it to `pixelFormat`. */
export function readAndConvertImage<F extends PixelFormat, const T extends Tags>(
  input: Input,
  pixelFormat: F,
  tags: T,
  options?: Options<T, StorageOptions & ConvertOptions<NoInfer<F>>>,
): Promise<Image<F>>;
export async function readAndConvertImage(
  input: Input,
  pixelFormat: PixelFormat,
  tags: Tags,
  options: AnyOptions = {},
): Promise<Image> {
  if (!pixelFormat?.channelList)
    throw new GilError("INVALID_ARGUMENT", "The second argument must be a pixel format, such as rgb8.");
  const schema = { ...storageSchema(), converter: aFunction() };
  return withFile(input, tags, { owner: "readAndConvertImage", schema, options }, (read) => read.toImage(pixelFormat));
}

/** Reads a file that has a palette as indices and that palette. Writers store the result as such. */
export function readIndexedImage<const T extends Tags>(
  input: Input,
  tags: T,
  options?: Options<T, StorageOptions>,
): Promise<IndexedView<PixelFormat, Image>>;
export function readIndexedImage(input: Input, tags: Tags, options: AnyOptions = {}): Promise<IndexedView> {
  return withFile(
    input,
    tags,
    { owner: "readIndexedImage", schema: storageSchema(), options, indexed: true },
    async (read) => {
      const { pixelFormat, palette } = read.info;
      if (palette) return indexedView(await read.toImage(pixelFormat), palette);
      throw new GilError(
        "INCOMPATIBLE",
        `The file holds ${pixelFormat.name} pixels, not indices into a palette. Use readImage.`,
      );
    },
  );
}

/** Reads into a compatible view of the image's size, or of the region's. */
export function readView<const T extends Tags>(
  input: Input,
  view: MutableView,
  tags: T,
  options?: Options<T>,
): Promise<ImageInfo<DetailsOf<T>>>;
export async function readView(
  input: Input,
  view: MutableView,
  tags: Tags,
  options: AnyOptions = {},
): Promise<ImageInfo> {
  assertMutable(view);
  return withFile(
    input,
    tags,
    { owner: "readView", schema: {}, options: { ...options, atLeast: undefined } },
    (read) => {
      read.file.checkCompatible(view.pixelFormat, "Use readAndConvertView to convert while reading.");
      return read.toView(view);
    },
  );
}

/** The same for a view of any pixel format. */
export function readAndConvertView<V extends MutableView, const T extends Tags>(
  input: Input,
  view: V,
  tags: T,
  options?: Options<T, ConvertOptions<FormatOf<NoInfer<V>>>>,
): Promise<ImageInfo<DetailsOf<T>>>;
export async function readAndConvertView(
  input: Input,
  view: MutableView,
  tags: Tags,
  options: AnyOptions = {},
): Promise<ImageInfo> {
  assertMutable(view);
  const request = {
    owner: "readAndConvertView",
    schema: { converter: aFunction() },
    options: { ...options, atLeast: undefined },
  };
  return withFile(input, tags, request, (read) => read.toView(view));
}

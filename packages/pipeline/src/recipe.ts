// Steps as data: checking them, and keeping them as JSON can.
import { latin1Bytes, latin1Text } from "@gil-ts/codec";
import {
  bandOver,
  copyPixels,
  createBand,
  GilError,
  isView,
  type Operation,
  type Option,
  resolveOptions,
  tightRowBytes,
  type View,
} from "@gil-ts/core";
import type { Plugins } from "./plugins.js";
import { isPixelFormat } from "./steps/pixel-format-names.js";

/** One step of a recipe. */
export interface Step {
  /** The name of an Operation, such as "box-blur". */
  readonly operation: string;
  readonly options?: { readonly [name: string]: unknown };
}

const invalid = (message: string) => new GilError("INVALID_ARGUMENT", message);

const isPlain = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && [Object.prototype, null].includes(Object.getPrototypeOf(value));

/** A second image in JSON: a file, or the rows of a view with nothing between them. Both are in Base64. */
type StoredImage = { file: string } | { pixelFormat: string; width: number; height: number; pixels: string };

const isStoredImage = (value: unknown): value is StoredImage =>
  isPlain(value) && typeof ("file" in value ? value.file : value.pixels) === "string";

const toBase64 = (bytes: Uint8Array) => btoa(latin1Text(bytes));

function fromBase64(text: string): Uint8Array {
  try {
    return latin1Bytes(atob(text));
  } catch {
    throw invalid("An image in a recipe must be in Base64. A recipe cannot name a file.");
  }
}

/** The value of an image option, with what JSON made of it undone. */
export function fileOrViewOf(value: unknown, { pixelFormatNamed }: Plugins, reserve: (bytes: number) => void): unknown {
  if (!isStoredImage(value)) return value;
  // Decoding makes a string and then bytes, each three quarters as long as the text.
  reserve(1.5 * ("file" in value ? value.file : value.pixels).length);
  if ("file" in value) return fromBase64(value.file);
  const { width, height } = value;
  const pixelFormat = typeof value.pixelFormat === "string" ? pixelFormatNamed(value.pixelFormat) : undefined;
  const bytes = fromBase64(value.pixels);
  const sized = [width, height].every((side) => Number.isInteger(side) && side >= 0 && side < 2 ** 31);
  if (!pixelFormat || !sized || bytes.length !== height * tightRowBytes(pixelFormat, width))
    throw invalid("An image in a recipe must have a pixelFormat, a width, a height and that many pixels.");
  return bandOver(pixelFormat, width, height, bytes);
}

function storedView(view: View, { pixelFormatNamed }: Plugins): StoredImage | undefined {
  const { pixelFormat, width, height } = view;
  if (pixelFormatNamed(pixelFormat.name)?.id !== pixelFormat.id) return undefined;
  const band = createBand(pixelFormat, width, height);
  copyPixels(view, band);
  return { pixelFormat: pixelFormat.name, width, height, pixels: toBase64(band.bytes) };
}

function storedImage(value: unknown, plugins: Plugins): StoredImage | undefined {
  if (isView(value)) return storedView(value, plugins);
  if (value instanceof ArrayBuffer) return { file: toBase64(new Uint8Array(value)) };
  if (ArrayBuffer.isView(value))
    return { file: toBase64(new Uint8Array(value.buffer, value.byteOffset, value.byteLength)) };
  return isStoredImage(value) ? value : undefined;
}

/** Options as JSON holds them. It refuses what would come back as something else. */
function toJson(options: object, { name, options: schema }: Operation, plugins: Plugins): object {
  const entries = Object.entries(options).map(([key, value]) => {
    const isImage = schema[key].domain?.kind === "image";
    const lost = typeof value === "function" || isPixelFormat(value);
    const stored = isImage ? storedImage(value, plugins) : lost ? undefined : value;
    if (stored === undefined)
      throw invalid(`The ${key} of ${name} cannot go into JSON.${isImage ? " Give it as a file's bytes." : ""}`);
    return [key, !isImage && ArrayBuffer.isView(stored) ? Object.values(stored) : stored];
  });
  return Object.fromEntries(entries);
}

const MAX_DEPTH = 32;

/** A value that later changes by the caller do not reach. Views and typed arrays are too large to copy. */
function snapshot(value: unknown, plugins: Plugins, depth = 0): unknown {
  if (depth > MAX_DEPTH) throw invalid("The options of a step are nested too deeply.");
  if (isPixelFormat(value)) return plugins.pixelFormatNamed(value.name)?.id === value.id ? value.name : value;
  if (Array.isArray(value)) return Object.freeze(value.map((each) => snapshot(each, plugins, depth + 1)));
  if (!isPlain(value) || isView(value)) return value;
  const entries = Object.entries(value).filter(([, each]) => each !== undefined);
  return Object.freeze(Object.fromEntries(entries.map(([key, each]) => [key, snapshot(each, plugins, depth + 1)])));
}

/** A pipeline takes more than a view for a second image, but never text, which could name a file. */
function imageOptionFor(option: Option, isPipeline: (value: unknown) => boolean): Option {
  const isBytes = (value: unknown) =>
    ArrayBuffer.isView(value) || value instanceof ArrayBuffer || value instanceof Blob;
  return {
    ...option,
    expected: "a view, a file's bytes, a Blob, or a pipeline such as gil(path)",
    accepts: (value) => [isView, isBytes, isStoredImage, isPipeline].some((test) => test(value)),
  };
}

/** Checks a step, which may come from outside, and gives a frozen copy of it. */
export function checkedStep(step: unknown, plugins: Plugins, isPipeline: (value: unknown) => boolean): Step {
  const { operation: name, options: given = {}, ...others } = Object(step) as Step;
  if (typeof name !== "string" || Object.keys(others).length > 0)
    throw invalid('A step must be { operation, options }, such as { operation: "resize", options: { width: 400 } }.');
  const operation = plugins.operations.get(name);
  if (!operation)
    throw invalid(`There is no step ${JSON.stringify(name)}. There are: ${[...plugins.operations.keys()].join(", ")}.`);
  if (Array.isArray(given)) throw invalid(`The options of ${name} must be an object, not an array.`);
  const schema = Object.entries(operation.options).map(([key, option]) => [
    key,
    option.domain?.kind === "image" ? imageOptionFor(option, isPipeline) : option,
  ]);
  resolveOptions(name, Object.fromEntries(schema), given);
  const options = { ...(snapshot({ ...given }, plugins) as object) };
  Object.defineProperty(options, "toJSON", { value: () => toJson(options, operation, plugins) });
  return Object.freeze({ operation: name, options: Object.freeze(options) });
}

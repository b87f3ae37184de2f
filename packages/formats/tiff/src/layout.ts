import { corrupt, unsupported } from "@gil-ts/codec";
import type { Point, Size } from "@gil-ts/core";
import type { Directory } from "./directory.js";
import { COMPRESSION, type FieldName, nameOf, OLD_DEFLATE, PHOTOMETRIC, PREDICTOR, SAMPLE_FORMAT } from "./fields.js";

/** How one page of a TIFF file is stored. */
export interface TiffDetails {
  readonly bigTiff: boolean;
  readonly littleEndian: boolean;
  readonly compression: keyof typeof COMPRESSION | "unknown";
  /** The value of the Compression field. */
  readonly compressionCode: number;
  readonly photometric: keyof typeof PHOTOMETRIC;
  readonly samplesPerPixel: number;
  /** For each sample of a pixel. */
  readonly bitsPerSample: readonly number[];
  readonly sampleFormat: keyof typeof SAMPLE_FORMAT;
  readonly predictor: keyof typeof PREDICTOR;
  /** Each sample has strips or tiles of its own. */
  readonly planar: boolean;
  readonly tiled: boolean;
  /** The size of a strip or tile. */
  readonly chunk: Size;
}

export interface Layout extends TiffDetails, Size {
  /** The bits of every sample, or 0 if they differ. */
  readonly depth: number;
  /** The bits of all the samples of a pixel. */
  readonly pixelBits: number;
  /** The bits of each stored byte run from lowest to highest. */
  readonly reversedBits: boolean;
  /** The pixels that share one pair of chroma samples. 1×1 unless the page is YCbCr. */
  readonly subsampling: Point;
  readonly chunksAcross: number;
  readonly chunksDown: number;
  readonly planes: number;
}

const MAX_SAMPLES = 0xffff;
/** Data of an undefined format is to be taken as unsigned (TIFF 6.0, section 19). */
const UNDEFINED_SAMPLE_FORMAT = 4;

/** The schemes for which the Predictor field means something. libtiff ignores it elsewhere. */
const PREDICTED: readonly TiffDetails["compression"][] = ["lzw", "deflate", "lzma", "zstd"];

export const isJpeg = ({ compression }: Pick<Layout, "compression">) =>
  compression === "jpeg" || compression === "old-jpeg";

export const isLab = ({ photometric }: Pick<Layout, "photometric">) =>
  photometric === "cielab" || photometric === "icclab";

export const isLogLuv = ({ photometric }: Pick<Layout, "photometric">) =>
  photometric === "logl" || photometric === "logluv";

async function positive(directory: Directory, name: FieldName, fallback?: number): Promise<number> {
  const value = await directory.integer(name, fallback);
  if (value === 0) throw corrupt(`The ${name} field is 0.`);
  return value;
}

async function readDepths(directory: Directory, samples: number): Promise<number[]> {
  const listed = await directory.integers("BitsPerSample", samples);
  if (listed.includes(0)) throw corrupt("The BitsPerSample field is 0.");
  // Some writers give one value for all.
  return Array.from({ length: samples }, (_, sample) => listed[sample] ?? listed[0] ?? 1);
}

async function readSampleFormat(directory: Directory, samples: number): Promise<Layout["sampleFormat"]> {
  const [code = SAMPLE_FORMAT.unsigned, ...others] = await directory.integers("SampleFormat", samples);
  if (others.some((other) => other !== code)) throw unsupported("The samples of a pixel differ in SampleFormat.");
  return code === UNDEFINED_SAMPLE_FORMAT ? "unsigned" : known(SAMPLE_FORMAT, "SampleFormat", code);
}

function known<Name extends string>(table: Record<Name, number>, field: FieldName, code: number): Name {
  const name = nameOf(table, code);
  if (!name) throw unsupported(`A ${field} of ${code} is not supported.`);
  return name;
}

type Photometric = Layout["photometric"];

function likelyPhotometric(directory: Directory, compression: Layout["compression"], samples: number): Photometric {
  if (samples >= 3) return compression === "old-jpeg" ? "ycbcr" : "rgb";
  if (directory.count("ColorMap") > 0) return "palette";
  return compression.startsWith("ccitt") ? "min-is-white" : "min-is-black";
}

/** With the allowances that libtiff makes. */
async function readPhotometric(
  directory: Directory,
  { compression, samplesPerPixel, depth }: Pick<Layout, "compression" | "samplesPerPixel" | "depth">,
): Promise<Photometric> {
  const field = "PhotometricInterpretation";
  const stated = directory.count(field) > 0 ? known(PHOTOMETRIC, field, await directory.integer(field)) : undefined;
  const likely = likelyPhotometric(directory, compression, samplesPerPixel);
  if (!stated || (stated === "palette" && depth >= 8 && directory.count("ColorMap") === 0)) {
    directory.file.context.warn(`The page has no ${stated ? "ColorMap" : field} field, and was read as ${likely}.`);
    return likely;
  }
  // Luma alone is gray. Writers of old-style JPEG often say RGB when they mean YCbCr.
  if (stated === "ycbcr" && samplesPerPixel === 1) return "min-is-black";
  return compression === "old-jpeg" && stated === "rgb" ? likely : stated;
}

async function readSubsampling(directory: Directory): Promise<Point> {
  const [x = 2, y = 2] = await directory.integers("YCbCrSubSampling", 2);
  if (![x, y].every((factor) => [1, 2, 4].includes(factor))) throw corrupt(`Chroma cannot be subsampled ${x}×${y}.`);
  return { x, y };
}

async function readStatedLayout(directory: Directory): Promise<Layout> {
  const { bigTiff, littleEndian } = directory.file;
  const width = await positive(directory, "ImageWidth");
  const height = await positive(directory, "ImageLength");
  if ((await directory.integer("ImageDepth", 1)) > 1) throw unsupported("The page is a volume, not an image.");

  const samplesPerPixel = await positive(directory, "SamplesPerPixel", 1);
  if (samplesPerPixel > MAX_SAMPLES) throw corrupt(`A pixel cannot have ${samplesPerPixel} samples.`);
  const bitsPerSample = await readDepths(directory, samplesPerPixel);
  const depth = bitsPerSample.every((bits) => bits === bitsPerSample[0]) ? bitsPerSample[0] : 0;

  const compressionCode = await directory.integer("Compression", COMPRESSION.none);
  const compression = compressionCode === OLD_DEFLATE ? "deflate" : (nameOf(COMPRESSION, compressionCode) ?? "unknown");
  const predictorCode = PREDICTED.includes(compression) ? await directory.integer("Predictor", 1) : PREDICTOR.none;
  const photometric = await readPhotometric(directory, { compression, samplesPerPixel, depth });

  const planar = samplesPerPixel > 1 && (await directory.integer("PlanarConfiguration", 1)) === 2;
  const tiled = directory.count("TileWidth") > 0;
  const chunk = tiled
    ? { width: await positive(directory, "TileWidth"), height: await positive(directory, "TileLength") }
    : { width, height: Math.min(height, (await directory.integer("RowsPerStrip", height)) || height) };

  return {
    width,
    height,
    bigTiff,
    littleEndian,
    compression,
    compressionCode,
    photometric,
    samplesPerPixel,
    bitsPerSample,
    depth,
    pixelBits: bitsPerSample.reduce((sum, bits) => sum + bits),
    sampleFormat: await readSampleFormat(directory, samplesPerPixel),
    predictor: known(PREDICTOR, "Predictor", predictorCode),
    planar,
    tiled,
    chunk,
    reversedBits: (await directory.integer("FillOrder", 1)) === 2,
    subsampling: photometric === "ycbcr" ? await readSubsampling(directory) : { x: 1, y: 1 },
    chunksAcross: Math.ceil(width / chunk.width),
    chunksDown: Math.ceil(height / chunk.height),
    planes: planar ? samplesPerPixel : 1,
  };
}

/** LogLuv's fields tell only what its writer was given. Like libtiff, we describe the floats that it is decoded to. */
function asFloats(layout: Layout): Layout {
  const samplesPerPixel = layout.photometric === "logl" ? 1 : 3;
  if (!layout.compression.startsWith("sgilog") || !isLogLuv(layout) || layout.planar) {
    throw unsupported(
      "LogLuv and LogL are supported only with SGILog compression, and that only with them, in one plane.",
    );
  }
  const bitsPerSample = Array<number>(samplesPerPixel).fill(32);
  return {
    ...layout,
    samplesPerPixel,
    bitsPerSample,
    depth: 32,
    pixelBits: 32 * samplesPerPixel,
    sampleFormat: "float",
  };
}

/** libtiff writes separate planes of chroma at full size, whatever the subsampling is said to be. */
async function hasFullChromaPlanes(directory: Directory, layout: Layout): Promise<boolean> {
  const { photometric, planar, compression, tiled, chunk, chunksAcross, chunksDown } = layout;
  if (photometric !== "ycbcr" || !planar || compression !== "none") return false;
  const [chroma] = await directory.numbers(tiled ? "TileByteCounts" : "StripByteCounts", 1, chunksAcross * chunksDown);
  return chroma >= chunk.width * chunk.height;
}

export async function readLayout(directory: Directory): Promise<Layout> {
  const layout = await readStatedLayout(directory);
  if (isLogLuv(layout) || layout.compression.startsWith("sgilog")) return asFloats(layout);
  // The encoding of L*a*b* says which samples have a sign, and writers disagree on what SampleFormat should then be.
  if (isLab(layout) && layout.sampleFormat === "signed") return { ...layout, sampleFormat: "unsigned" };
  return (await hasFullChromaPlanes(directory, layout)) ? { ...layout, subsampling: { x: 1, y: 1 } } : layout;
}

export function detailsOf(layout: Layout): TiffDetails {
  const { width, height, depth, pixelBits, reversedBits, subsampling, chunksAcross, chunksDown, planes, ...details } =
    layout;
  return details;
}

/** Whether samples are numbers of whole bytes that a typed array could hold, rather than fields in a run of bits. */
export const hasWholeSamples = ({ depth, sampleFormat }: Layout) =>
  sampleFormat === "float" || depth === 8 || depth === 16 || depth === 32;

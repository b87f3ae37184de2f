/** The tags of the fields that we use (TIFF 6.0, appendix A). */
export const FIELD = {
  NewSubfileType: 254,
  SubfileType: 255,
  ImageWidth: 256,
  ImageLength: 257,
  BitsPerSample: 258,
  Compression: 259,
  PhotometricInterpretation: 262,
  FillOrder: 266,
  ImageDescription: 270,
  StripOffsets: 273,
  Orientation: 274,
  SamplesPerPixel: 277,
  RowsPerStrip: 278,
  StripByteCounts: 279,
  XResolution: 282,
  YResolution: 283,
  PlanarConfiguration: 284,
  T4Options: 292,
  T6Options: 293,
  ResolutionUnit: 296,
  Predictor: 317,
  ColorMap: 320,
  TileWidth: 322,
  TileLength: 323,
  TileOffsets: 324,
  TileByteCounts: 325,
  CleanFaxData: 327,
  SubIFDs: 330,
  InkSet: 332,
  InkNames: 333,
  ExtraSamples: 338,
  SampleFormat: 339,
  JPEGTables: 347,
  JPEGProc: 512,
  JPEGInterchangeFormat: 513,
  JPEGInterchangeFormatLength: 514,
  JPEGRestartInterval: 515,
  JPEGQTables: 519,
  JPEGDCTables: 520,
  JPEGACTables: 521,
  YCbCrCoefficients: 529,
  YCbCrSubSampling: 530,
  ReferenceBlackWhite: 532,
  XMP: 700,
  ImageDepth: 32997,
  ModelPixelScale: 33550,
  IPTC: 33723,
  ModelTiepoint: 33922,
  ModelTransformation: 34264,
  Photoshop: 34377,
  ExifIFD: 34665,
  ICCProfile: 34675,
  GeoKeyDirectory: 34735,
  GeoDoubleParams: 34736,
  GeoAsciiParams: 34737,
  GPSIFD: 34853,
  UserComment: 37510,
  InteroperabilityIFD: 40965,
  GDAL_METADATA: 42112,
  GDAL_NODATA: 42113,
  LercParameters: 50674,
  DNGVersion: 50706,
  RPCCoefficient: 50844,
} as const;

export type FieldName = keyof typeof FIELD;

export const COMPRESSION = {
  none: 1,
  "ccitt-rle": 2,
  "ccitt-g3": 3,
  "ccitt-g4": 4,
  lzw: 5,
  "old-jpeg": 6,
  jpeg: 7,
  deflate: 8,
  packbits: 32773,
  thunderscan: 32809,
  jbig: 34661,
  sgilog: 34676,
  sgilog24: 34677,
  jpeg2000: 34712,
  lerc: 34887,
  lzma: 34925,
  zstd: 50000,
  webp: 50001,
  jpegxl: 50002,
} as const;

/** The code that Deflate had before it was registered. */
export const OLD_DEFLATE = 32946;

export const PHOTOMETRIC = {
  "min-is-white": 0,
  "min-is-black": 1,
  rgb: 2,
  palette: 3,
  cmyk: 5,
  ycbcr: 6,
  cielab: 8,
  icclab: 9,
  logl: 32844,
  logluv: 32845,
} as const;
export const SAMPLE_FORMAT = { unsigned: 1, signed: 2, float: 3 } as const;
export const PREDICTOR = { none: 1, horizontal: 2, float: 3 } as const;
export const EXTRA_SAMPLE = { associatedAlpha: 1, straightAlpha: 2 } as const;
export const RESOLUTION_UNIT = { none: 1, inch: 2, centimetre: 3 } as const;
/** The bits of T4Options and T6Options. */
export const FAX_OPTION = { twoDimensional: 1, uncompressedMode: 2 } as const;

/** The name that one of these tables has for a code. */
export function nameOf<Name extends string>(table: Record<Name, number>, code: number): Name | undefined {
  for (const name in table) if (table[name] === code) return name;
  return undefined;
}

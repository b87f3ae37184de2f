/** The field types that we name (TIFF 6.0, section 2, and BigTIFF). */
export const TYPE = {
  BYTE: 1,
  ASCII: 2,
  SHORT: 3,
  LONG: 4,
  RATIONAL: 5,
  UNDEFINED: 7,
  SRATIONAL: 10,
  DOUBLE: 12,
  LONG8: 16,
} as const;

/** The later types are offsets, which point nowhere once copied, or are known only to BigTIFF. */
export const LAST_EXIF_TYPE = 12;

/** The fields of a page that EXIF shares, and that say nothing of how its pixels are stored. */
export const DESCRIPTIVE_FIELD = {
  DocumentName: 269,
  ImageDescription: 270,
  Make: 271,
  Model: 272,
  PageName: 285,
  Software: 305,
  DateTime: 306,
  Artist: 315,
  HostComputer: 316,
  Rating: 18246,
  RatingPercent: 18249,
  Copyright: 33432,
  XPTitle: 40091,
  XPComment: 40092,
  XPAuthor: 40093,
  XPKeywords: 40094,
  XPSubject: 40095,
} as const;

// These stand alone so that a bundler can put the numbers in their place.
export const EXIF_IFD = 34665;
export const GPS_IFD = 34853;
export const INTEROPERABILITY_IFD = 40965;
export const MAKER_NOTE = 37500;

import type { Point } from "./point.js";

/** The code points of ITU-T H.273, as PNG's cICP chunk and AVIF give them. */
export interface Cicp {
  readonly primaries: number;
  readonly transfer: number;
  readonly matrix: number;
  readonly fullRange: boolean;
}

/** The CIE xy coordinates of a white point and three primaries. */
export interface Chromaticities {
  readonly white: Point;
  readonly red: Point;
  readonly green: Point;
  readonly blue: Point;
}

/**
 * What a file says about its colours other than by an ICC profile. Where several things are said, `cicp` decides, then
 * the profile, then `srgbIntent`, and then `gamma` and `chromaticities`.
 */
export interface ColorDescription {
  readonly cicp?: Cicp;
  /** Set if the colours are sRGB, to an ICC rendering intent from 0 to 3. */
  readonly srgbIntent?: number;
  /** The exponent that encoded the samples, such as 0.45455. */
  readonly gamma?: number;
  readonly chromaticities?: Chromaticities;
}

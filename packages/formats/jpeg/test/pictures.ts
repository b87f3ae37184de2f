import { copyPixels, createBand, interleavedView, rgb8, type View } from "@gil-ts/core";
import { readImage } from "@gil-ts/io";
import sharp from "sharp";

export function bytesOf(view: View): Uint8Array {
  const band = createBand(view.pixelFormat, view.width, view.height);
  copyPixels(view, band);
  return band.bytes;
}

export function difference(view: View, expected: Uint8Array): { max: number; mean: number } {
  const bytes = bytesOf(view);
  if (bytes.length !== expected.length) throw new Error(`Expected ${expected.length} samples, got ${bytes.length}.`);
  let [max, sum] = [0, 0];
  for (let at = 0; at < bytes.length; at++) {
    const error = Math.abs(bytes[at] - expected[at]);
    max = Math.max(max, error);
    sum += error;
  }
  return { max, mean: sum / bytes.length };
}

/** Ramps, with stripes in blue unless it is `smooth`: replicated chroma shows at their edges. */
export function picture(width: number, height: number, smooth = false) {
  const bytes = new Uint8Array(3 * width * height);
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const blue = smooth ? 128 : (x + y) % 14 < 7 ? 20 : 230;
      bytes.set([(255 * x) / width, (255 * y) / height, blue], 3 * (y * width + x));
    }
  }
  return {
    view: interleavedView(rgb8, width, height, bytes),
    bytes,
    sharp: sharp(bytes, { raw: { width, height, channels: 3 } }),
  };
}

/** A file with more segments straight after SOI. */
export const withSegments = (file: Uint8Array, ...segments: Uint8Array[]) =>
  Buffer.concat([file.subarray(0, 2), ...segments, file.subarray(2)]);

/** XMP with these attributes. */
export const packet = (attributes: string) =>
  new TextEncoder().encode(
    '<x:xmpmeta xmlns:x="adobe:ns:meta/"><rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">' +
      `<rdf:Description rdf:about="" xmlns:dc="http://purl.org/dc/elements/1.1/" ${attributes}/></rdf:RDF></x:xmpmeta>`,
  );

/** An image, with the warnings about it and the kind of each thing that was left out. */
export async function readReporting(input, tag, options = {}) {
  const [warnings, omitted] = [[], []];
  const image = await readImage(input, tag, {
    ...options,
    onWarning: (message) => warnings.push(message),
    onOmit: (_, kind) => omitted.push(kind),
  });
  return { image, warnings, omitted };
}

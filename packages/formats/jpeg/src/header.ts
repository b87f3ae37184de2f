import { ByteReader, corrupt, hasBytes, memoryInput, unsupported } from "@gil-ts/codec";
import type { Metadata, ReadContext } from "@gil-ts/core";
import { Annotations } from "./annotations.js";
import { type Frame, minimumScanBytes, parseFrame } from "./frame.js";
import { EOI, isFrame, readMarker, readMarkers, readPayload, SOI, SOS } from "./segments.js";
import { Tables } from "./tables.js";

export interface JpegDetails {
  readonly process: "baseline" | "extended" | "progressive" | "lossless";
  /** The bits of a sample. */
  readonly precision: number;
  /** What the stored components are. */
  readonly colorModel: "gray" | "ycbcr" | "rgb" | "cmyk" | "ycck";
  /** The sampling factors of each component: 4:2:0 is 2×2, 1×1, 1×1. */
  readonly sampling: readonly { readonly x: number; readonly y: number }[];
  readonly comments: readonly string[];
}

export interface JpegHeader {
  readonly frame: Frame;
  /** As they stand at the first scan. Whoever reads on keeps them up to date. */
  readonly tables: Tables;
  readonly metadata: Metadata;
  readonly details: JpegDetails;
  readonly minimumFileBytes: number;
  /** Bytes after EOI are to be expected. */
  readonly announcesTrailer: boolean;
}

/** T.81 leaves colour to the application. These are the guesses of libjpeg, which files are made to suit. */
function colorModelOf({ components }: Frame, { jfif, adobeTransform }: Annotations): JpegDetails["colorModel"] {
  if (components.length === 1) return "gray";
  if (components.length === 4) return adobeTransform ? "ycck" : "cmyk";
  if (components.length !== 3) throw unsupported(`A JPEG of ${components.length} components has no known colours.`);
  if (jfif) return "ycbcr";
  if (adobeTransform !== undefined) return adobeTransform === 0 ? "rgb" : "ycbcr";
  return String.fromCharCode(...components.map(({ id }) => id)) === "RGB" ? "rgb" : "ycbcr";
}

/** Reads a stream that holds only tables, for images that are stored without theirs (T.81, B.5). */
export async function readTables(bytes: Uint8Array, context: ReadContext): Promise<Tables> {
  const input = new ByteReader(memoryInput(bytes));
  const tables = new Tables();
  if (hasBytes(bytes, [0xff, SOI])) await input.take(2);
  while (!(await input.atEnd())) {
    const marker = await readMarker(input, context);
    if (marker === EOI) break;
    tables.define(marker, await readPayload(input));
  }
  // The image's own SOI turns restarts off.
  tables.restartInterval = 0;
  return tables;
}

/** Leaves `input` just after the first SOS marker. */
export async function readHeader(input: ByteReader, context: ReadContext, tables = new Tables()): Promise<JpegHeader> {
  if (!hasBytes(await input.take(2), [0xff, SOI])) throw corrupt("The file does not start as a JPEG does.");
  const annotations = new Annotations(context);
  let frame: Frame | undefined;
  let hasScan = false;
  for await (const marker of readMarkers(input, context)) {
    hasScan = marker === SOS;
    if (hasScan) break;
    const payload = await readPayload(input);
    if (isFrame(marker)) {
      if (frame) throw corrupt("The file has two frame headers.");
      frame = parseFrame(marker, payload);
    }
    tables.define(marker, payload);
    annotations.add(marker, payload);
  }
  if (!hasScan) throw corrupt("The file has no image data.");
  if (!frame) throw corrupt("The file has no frame header.");
  const { process, precision, components } = frame;
  const { comments, announcesTrailer } = annotations;
  const sampling = components.map(({ h, v }) => ({ x: h, y: v }));
  return {
    frame,
    tables,
    announcesTrailer,
    metadata: annotations.toMetadata(),
    details: { process, precision, colorModel: colorModelOf(frame, annotations), sampling, comments },
    minimumFileBytes: input.position + minimumScanBytes(frame),
  };
}

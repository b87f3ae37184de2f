// IPTC records are one of Photoshop's image resources, which run on from one APP13 segment to the next.
import { concatBytes, dataViewOf, hasBytes, latin1Bytes } from "@gil-ts/codec";
import type { ReadContext } from "@gil-ts/core";
import { APP13, MAX_PAYLOAD, piecesOf, segmentBytes, uint16Bytes, uint32Bytes } from "./segments.js";

export const PHOTOSHOP = "Photoshop 3.0\0";
const SIGNATURE = "8BIM";
const [IPTC, IPTC_DIGEST] = [0x0404, 0x0425];
/** A signature, an id, an empty name and a size. */
const SHORTEST_RESOURCE = 12;

const even = (length: number) => length + (length % 2);

/** The IPTC records among Photoshop's resources. */
export function iptcOf(resources: Uint8Array, context: ReadContext): Uint8Array | undefined {
  const view = dataViewOf(resources);
  const records: Uint8Array[] = [];
  let others = false;
  for (let at = 0; at + SHORTEST_RESOURCE <= resources.length && resources[at] !== 0; ) {
    const id = hasBytes(resources, SIGNATURE, at) ? view.getUint16(at + 4) : undefined;
    const start = at + 6 + even(1 + resources[at + 6]) + 4;
    const size = start <= resources.length ? view.getUint32(start - 4) : 0;
    if (id !== IPTC) others ||= id !== IPTC_DIGEST;
    else if (start + size > resources.length) context.omit("The IPTC data is cut short, and is left out.", "metadata");
    else if (size > 0) records.push(resources.subarray(start, start + size));
    at = start + even(size);
  }
  if (others) context.omit("Photoshop's resources other than IPTC, such as paths, are left out.", "companion");
  return records.length > 0 ? concatBytes(records) : undefined;
}

export function iptcSegments(iptc: Uint8Array): Uint8Array[] {
  const noName = [0, 0];
  const resource = concatBytes([
    latin1Bytes(SIGNATURE),
    Uint8Array.of(...uint16Bytes(IPTC), ...noName, ...uint32Bytes(iptc.length)),
    iptc,
    new Uint8Array(iptc.length % 2),
  ]);
  return piecesOf(resource, MAX_PAYLOAD - PHOTOSHOP.length).map((piece) =>
    segmentBytes(APP13, latin1Bytes(PHOTOSHOP), piece),
  );
}

// XMP in JPEG (XMP Specification Part 3, 1.1.3). What one segment cannot hold goes into a second document, Extended
// XMP, which is cut into parts and named in the first by its MD5 digest.
import { concatBytes, dataViewOf, latin1Bytes, latin1Text } from "@gil-ts/codec";
import { md5 } from "./md5.js";
import { APP1, MAX_PAYLOAD, piecesOf, segmentBytes, uint32Bytes } from "./segments.js";

export const XMP = "http://ns.adobe.com/xap/1.0/\0";
export const EXTENDED_XMP = "http://ns.adobe.com/xmp/extension/\0";

/** Each part starts with the digest, the length of the whole and its own offset. */
const PART = { length: 32, offset: 36, data: 40 };
const DIGEST_PROPERTY =
  /\s[\w-]+:HasExtendedXMP\s*=\s*["'](\w{32})["']|<[\w-]+:HasExtendedXMP>(\w{32})<\/[\w-]+:HasExtendedXMP>/;
const [RDF_START, RDF_END] = ["<rdf:RDF", "</rdf:RDF>"];

/** A standard packet that only points to Extended XMP. */
const pointerTo = (digest: string) =>
  '<?xpacket begin="\xef\xbb\xbf" id="W5M0MpCehiHzreSzNTczkc9d"?><x:xmpmeta xmlns:x="adobe:ns:meta/">' +
  '<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#"><rdf:Description rdf:about="" ' +
  `xmlns:xmpNote="http://ns.adobe.com/xmp/note/" xmpNote:HasExtendedXMP="${digest}"/></rdf:RDF></x:xmpmeta>` +
  '<?xpacket end="w"?>';

/** The document that these parts make, unless some are missing. */
function assemble(parts: readonly Uint8Array[]): Uint8Array | undefined {
  const field = (part: Uint8Array, at: number) => dataViewOf(part).getUint32(at);
  const sorted = parts.toSorted((a, b) => field(a, PART.offset) - field(b, PART.offset));
  let length = 0;
  for (const part of sorted) {
    if (field(part, PART.offset) !== length) return undefined;
    length += part.length - PART.data;
  }
  if (length === 0 || length !== field(sorted[0], PART.length)) return undefined;
  return concatBytes(sorted.map((part) => part.subarray(PART.data)));
}

/** Moves the descriptions of `extended` into `standard`, with the namespaces that are declared around them. */
function merge(standard: string, extended: string): string | undefined {
  const [ours, theirs] = [standard, extended].map((text) => {
    const start = text.indexOf(RDF_START);
    const [body, end] = [text.indexOf(">", start) + 1, text.lastIndexOf(RDF_END)];
    return start >= 0 && body <= end ? { body, end } : undefined;
  });
  if (!ours || !theirs) return undefined;
  const opening = standard.slice(0, ours.body - 1);
  const namespacesIn = (text: string) =>
    new Map(Array.from(text.matchAll(/\sxmlns:([\w.-]+)=(?:"[^"]*"|'[^']*')/g), ([all, prefix]) => [prefix, all]));
  const missing = namespacesIn(extended.slice(0, theirs.body));
  for (const prefix of namespacesIn(opening).keys()) missing.delete(prefix);
  return [
    opening,
    ...missing.values(),
    standard.slice(ours.body - 1, ours.end),
    extended.slice(theirs.body, theirs.end),
    standard.slice(ours.end),
  ].join("");
}

/** One packet with the properties of both, as other formats store it. Undefined if `parts` do not complete `standard`. */
export function withExtendedXmp(standard: Uint8Array, parts: readonly Uint8Array[]): Uint8Array | undefined {
  // Only ASCII markup is looked for, so the UTF-8 passes through as bytes.
  const text = latin1Text(standard);
  const [, attribute, element] = DIGEST_PROPERTY.exec(text) ?? [];
  const digest = attribute ?? element;
  const extended = assemble(
    parts.filter((part) => part.length > PART.data && latin1Text(part.subarray(0, PART.length)) === digest),
  );
  if (!extended || text === pointerTo(digest)) return extended;
  const merged = merge(text.replace(DIGEST_PROPERTY, ""), latin1Text(extended));
  return merged === undefined ? undefined : latin1Bytes(merged);
}

/** A packet's XML, without the wrapper and the padding that let it be edited in place. */
function unwrapped(packet: Uint8Array): Uint8Array {
  const text = latin1Text(packet);
  const [start, end] = [text.indexOf("?>") + 2, text.lastIndexOf("<?xpacket end")];
  if (!text.startsWith("<?xpacket begin") || end < start) return packet;
  return latin1Bytes(text.slice(start, end).trim());
}

export function xmpSegments(packet: Uint8Array): Uint8Array[] {
  const standard = (bytes: Uint8Array) => segmentBytes(APP1, latin1Bytes(XMP), bytes);
  const fits = (bytes: Uint8Array) => XMP.length + bytes.length <= MAX_PAYLOAD;
  if (fits(packet)) return [standard(packet)];
  const xml = unwrapped(packet);
  if (fits(xml)) return [standard(xml)];
  const digest = md5(xml);
  const room = MAX_PAYLOAD - EXTENDED_XMP.length - PART.data;
  return [
    standard(latin1Bytes(pointerTo(digest))),
    ...piecesOf(xml, room).map((piece, index) =>
      segmentBytes(APP1, latin1Bytes(EXTENDED_XMP + digest), uint32Bytes(xml.length), uint32Bytes(index * room), piece),
    ),
  ];
}

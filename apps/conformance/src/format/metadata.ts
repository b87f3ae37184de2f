// The checks that each kind of metadata that an Encoder lists comes back. The profile, density and orientation are
// checked with the round trips.
import { latin1Bytes, latin1Text } from "@gil-ts/codec";
import type { ColorDescription, Metadata, PixelFormat } from "@gil-ts/core";
import { encodeView, readImageInfo } from "@gil-ts/io";
import { describe, ensure } from "../case.js";
import { type Author, pictureFor, representatives, sharedFormats } from "./subject.js";

/** Writes a picture with some metadata, and gives what is read back. */
type RoundTrip = (metadata: Metadata, pixelFormat?: PixelFormat) => Promise<Metadata>;

/** A format may have room for only some of these. The numbers are those of Display P3. */
const COLORS: readonly ColorDescription[] = [
  { cicp: { primaries: 12, transfer: 13, matrix: 0, fullRange: true } },
  { srgbIntent: 1 },
  { gamma: 0.55556 },
  {
    gamma: 0.45455,
    chromaticities: {
      white: { x: 0.3127, y: 0.329 },
      red: { x: 0.68, y: 0.32 },
      green: { x: 0.265, y: 0.69 },
      blue: { x: 0.15, y: 0.06 },
    },
  },
];

const TITLE = '<dc:title><rdf:Alt><rdf:li xml:lang="x-default">Caf\xc3\xa9</rdf:li></rdf:Alt></dc:title>';
const XMP = `<x:xmpmeta xmlns:x="adobe:ns:meta/"><rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">\
<rdf:Description rdf:about="" xmlns:dc="http://purl.org/dc/elements/1.1/">${TITLE}</rdf:Description></rdf:RDF></x:xmpmeta>`;

/** The record version (2:00) and an object name (2:05). Their odd length makes most containers pad them. */
const IPTC = "\x1c\x02\x00\x00\x02\x00\x04\x1c\x02\x05\x00\x05Title";

/** Whether `got` has all that `wanted` has, with numbers as near as fixed-point fields allow. */
function includes(got: unknown, wanted: unknown, tolerance = 0): boolean {
  if (typeof wanted === "number") return typeof got === "number" && Math.abs(got - wanted) <= tolerance;
  if (typeof wanted !== "object" || wanted === null) return got === wanted;
  return Object.entries(wanted).every(([key, value]) => includes(Reflect.get(Object(got), key), value, tolerance));
}

const CHECKS: { readonly [Kind in keyof Metadata]: (roundTrip: RoundTrip, author: Author) => Promise<void> } = {
  async color(roundTrip) {
    let kept = 0;
    for (const given of COLORS) {
      const { color = {} } = await roundTrip({ color: given });
      for (const [part, value] of Object.entries(given).filter(([name]) => Reflect.get(color, name) !== undefined)) {
        // The matrix and range of CICP say how the samples are coded, which is the Writer's choice.
        const wanted = part === "cicp" ? { primaries: value.primaries, transfer: value.transfer } : value;
        ensure(includes(Reflect.get(color, part), wanted, 1e-3), `the ${part} ${describe(value)}`, color);
        kept++;
      }
    }
    ensure(kept > 0, "one of cicp, srgbIntent, gamma and chromaticities to come back", "none");
  },

  async resolution(roundTrip) {
    const { resolution } = await roundTrip({ resolution: { x: 3, y: 2 } });
    const kept = resolution && !resolution.unit && includes(resolution.x / resolution.y, 1.5, 1e-3);
    ensure(kept, "a resolution of 3 to 2, with no unit", resolution);
  },

  async nodata(roundTrip, { tag }) {
    const float = tag.write?.pixelFormats.find(({ channelList }) => !channelList[0].integer);
    // Zero is the usual value, and the one that a test for truth loses.
    for (const given of float ? [0, 1, -9999, Number.NaN] : [0, 1]) {
      const { nodata } = await roundTrip({ nodata: given }, given >= 0 ? undefined : float);
      ensure(Object.is(nodata, given), `the nodata value ${given}`, nodata);
    }
  },

  async georeference(roundTrip) {
    const matrix = [30, 0, 0, -20, 440720.5, 3751320.25] as const;
    const { georeference } = await roundTrip({ georeference: { matrix } });
    ensure(includes(georeference?.matrix, matrix, 1e-6), `the matrix ${describe(matrix)}`, georeference);
  },

  async xmp(roundTrip) {
    const { xmp } = await roundTrip({ xmp: latin1Bytes(XMP) });
    // A Writer may wrap or pad the packet.
    ensure(xmp && latin1Text(xmp).includes(TITLE), "the XMP that was written", xmp ? latin1Text(xmp) : "none");
  },

  async iptc(roundTrip) {
    const { iptc } = await roundTrip({ iptc: latin1Bytes(IPTC) });
    const kept = iptc && latin1Text(iptc).replace(/\0+$/, "") === IPTC;
    ensure(kept, "the IPTC records that were written", iptc ? "others" : "none");
  },

  async text(roundTrip) {
    // A format without keywords has room for a comment or for a description, so one of the two will do.
    const given = ["Comment", "Description"].map((keyword) => ({ keyword, text: "Two lines,\nof plain text." }));
    const { text, exif } = await roundTrip({ text: given });
    // TIFF's fields for text are also EXIF's, and are read as that.
    const inExif = exif && latin1Text(exif).includes(given[0].text);
    const kept = inExif || text?.some((entry) => given.some((each) => includes(entry, each)));
    ensure(kept, `one of the texts ${describe(given)}`, text);
  },

  async frame(roundTrip) {
    const given = { delay: 250, loopCount: 3 };
    const { frame } = await roundTrip({ frame: given });
    ensure(includes(frame, given), `the frame ${describe(given)}`, frame);
  },
};

export function metadataChecks(author: Author): Record<string, () => Promise<void>> {
  const { tag, settings } = author;
  const [usual] = representatives(sharedFormats(author, tag));
  const roundTrip: RoundTrip = async (metadata, pixelFormat = usual) => {
    const picture = pictureFor(author, pixelFormat, 7, 5).withMetadata(metadata);
    const file = await encodeView(picture, tag, { ...settings, keepMetadata: true, keepGeoreference: true });
    return (await readImageInfo(file, tag)).metadata;
  };
  const checks: Record<string, () => Promise<void>> = {};
  for (const kind of tag.write?.metadata ?? []) {
    // An animation's timing has a case of its own, since a Writer may store one frame as a still picture.
    const check = kind === "frame" && tag.write?.sequence === "frames" ? undefined : CHECKS[kind];
    if (check) checks[`metadata ${kind}`] = () => check(roundTrip, author);
  }
  return checks;
}

import {
  concatBytes,
  dataViewOf,
  exifMetadata,
  hasBytes,
  latin1Text,
  statesOrientation,
  xmpOrientation,
} from "@gil-ts/codec";
import type { Metadata, Point, ReadContext, TextEntry } from "@gil-ts/core";
import { commentText } from "./comments.js";
import { iptcOf, PHOTOSHOP } from "./iptc.js";
import { CENTIMETRE, CENTIMETRES_PER_INCH, ICC, INCH, JFIF, NO_UNIT } from "./metadata.js";
import { APP0, APP1, APP2, APP13, APP14, COM, isApplication } from "./segments.js";
import { TRAILER_OMITTED } from "./trailer.js";
import { EXTENDED_XMP, withExtendedXmp, XMP } from "./xmp.js";

/** The XMP properties by which Android's cameras list a video, a gain map or a depth map after the image. */
const LISTS_TRAILER = /Container:Directory|Camera:(?:MotionPhoto|MicroVideo)\s*(?:=\s*["']|>)1/;

/** The segments of one kind of metadata that is skipped, and does not refuse the picture, if it passes the limit. */
class Parts {
  readonly list: Uint8Array[] = [];
  bytes = 0;

  constructor(private readonly limit: number) {}

  add(part: Uint8Array): void {
    this.bytes += part.length;
    if (this.bytes <= this.limit) this.list.push(part.slice());
  }
}

/** Gathers what the application and comment segments say. */
export class Annotations {
  jfif = false;
  /** Adobe's colour transform: 0 for none, 1 for YCbCr and 2 for YCCK. */
  adobeTransform: number | undefined;
  /** MPF or XMP says that more follows the image, as in the files of many cameras. */
  announcesTrailer = false;
  readonly comments: string[] = [];
  readonly #text: TextEntry[] = [];
  #density: Point | undefined;
  #resolution: Point | undefined;
  #exif: Metadata | undefined;
  #xmp: Uint8Array | undefined;
  readonly #iccParts: Uint8Array[] = [];
  readonly #extendedXmp: Parts;
  readonly #photoshop: Parts;
  readonly #unread = new Set<number>();
  /** The bytes that are left of `maxMetadata`. */
  #room: number;

  constructor(private readonly context: ReadContext) {
    this.#room = context.limits.maxMetadata;
    this.#extendedXmp = new Parts(this.#room);
    this.#photoshop = new Parts(this.#room);
  }

  #count({ length }: Uint8Array): void {
    this.context.countMetadata(length);
    this.#room -= length;
  }

  #addJfif(payload: Uint8Array): void {
    this.jfif = true;
    const unit = payload[7];
    const scale = unit === CENTIMETRE ? CENTIMETRES_PER_INCH : 1;
    const [x, y] = [8, 10].map((at) => scale * dataViewOf(payload).getUint16(at));
    if (x === 0 || y === 0) return;
    if (unit === INCH || unit === CENTIMETRE) this.#density ??= { x, y };
    else if (unit === NO_UNIT && x !== y) this.#resolution ??= { x, y };
  }

  #addComment(payload: Uint8Array): void {
    this.#count(payload);
    this.comments.push(new TextDecoder().decode(payload).replace(/\0$/, ""));
    const text = commentText(payload);
    if (text === undefined) this.#unread.add(COM);
    else if (text !== "") this.#text.push({ keyword: "Comment", text });
  }

  /** Takes in any segment. */
  add(marker: number, payload: Uint8Array): void {
    const is = (expected: number, name: string) => marker === expected && hasBytes(payload, name);
    if (is(APP0, JFIF) && payload.length >= 12) this.#addJfif(payload);
    else if (is(APP1, "Exif\0") && !this.#exif) {
      this.#count(payload);
      this.#exif = exifMetadata(payload, this.context.warn);
    } else if (is(APP2, ICC)) {
      this.#count(payload);
      this.#iccParts.push(payload.slice(ICC.length));
    } else if (is(APP1, XMP) && !this.#xmp?.length) {
      this.#xmp = payload.slice(XMP.length);
      this.announcesTrailer ||= LISTS_TRAILER.test(latin1Text(this.#xmp));
    } else if (is(APP1, EXTENDED_XMP)) this.#extendedXmp.add(payload.subarray(EXTENDED_XMP.length));
    else if (is(APP13, PHOTOSHOP)) this.#photoshop.add(payload.subarray(PHOTOSHOP.length));
    else if (is(APP2, "MPF\0")) this.announcesTrailer = true;
    else if (is(APP14, "Adobe")) this.adobeTransform = payload[11];
    else if (marker === COM) this.#addComment(payload);
    else if (isApplication(marker)) this.#unread.add(marker);
  }

  #profile(): Uint8Array | undefined {
    const parts = this.#iccParts.toSorted((a, b) => a[0] - b[0]);
    if (parts.length === 0) return undefined;
    if (parts.every((part, index) => part[0] === index + 1 && part[1] === parts.length))
      return concatBytes(parts.map((part) => part.subarray(2)));
    this.context.warn("Parts of the ICC profile are missing or repeated, so it was ignored.");
    return undefined;
  }

  /** Takes room for some metadata, or reports that there is too little. */
  #admits(name: string, bytes: number): boolean {
    if (bytes === 0) return false;
    const fits = bytes <= this.#room;
    if (fits) this.#room -= bytes;
    else
      this.context.omit(`Its ${name} of ${bytes} bytes is left out. Raise limits.maxMetadata to read it.`, "metadata");
    return fits;
  }

  #wholeXmp(): Uint8Array | undefined {
    const standard = this.#admits("XMP", this.#xmp?.length ?? 0) ? this.#xmp : undefined;
    if (!this.#admits("Extended XMP", this.#extendedXmp.bytes)) return standard;
    const whole = standard && withExtendedXmp(standard, this.#extendedXmp.list);
    if (!whole)
      this.context.omit("Its Extended XMP is incomplete or belongs to no packet, and is left out.", "metadata");
    return whole ?? standard;
  }

  /** Called once, after the last segment of the header. It also reports what is left out. */
  toMetadata(): Metadata {
    const { context } = this;
    const icc = this.#profile();
    const iptc =
      this.#admits("Photoshop data", this.#photoshop.bytes) && iptcOf(concatBytes(this.#photoshop.list), context);
    const xmp = this.#wholeXmp();
    // The picture is turned even if its XMP is too large to keep.
    const packet = xmp ?? this.#xmp;
    const orientation = packet && !statesOrientation(this.#exif?.exif) && xmpOrientation(packet);
    const density = this.#density ?? this.#exif?.density;
    const { resolution: exifResolution, ...exif } = this.#exif ?? {};
    const resolution = !density && (this.#resolution ?? exifResolution);
    const unread = Array.from(this.#unread, (marker) => (marker === COM ? "COM" : `APP${marker - APP0}`));
    if (unread.length > 0) context.omit(`A program's own data in ${unread.join(", ")} is left out.`, "companion");
    if (this.announcesTrailer) context.omit(TRAILER_OMITTED, "companion");
    return {
      ...exif,
      ...(orientation && { orientation }),
      ...(density && { density }),
      ...(resolution && { resolution }),
      ...(icc && { icc }),
      ...(xmp && { xmp }),
      ...(iptc && { iptc }),
      ...(this.#text.length > 0 && { text: this.#text }),
    };
  }
}

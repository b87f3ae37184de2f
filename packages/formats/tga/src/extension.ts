import { type ByteReader, dataViewOf, hasBytes, latin1Bytes, latin1Text } from "@gil-ts/codec";
import type { Context, ReadContext } from "@gil-ts/core";

/** What a TGA 2.0 file's extension area says. Text that it leaves blank is empty. */
export interface TgaExtension {
  readonly author: string;
  /** Up to four lines. */
  readonly comments: string;
  readonly job: string;
  readonly software: string;
  /** A pixel's width over its height. */
  readonly pixelAspectRatio?: number;
  /** It is never applied. */
  readonly gamma?: number;
  /** What the attribute bits hold. Undefined for a value that the specification reserves. */
  readonly attributes?: "none" | "ignorable" | "retained" | "alpha" | "premultipliedAlpha";
}

export type ExtensionText = Partial<Pick<TgaExtension, "author" | "comments" | "job" | "software">>;

export const FOOTER_BYTES = 26;
const SIGNATURE = "TRUEVISION-XFILE.\0";
const EXTENSION_BYTES = 495;
const ATTRIBUTES = ["none", "ignorable", "retained", "alpha", "premultipliedAlpha"] as const;

/** Where fields 11, 12, 14, 16, 19, 20 and 24 of the specification start in the area. */
const FIELD = { author: 2, comments: 43, job: 379, software: 426, aspectRatio: 474, gamma: 478, attributes: 494 };
export const NAME_BYTES = 41;
export const LINE_BYTES = 81;
export const COMMENT_LINES = 4;

export function endsWithFooter(bytes: Uint8Array): boolean {
  return hasBytes(bytes, SIGNATURE, bytes.length - SIGNATURE.length);
}

/** Text that ends at a zero byte, or is padded with spaces. */
export function textOf(bytes: Uint8Array): string {
  return latin1Text(bytes).split("\0")[0].trimEnd();
}

function parseExtension(area: Uint8Array): TgaExtension {
  const fields = dataViewOf(area);
  const text = (at: number, length: number) => textOf(area.subarray(at, at + length));
  const ratio = (at: number) => {
    const denominator = fields.getUint16(at + 2, true);
    return denominator === 0 ? 0 : fields.getUint16(at, true) / denominator;
  };
  const lines = Array.from({ length: COMMENT_LINES }, (_, line) =>
    text(FIELD.comments + line * LINE_BYTES, LINE_BYTES),
  );
  const [pixelAspectRatio, gamma] = [ratio(FIELD.aspectRatio), ratio(FIELD.gamma)];
  const attributes = ATTRIBUTES.at(area[FIELD.attributes]);
  return {
    author: text(FIELD.author, NAME_BYTES),
    comments: lines.join("\n").trimEnd(),
    job: text(FIELD.job, NAME_BYTES),
    software: text(FIELD.software, NAME_BYTES),
    ...(pixelAspectRatio > 0 && { pixelAspectRatio }),
    ...(gamma > 0 && { gamma }),
    ...(attributes && { attributes }),
  };
}

/** Follows the footer, if `input` can reach it and there is one. It leaves `input` where it was. */
export async function readExtension(input: ByteReader, context: ReadContext): Promise<TgaExtension | undefined> {
  const { position, device } = input;
  const footerStart = (device.size ?? 0) - FOOTER_BYTES;
  if (!device.seek || footerStart < position) return undefined;
  await input.seek(footerStart);
  const footer = await input.take(FOOTER_BYTES);
  const offset = endsWithFooter(footer) ? dataViewOf(footer).getUint32(0, true) : 0;
  let extension: TgaExtension | undefined;
  if (offset >= position && offset + EXTENSION_BYTES <= footerStart) {
    await input.seek(offset);
    const area = await input.take(EXTENSION_BYTES);
    // Later versions may be longer, and some writers count one byte too few.
    if (dataViewOf(area).getUint16(0, true) >= EXTENSION_BYTES - 1) extension = parseExtension(area);
  }
  if (offset !== 0 && !extension) context.warn("The extension area is broken, and was ignored.");
  await input.seek(position);
  return extension;
}

/** What follows pixels that end at `position`: the footer, after an extension area if there is alpha to vouch for, or text. */
export function trailerBytes(position: number, hasAlpha: boolean, text: ExtensionText, context: Context): Uint8Array {
  const hasText = Object.keys(text).length > 0;
  // The footer cannot point past 4 GiB. The header's attribute bits then speak alone.
  const areaBytes = (hasAlpha || hasText) && position < 2 ** 32 ? EXTENSION_BYTES : 0;
  if (hasText && areaBytes === 0) context.warn("A TGA of 4 GiB has no extension area, so some text is left out.");
  const bytes = new Uint8Array(areaBytes + FOOTER_BYTES);
  if (areaBytes > 0) {
    const fields = dataViewOf(bytes);
    fields.setUint16(0, areaBytes, true);
    bytes[FIELD.attributes] = ATTRIBUTES.indexOf(hasAlpha ? "alpha" : "none");
    for (const name of ["author", "job", "software"] as const) bytes.set(latin1Bytes(text[name] ?? ""), FIELD[name]);
    for (const [index, line] of (text.comments ?? "").split("\n").entries())
      bytes.set(latin1Bytes(line), FIELD.comments + index * LINE_BYTES);
    fields.setUint32(areaBytes, position, true);
  }
  bytes.set(latin1Bytes(SIGNATURE), bytes.length - SIGNATURE.length);
  return bytes;
}

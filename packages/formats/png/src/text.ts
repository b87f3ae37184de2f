import { latin1Bytes, latin1Text } from "@gil-ts/codec";
import { deflateBytes } from "@gil-ts/codec/zlib";
import type { ReadContext } from "@gil-ts/core";
import { chunkBytes, inflateMetadata } from "./chunks.js";

/** What a tEXt, zTXt or iTXt chunk holds (section 11.3.3). */
export interface PngText {
  /** Such as "Title": 1 to 79 printable Latin-1 characters. Several entries may share one. */
  readonly keyword: string;
  readonly text: string;
  /** Such as "en-GB". */
  readonly language?: string;
  /** The keyword in that language. */
  readonly translatedKeyword?: string;
}

const MAX_KEYWORD_LENGTH = 79;
/** Shorter text gains little from compression, and is easier to find without it. */
const COMPRESSED_FROM = 1024;
/** Readers that scan a file for XMP expect it uncompressed, in iTXt. */
export const XMP_KEYWORD = "XML:com.adobe.xmp";
const SLICE_BYTES = 64 * 1024;

async function decode(bytes: Uint8Array, unicode: boolean, context: ReadContext): Promise<string> {
  if (unicode) return new TextDecoder("utf-8", { ignoreBOM: true }).decode(bytes);
  let text = "";
  for (let at = 0; at < bytes.length; at += SLICE_BYTES) {
    text += latin1Text(bytes.subarray(at, at + SLICE_BYTES));
    await context.pause();
  }
  return text;
}

/** Undefined if the chunk is broken. */
export async function textOf(type: string, data: Uint8Array, context: ReadContext): Promise<PngText | undefined> {
  const keywordEnd = data.indexOf(0);
  if (keywordEnd < 1 || keywordEnd > MAX_KEYWORD_LENGTH) return undefined;
  const keyword = latin1Text(data.subarray(0, keywordEnd));
  const unicode = type === "iTXt";
  const compressed = unicode ? data[keywordEnd + 1] !== 0 : type === "zTXt";
  let at = keywordEnd + 1 + (unicode ? 2 : Number(compressed));
  const labels: string[] = [];
  while (unicode && labels.length < 2) {
    const end = data.indexOf(0, at);
    if (end < 0) return undefined;
    labels.push(await decode(data.subarray(at, end), true, context));
    at = end + 1;
  }
  const [language, translatedKeyword] = labels;
  const bytes = compressed ? await inflateMetadata(data.subarray(at), context) : data.subarray(at);
  if (!bytes) return undefined;
  const text = await decode(bytes, unicode, context);
  return { keyword, text, ...(language && { language }), ...(translatedKeyword && { translatedKeyword }) };
}

export function isText(entry: Partial<Record<keyof PngText, unknown>> | null | undefined): boolean {
  const { keyword, text, language = "", translatedKeyword = "" } = entry ?? {};
  return (
    typeof keyword === "string" &&
    keyword.length <= MAX_KEYWORD_LENGTH &&
    /^[!-~¡-ÿ]+( [!-~¡-ÿ]+)*$/.test(keyword) &&
    typeof language === "string" &&
    /^[A-Za-z0-9-]*$/.test(language) &&
    [text, translatedKeyword].every((each) => typeof each === "string" && !each.includes("\0"))
  );
}

export const isTextList = (value: unknown): value is readonly PngText[] =>
  Array.isArray(value) && Array.from(value).every(isText);

/** In the oldest kind of chunk that can hold it, which the most programs read. */
export async function textChunk({
  keyword,
  text,
  language = "",
  translatedKeyword = "",
}: PngText): Promise<Uint8Array> {
  const xmp = keyword === XMP_KEYWORD;
  const unicode = xmp || language !== "" || translatedKeyword !== "" || /[^\n -~\xa0-ÿ]/.test(text);
  const plain = unicode ? new TextEncoder().encode(text) : latin1Bytes(text);
  const compressed = !xmp && plain.length >= COMPRESSED_FROM;
  const body = compressed ? await deflateBytes(plain) : plain;
  const start = latin1Bytes(`${keyword}\0`);
  if (!unicode) return compressed ? chunkBytes("zTXt", start, Uint8Array.of(0), body) : chunkBytes("tEXt", start, body);
  const labels = new TextEncoder().encode(`${language}\0${translatedKeyword}\0`);
  return chunkBytes("iTXt", start, Uint8Array.of(Number(compressed), 0), labels, body);
}

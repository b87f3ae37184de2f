import { type ByteReader, corrupt, truncated, unsupported } from "@gil-ts/codec";
import type { ReadContext } from "@gil-ts/core";
import { CARRIAGE_RETURN, HASH, isSpace, LINE_FEED, ZERO } from "./format.js";

export interface PnmDetails {
  /** "P1" to "P7". */
  readonly magic: string;
  /** Samples are scaled from this to 255 or 65535. */
  readonly maxval: number;
  /** Only in PAM. */
  readonly tupleType?: string;
  readonly comments: readonly string[];
}

export interface PnmHeader {
  readonly width: number;
  readonly height: number;
  /** Samples in a pixel. */
  readonly depth: number;
  readonly ascii: boolean;
  /** PBM, in which 1 is black. */
  readonly bitmap: boolean;
  readonly details: PnmDetails;
}

const END = -1;
const MAX_DEPTH = 512;
const isLineEnd = (byte: number) => byte === LINE_FEED || byte === CARRIAGE_RETURN;

/** Splits a header into words. It stops on the byte after each, since after the last that byte is all that precedes the pixels. */
class Words {
  readonly comments: string[] = [];
  /** How the lines so far have ended. */
  lineEnd: "lf" | "cr" | "crlf" | undefined;

  constructor(
    private readonly input: ByteReader,
    private readonly context: ReadContext,
  ) {}

  async peek(): Promise<number> {
    return (await this.input.fill()) ? this.input.buffered[0] : END;
  }

  /** The text up to the first byte that `ends` it. */
  private async until(ends: (byte: number) => boolean): Promise<string> {
    const decoder = new TextDecoder();
    for (let text = ""; ; ) {
      if (!(await this.input.fill())) throw truncated("The file ends inside its header. Fetch or copy it again.");
      const { buffered } = this.input;
      const end = buffered.findIndex(ends);
      const part = end < 0 ? buffered : buffered.subarray(0, end);
      // The fixed share keeps millions of empty comments from taking seconds.
      this.context.countMetadata(part.length + 64);
      text += decoder.decode(part, { stream: end < 0 });
      this.input.advance(part.length);
      if (end >= 0) return text;
    }
  }

  async restOfLine(): Promise<string> {
    return (await this.until(isLineEnd)).trim();
  }

  async skipComment(): Promise<void> {
    if ((await this.peek()) === HASH) this.comments.push((await this.restOfLine()).slice(1).trim());
  }

  async word(): Promise<string> {
    do {
      await this.skipComment();
      const space = await this.until((byte) => !isSpace(byte));
      if (/[\r\n]/.test(space)) this.lineEnd = space.includes("\r\n") ? "crlf" : space.includes("\r") ? "cr" : "lf";
    } while ((await this.peek()) === HASH);
    return this.until((byte) => isSpace(byte) || byte === HASH);
  }

  async number(name: string, max = Number.MAX_SAFE_INTEGER): Promise<number> {
    const word = await this.word();
    if (/^\+?\d+$/.test(word) && Number(word) >= 1 && Number(word) <= max) return Number(word);
    throw corrupt(
      `The header's ${name} is ${JSON.stringify(word.slice(0, 20))}, which is not a number from 1 to ${max}.`,
    );
  }
}

async function readPamFields(words: Words) {
  const fields: Record<string, number> = {};
  const tupleTypes: string[] = [];
  for (let word = await words.word(); word !== "ENDHDR"; word = await words.word()) {
    if (word === "TUPLTYPE") tupleTypes.push(await words.restOfLine());
    else if (word === "WIDTH" || word === "HEIGHT") fields[word] = await words.number(word);
    else if (word === "DEPTH") fields[word] = await words.number(word, MAX_DEPTH);
    else if (word === "MAXVAL") fields[word] = await words.number(word, 65535);
    else if (word === "332") throw unsupported("This is an XV thumbnail, which only resembles PAM.");
    else throw corrupt(`The PAM header has an unknown field, ${JSON.stringify(word.slice(0, 20))}.`);
  }
  await words.restOfLine();
  const missing = ["WIDTH", "HEIGHT", "DEPTH", "MAXVAL"].find((name) => fields[name] === undefined);
  if (missing) throw corrupt(`The PAM header has no ${missing}.`);
  return {
    width: fields.WIDTH,
    height: fields.HEIGHT,
    depth: fields.DEPTH,
    maxval: fields.MAXVAL,
    tupleType: tupleTypes.join(" "),
  };
}

async function readPnmFields(words: Words, kind: number) {
  const width = await words.number("width");
  const height = await words.number("height");
  const maxval = kind % 3 === 1 ? 1 : await words.number("maxval", 65535);
  await words.skipComment();
  return { width, height, depth: kind % 3 === 0 ? 3 : 1, maxval };
}

/** The bytes of a row of a binary file. */
export function storedRowBytes({ width, depth, bitmap, details }: PnmHeader): number {
  return bitmap ? Math.ceil(width / 8) : width * depth * (details.maxval > 255 ? 2 : 1);
}

/** Leaves `input` at the first sample. */
export async function readHeader(input: ByteReader, context: ReadContext): Promise<PnmHeader> {
  const kind = (await input.take(2))[1] - ZERO;
  const words = new Words(input, context);
  const { width, height, depth, ...rest } = kind === 7 ? await readPamFields(words) : await readPnmFields(words, kind);
  const details = { magic: `P${kind}`, ...rest, comments: words.comments };
  const header = { width, height, depth, ascii: kind <= 3, bitmap: kind === 1 || kind === 4, details };

  // One byte of white space ends the header, but programs on Windows write CR LF. The LF could also be a first
  // sample, so the file's length decides if it can, and otherwise the way the other lines ended.
  const [last] = await input.take(1);
  if (last === CARRIAGE_RETURN && words.lineEnd !== "cr" && (await words.peek()) === LINE_FEED) {
    const spare = (input.device.size ?? Infinity) - input.position - storedRowBytes(header) * height;
    if (spare === 1 || (spare !== 0 && words.lineEnd !== "lf")) input.advance(1);
  }
  return header;
}

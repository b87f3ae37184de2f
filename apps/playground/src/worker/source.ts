import { GilError, type OptionSchema, option, rgb8, toImage, type View, virtualView } from "@gil-ts/core";
import { readImage, readImageInfo } from "@gil-ts/io";
import type { Source, SourceReport, Values } from "../protocol.js";
import { tagCode, tagNamed, tags } from "./catalog.js";
import type { Code } from "./code.js";
import { factsFrom, factsOf } from "./facts.js";
import { fieldsOf, type Options, optionsFrom } from "./fields.js";
import { lastArgument, literal } from "./literal.js";
import { mandelbrot } from "./mandelbrot.js";
import mandelbrotText from "./mandelbrot.ts?raw";

export interface Opened {
  readonly view: View;
  readonly report: SourceReport;
  /** The result's file name, up to its extension. */
  readonly stem: string;
  readonly code: Code;
  readonly appendix?: string;
}

function openSample(): Opened {
  const [width, height] = [1440, 960];
  const facts = factsFrom({ "Made by": "a virtual view", Pixels: `${width} × ${height}`, "Pixel format": rgb8.name });
  return {
    view: toImage(virtualView(rgb8, width, height, mandelbrot)),
    report: { name: "Mandelbrot", facts, details: [], fields: [], warnings: [] },
    stem: "mandelbrot",
    code: (use) =>
      `${use("core", "toImage")}(${use("core", "virtualView")}(${use("core", "rgb8")}, ${width}, ${height}, mandelbrot))`,
    appendix: mandelbrotText.replace("export ", ""),
  };
}

async function read(file: File, options: Options) {
  const warnings = new Set<string>();
  const view = await readImage(file, tags, { ...options, onWarning: (message) => warnings.add(message) });
  return { view, options, warnings: [...warnings] };
}

/** Part of a damaged picture, with a warning, says more than an error does. */
async function readWhatThereIs(file: File, options: Options) {
  try {
    return await read(file, options);
  } catch (error) {
    if (!(error instanceof GilError && ["TRUNCATED", "CORRUPT"].includes(error.code))) throw error;
    return read(file, { ...options, partial: true }).catch(() => Promise.reject(error));
  }
}

async function openFile(file: File, values: Values): Promise<Opened> {
  const first = await readImageInfo(file, tags, { orient: false });
  const tag = tagNamed(first.fileFormat);
  const page = option.integer({ summary: "counted from 0", min: 0, max: first.pageCount - 1, default: 0 });
  const schema: OptionSchema = { ...(first.pageCount > 1 && { page }), ...tag.read?.settings };
  const given = optionsFrom(tag.name, schema, values);
  const info = Object.keys(given).length > 0 ? await readImageInfo(file, tag, { ...given, orient: false }) : first;
  const { view, options, warnings } = await readWhatThereIs(file, given);
  const { name } = file;
  return {
    view,
    report: { name, facts: factsOf(file, info), details: factsFrom(info.details), fields: fieldsOf(schema), warnings },
    stem: `${name.replace(/\.[^.]*$/, "")}-edited`,
    code: (use) => `await ${use("io", "readImage")}(${literal(name)}, ${tagCode(tag, use)}${lastArgument(options)})`,
  };
}

export async function openSource({ file, values }: Source): Promise<Opened> {
  return file ? openFile(file, values) : openSample();
}

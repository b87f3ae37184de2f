import { GilError, type OptionSchema, option, rgb8, toImage, type View, virtualView } from "@gil-ts/core";
import type { Source, SourceReport, Values } from "../protocol.js";
import { gil, tagNamed } from "./catalog.js";
import { factsFrom, factsOf } from "./facts.js";
import { fieldsOf, type Options, optionsFrom } from "./fields.js";
import { mandelbrot } from "./mandelbrot.js";

export interface Opened {
  /** The sample picture has none. */
  readonly file?: File;
  /** The options with which the file could be read. */
  readonly options: Options;
  readonly view: View;
  readonly report: SourceReport;
  /** The result's file name, up to its extension. */
  readonly stem: string;
}

function openSample(): Opened {
  const [width, height] = [1440, 960];
  const facts = factsFrom({ "Made by": "a virtual view", Pixels: `${width} × ${height}`, "Pixel format": rgb8.name });
  return {
    options: {},
    view: toImage(virtualView(rgb8, width, height, mandelbrot)),
    report: { name: "Mandelbrot", facts, details: [], fields: [], warnings: [] },
    stem: "mandelbrot",
  };
}

/** Part of a damaged picture, with a warning, says more than an error does. */
async function readWhatThereIs(file: File, given: Options) {
  const read = async (options: Options) => ({ options, view: await gil(file, options).toImage() });
  try {
    return await read(given);
  } catch (error) {
    if (!(error instanceof GilError && ["TRUNCATED", "CORRUPT"].includes(error.code))) throw error;
    return read({ ...given, partial: true }).catch(() => Promise.reject(error));
  }
}

async function openFile(file: File, values: Values): Promise<Opened> {
  const first = await gil(file, { orient: false }).info();
  const tag = await tagNamed(first.fileFormat);
  const page = option.integer({ summary: "counted from 0", min: 0, max: first.pageCount - 1, default: 0 });
  const schema: OptionSchema = { ...(first.pageCount > 1 && { page }), ...tag.read?.settings };
  const given = optionsFrom(schema, values);
  const info = Object.keys(given).length > 0 ? await gil(file, { ...given, orient: false }).info() : first;
  const { view, options } = await readWhatThereIs(file, given);
  const [{ name }, { warnings }] = [file, view.info];
  return {
    file,
    options,
    view,
    report: { name, facts: factsOf(file, info), details: factsFrom(info.details), fields: fieldsOf(schema), warnings },
    stem: `${name.replace(/\.[^.]*$/, "")}-edited`,
  };
}

export async function openSource({ file, values }: Source): Promise<Opened> {
  return file ? openFile(file, values) : openSample();
}

import type { View } from "@gil-ts/core";
import { encodeView } from "@gil-ts/io";
import { messageOf, type Output, type OutputReport, type Saved } from "../protocol.js";
import { tagCode, tagNamed } from "./catalog.js";
import type { Code } from "./code.js";
import { optionsFrom } from "./fields.js";
import { fitted } from "./fit.js";
import { lastArgument, literal } from "./literal.js";

export interface Encoded extends Saved {
  readonly notes: readonly string[];
  /** The steps that make the view writable. */
  readonly codes: readonly Code[];
  readonly write: Code;
}

export async function encode(given: View, stem: string, { fileFormat, values }: Output): Promise<Encoded> {
  const tag = tagNamed(fileFormat);
  const name = `${stem}.${tag.extensions[0]}`;
  const options = optionsFrom(tag.name, tag.write?.settings, values);
  const { view, codes, notes } = await fitted(given, tag);
  const warnings: string[] = [];
  const bytes = await encodeView(view, tag, { ...options, onWarning: (message) => warnings.push(message) });
  const write: Code = (use) =>
    `await ${use("io", "writeView")}(${literal(name)}, view, ${tagCode(tag, use)}${lastArgument(options)})`;
  return { file: new File([bytes], name, { type: tag.mimeType }), warnings, notes, codes, write };
}

export interface Rehearsal {
  readonly codes: readonly Code[];
  readonly write?: Code;
  readonly report: OutputReport;
}

/** What `encode` would do and say, learnt by writing one pixel. */
export async function rehearse(view: View, stem: string, output: Output): Promise<Rehearsal> {
  try {
    const { file, notes, warnings, codes, write } = await encode(view.subimage(0, 0, 1, 1), stem, output);
    return { report: { notes: [...notes, ...warnings], name: file.name }, codes, write };
  } catch (error) {
    return { report: { notes: [], error: messageOf(error) }, codes: [] };
  }
}

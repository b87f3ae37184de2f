import type { View } from "@gil-ts/core";
import { messageOf, type Output, type OutputReport } from "../protocol.js";
import { gil, tagNamed } from "./catalog.js";
import { type Options, optionsFrom } from "./fields.js";

/** The file to write. */
export interface Target {
  readonly name: string;
  readonly fileFormat: string;
  readonly options: Options;
}

export async function targetOf(stem: string, { fileFormat, values }: Output): Promise<Target> {
  const { extensions, write } = await tagNamed(fileFormat);
  return { name: `${stem}.${extensions[0]}`, fileFormat, options: optionsFrom(write?.settings, values) };
}

/** Writes one pixel of the result, to learn before a download whether the settings work and what the file will hold. */
export async function rehearse(view: View, { name, fileFormat, options }: Target): Promise<OutputReport> {
  try {
    const { info } = await gil(view.subimage(0, 0, 1, 1)).encode(fileFormat, options);
    const [from, to] = [view.pixelFormat.name, info.pixelFormat.name];
    return { name, notes: from === to ? [] : [`The ${from} pixels are written as ${to}.`] };
  } catch (error) {
    return { notes: [], error: messageOf(error) };
  }
}

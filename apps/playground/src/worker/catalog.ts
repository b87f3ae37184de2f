import { createGil, plugins } from "@gil-ts/all";
import { operations as analysis } from "@gil-ts/analysis";
import { operations as color } from "@gil-ts/color";
import type { FormatTag, Operation } from "@gil-ts/core";
import { operations as draw } from "@gil-ts/draw";
import { operations as filter } from "@gil-ts/filter";
import { operations as icc } from "@gil-ts/icc";
import { operations as resample } from "@gil-ts/resample";
import type { Catalog } from "../protocol.js";
import { fieldsOf } from "./fields.js";
import { channel, subsample, transpose } from "./own-operations.js";

const own = [transpose, subsample, channel];

export const gil = createGil([...own, ...plugins]);

/** An Operation does not say which package it comes from, and the picker groups them by that. */
const ORIGINS: Record<string, readonly Operation[]> = { own, resample, filter, analysis, color, draw, icc };

const originOf = (operation: Operation) =>
  Object.keys(ORIGINS).find((origin) => ORIGINS[origin].includes(operation)) ?? "pipeline";

export async function loadCatalog(): Promise<Catalog> {
  const tags = await gil.formats();
  return {
    steps: gil.operations.map((operation) => {
      const { name, summary, options } = operation;
      return { name, summary, origin: originOf(operation), fields: fieldsOf(options) };
    }),
    reads: tags.map(({ name }) => name),
    writes: tags.flatMap(({ name, write }) => (write ? [{ name, fields: fieldsOf(write.settings) }] : [])),
  };
}

export async function tagNamed(name: string | undefined): Promise<FormatTag> {
  const [tag] = await gil.formats(name ?? "");
  if (!tag) throw new Error(`There is no file format named ${name}.`);
  return tag;
}

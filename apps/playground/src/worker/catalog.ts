import { bmp } from "@gil-ts/bmp";
import type { FormatTag } from "@gil-ts/core";
import { jpeg } from "@gil-ts/jpeg";
import { png } from "@gil-ts/png";
import { pnm } from "@gil-ts/pnm";
import { rawWith } from "@gil-ts/raw";
import { tga } from "@gil-ts/tga";
import { tiff } from "@gil-ts/tiff";
import { webp } from "@gil-ts/webp";
import type { Catalog } from "../protocol.js";
import type { Use } from "./code.js";
import { fieldsOf } from "./fields.js";
import { operationSteps } from "./operation-steps.js";
import type { StepDefinition } from "./step.js";
import { viewSteps } from "./view-steps.js";

export const tags: readonly FormatTag[] = [png, jpeg, webp, tiff, bmp, tga, pnm, rawWith(jpeg)];
const steps = [...viewSteps, ...operationSteps];

export const catalog: Catalog = {
  steps: steps.map(({ kind }) => kind),
  reads: tags.map(({ name }) => name),
  writes: tags.flatMap(({ name, write }) => (write ? [{ name, fields: fieldsOf(write.settings) }] : [])),
};

export function tagNamed(name: string): FormatTag {
  const tag = tags.find((each) => each.name === name);
  if (!tag) throw new Error(`There is no file format named ${name}.`);
  return tag;
}

export function stepNamed(name: string): StepDefinition {
  const step = steps.find(({ kind }) => kind.name === name);
  if (!step) throw new Error(`There is no step named ${name}.`);
  return step;
}

export function tagCode({ name }: FormatTag, use: Use): string {
  return name === "raw" ? `${use("raw", "rawWith")}(${use("jpeg", "jpeg")})` : use(name, name);
}

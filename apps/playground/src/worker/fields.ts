// Between option schemas and what the page's controls hold.
import type { Option, OptionSchema } from "@gil-ts/core";
import * as core from "@gil-ts/core";
import type { Control, Field, Values } from "../protocol.js";

const isPixelFormat = (value: unknown): value is core.PixelFormat => "channelList" in Object(value);

const PIXEL_FORMATS = Object.values<unknown>(core)
  .filter(isPixelFormat)
  .map(({ name }) => name)
  .sort((a, b) => a.localeCompare(b, "en", { numeric: true }));

function controlFor(name: string, { domain, accepts }: Option): Control {
  if (domain?.kind === "choice") return { kind: "choice", choices: domain.choices.map(String) };
  if (domain) return domain;
  if (name === "pixelFormat") return { kind: "choice", choices: PIXEL_FORMATS.filter(accepts) };
  return { kind: name === "color" ? "channel" : "text" };
}

export function fieldsOf(schema: OptionSchema = {}): Field[] {
  const typable = Object.entries(schema).filter(([, { expected }]) => expected !== "bytes");
  return typable.map(([name, option]) => ({
    name,
    summary: option.summary,
    expected: option.domain?.kind === "image" ? "an image file" : option.expected,
    default: String(option.default ?? ""),
    control: controlFor(name, option),
  }));
}

export type Options = Record<string, unknown>;

/** The options that differ from their defaults, in the schema's order. The pipeline checks them. */
export function optionsFrom(schema: OptionSchema = {}, values: Values): Options {
  const options: Options = {};
  for (const [name, option] of Object.entries(schema)) {
    const given = values[name] ?? "";
    const value = typeof given !== "string" ? given.file : given.trim() ? option.parse(given.trim()) : option.default;
    if (value !== option.default) options[name] = value;
    else if (option.required && option.domain?.kind === "image") throw new Error(`Choose a file for the ${name}.`);
  }
  return options;
}

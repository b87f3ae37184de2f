// Between option schemas and the text in the page's controls.
import { type Option, type OptionSchema, resolveOptions } from "@gil-ts/core";
import type { Control, Field, Values } from "../protocol.js";

function controlFor({ domain }: Option): Control {
  if (domain?.kind === "choice") return { kind: "choice", choices: domain.choices.map(String) };
  return domain ?? { kind: "text" };
}

export function fieldsOf(schema: OptionSchema = {}): Field[] {
  const typable = Object.entries(schema).filter(([, { expected }]) => expected !== "bytes");
  return typable.map(([name, option]) => ({
    name,
    summary: option.summary,
    expected: option.expected,
    default: String(option.default ?? ""),
    control: controlFor(option),
  }));
}

export type Options = Record<string, unknown>;

/** The checked options that differ from their defaults, in the schema's order. */
export function optionsFrom(owner: string, schema: OptionSchema = {}, values: Values): Options {
  const options: Options = {};
  for (const [name, option] of Object.entries(schema)) {
    const text = values[name]?.trim();
    const value = text ? option.parse(text) : option.default;
    if (value !== option.default) options[name] = value;
  }
  resolveOptions(owner, schema, options);
  return options;
}

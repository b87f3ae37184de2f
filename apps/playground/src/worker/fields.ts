// Between option schemas and the text in the page's controls.
import { type Option, type OptionSchema, resolveOptions } from "@gil-ts/core";
import type { Control, Field, Values } from "../protocol.js";

const NUMBER = /^an? (number|integer|odd integer)(?: (?:from|of at least) (\S+))?(?: (?:to|of at most) (\S+))?$/;
const STRIDES: Record<string, number | undefined> = { integer: 1, "odd integer": 2 };

/** An option describes its values only in words. Any wording that is not known here gets a text box. */
function controlFor({ expected }: Option): Control {
  if (expected === "true or false") return { kind: "boolean" };
  if (expected.startsWith("one of ")) return { kind: "choice", choices: expected.slice("one of ".length).split(", ") };
  if (expected.startsWith("a colour")) return { kind: "paint" };
  const [, noun, min, max] = NUMBER.exec(expected) ?? [];
  if (!noun) return { kind: "text" };
  const bound = (text?: string) => (text === undefined ? undefined : Number(text));
  return { kind: "number", min: bound(min), max: bound(max), step: STRIDES[noun] };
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

import type { OptionSchema } from "@gil-ts/core";
import { ensure } from "../case.js";

export function ensureSchema(schema: OptionSchema): void {
  for (const [name, option] of Object.entries(schema)) {
    ensure(option.summary, `a summary of ${name}`, "none");
    const usable = option.default === undefined || option.accepts(option.default);
    ensure(usable, `the default of ${name} to be ${option.expected}`, option.default);
  }
}

import type { Fact, SourceReport, Values } from "../protocol.js";
import { byId, html } from "./dom.js";
import { Form } from "./form.js";

const rowsOf = (facts: readonly Fact[]) =>
  facts.flatMap(([name, text]) => [html("dt", {}, name), html("dd", {}, text)]);

export function showSource({ name, facts, details }: SourceReport): void {
  byId("source-name", HTMLParagraphElement).textContent = name;
  byId("facts", HTMLDListElement).replaceChildren(...rowsOf(facts));
  byId("details", HTMLDListElement).replaceChildren(...rowsOf(details));
  byId("details-group", HTMLDetailsElement).hidden = details.length === 0;
}

/** Shows the settings for reading a file that has just been opened. */
export function offerReadSettings({ fields }: SourceReport, onChange: (values: Values) => void): void {
  const form: Form = new Form(fields, {}, () => onChange(form.values));
  const group = byId("read-group", HTMLDetailsElement);
  byId("read-settings", HTMLDivElement).replaceChildren(form.element);
  group.hidden = fields.length === 0;
  group.open = fields.some(({ name }) => name === "page");
}

// Labelled controls for the options of a step or a file format.
import type { Field, Picked, Values } from "../protocol.js";
import { html } from "./dom.js";
import { sliderRange } from "./hints.js";

type Entry = HTMLInputElement | HTMLSelectElement;

/** "minDetail" as "min detail". */
const wordsOf = (name: string) => name.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);

function setChoices(select: HTMLSelectElement, choices: readonly string[], value: string): void {
  const all = choices.includes(value) ? choices : [value, ...choices];
  if (all.join() === Array.from(select.options, (option) => option.value).join()) return;
  select.replaceChildren(...all.map((choice) => new Option(choice, choice, false, choice === value)));
}

function entryFor({ control, default: usual }: Field, value: string): Entry {
  if (control.kind === "choice" || control.kind === "channel") {
    const select = html("select");
    setChoices(select, control.kind === "choice" ? control.choices : [], value);
    return select;
  }
  if (control.kind === "image") return html("input", { type: "file" });
  if (control.kind === "boolean")
    return html("input", { type: "checkbox", checked: value === "true" ? "" : undefined });
  const common = { value, placeholder: usual || "auto", autocomplete: "off" };
  if (control.kind !== "number") return html("input", { ...common, type: "text", spellcheck: "false" });
  return html("input", { ...common, type: "number", min: control.min, max: control.max, step: control.step ?? "any" });
}

let pickCount = 0;

function valueIn(entry: Entry): string | Picked {
  const file = entry instanceof HTMLInputElement && entry.files?.item(0);
  if (file) return { id: pickCount++, file };
  if (entry instanceof HTMLInputElement && entry.type === "checkbox") return String(entry.checked);
  // A number box reports what it cannot read as empty, which would pass for the default.
  return entry.validity.badInput ? "?" : entry.value;
}

/** A slider or a colour well, which writes into the entry and follows it. */
function companionFor(field: Field, entry: Entry): HTMLInputElement | undefined {
  const range = sliderRange(field);
  if (!range && field.control.kind !== "paint") return undefined;
  const label = `${wordsOf(field.name)} ${range ? "slider" : "picker"}`;
  const companion = html("input", { type: range ? "range" : "color", ...range, "aria-label": label });
  const follow = () => {
    const text = entry.value || field.default;
    if (range) companion.value = text || String(range.min);
    else companion.value = /^#[\da-f]{6}$/i.test(text) ? text : "#ffffff";
  };
  follow();
  entry.addEventListener("input", follow);
  companion.addEventListener("input", () => {
    entry.value = companion.value;
  });
  return companion;
}

let entryCount = 0;

export class Form {
  readonly element = html("div", { class: "form" });
  readonly #channels: HTMLSelectElement[] = [];
  #values: Values;

  constructor(fields: readonly Field[], values: Values, onChange: () => void) {
    this.#values = values;
    for (const field of fields) {
      const entry = entryFor(field, String(values[field.name] ?? field.default));
      entry.id = `entry-${entryCount++}`;
      entry.title = `${field.summary} (${field.expected})`;
      if (field.control.kind === "channel" && entry instanceof HTMLSelectElement) this.#channels.push(entry);
      const label = html("label", { for: entry.id, title: field.summary }, wordsOf(field.name));
      const row = html("div", { class: "field" }, label, companionFor(field, entry) ?? "", entry);
      row.addEventListener("input", () => {
        this.#values = { ...this.#values, [field.name]: valueIn(entry) };
        onChange();
      });
      this.element.append(row);
    }
  }

  get values(): Values {
    return this.#values;
  }

  offerChannels(colors: readonly string[]): void {
    for (const select of this.#channels) setChoices(select, colors, select.value);
  }
}

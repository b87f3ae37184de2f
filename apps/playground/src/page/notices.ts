import { html } from "./dom.js";

export interface Notices {
  readonly error?: string;
  readonly warnings?: readonly string[];
  readonly notes?: readonly string[];
}

/** Replaces what `place` shows, unless that is the same already and would only be announced again. */
export function showNotices(place: HTMLElement, { error, warnings = [], notes = [] }: Notices): void {
  const labelled = (label: string, text: string) => [html("b", {}, label), ` ${text}`];
  const lines = [
    ...(error ? [html("p", { class: "notice error", role: "alert" }, ...labelled("Error:", error))] : []),
    ...warnings.map((text) => html("p", { class: "notice warning", role: "status" }, ...labelled("Warning:", text))),
    ...notes.map((text) => html("p", { class: "hint" }, text)),
  ];
  if (lines.map((line) => line.textContent).join("") !== place.textContent) place.replaceChildren(...lines);
}

import type { StepKind } from "../protocol.js";
import { byId, html } from "./dom.js";

const TITLES: Record<string, string | undefined> = {
  pipeline: "Geometry and pixel format",
  own: "View transformations",
  resample: "Resampling",
  filter: "Filters",
  analysis: "Tone and thresholds",
  color: "Colour",
  draw: "Drawing",
  icc: "Profiles",
};

/** Those whose names match come first, so that Enter takes the one that was meant. */
function matching(kinds: readonly StepKind[], query: string): StepKind[] {
  const text = query.trim().toLowerCase();
  const rank = ({ name, summary }: StepKind) => {
    const lower = name.toLowerCase();
    return [lower === text, lower.includes(text), summary.toLowerCase().includes(text)].indexOf(true);
  };
  return kinds.filter((kind) => rank(kind) >= 0).sort((a, b) => rank(a) - rank(b));
}

/** Makes "Add a step" open a list that can be searched. */
export function offerSteps(kinds: readonly StepKind[], onPick: (kind: StepKind) => void): void {
  const dialog = byId("picker", HTMLDialogElement);
  const search = byId("search", HTMLInputElement);
  const choices = byId("choices", HTMLDivElement);
  const add = byId("add", HTMLButtonElement);

  function buttonFor(kind: StepKind): HTMLButtonElement {
    const button = html("button", { type: "button" }, html("b", {}, kind.name), " ", html("span", {}, kind.summary));
    button.addEventListener("click", () => {
      dialog.close();
      onPick(kind);
    });
    return button;
  }

  function list(): void {
    const found = matching(kinds, search.value);
    const groups = [...new Set(found.map(({ origin }) => origin))].map((origin) => {
      const from = origin === "own" ? "defineOperation" : `@gil-ts/${origin}`;
      const heading = html("h3", {}, TITLES[origin] ?? origin, " ", html("span", {}, from));
      return html("section", {}, heading, ...found.filter((kind) => kind.origin === origin).map(buttonFor));
    });
    choices.replaceChildren(...(found.length > 0 ? groups : [html("p", { class: "hint" }, "No step matches that.")]));
  }

  add.disabled = false;
  add.addEventListener("click", () => {
    search.value = "";
    list();
    dialog.showModal();
    choices.scrollTop = 0;
  });
  search.addEventListener("input", list);
  byId("close-picker", HTMLButtonElement).addEventListener("click", () => dialog.close());
  dialog.addEventListener("click", ({ target }) => {
    if (target === dialog) dialog.close();
  });
  dialog.addEventListener("keydown", (event) => {
    const stops = [search, ...choices.querySelectorAll("button")];
    const at = stops.findIndex((stop) => stop.matches(":focus"));
    if (event.key === "Enter" && at === 0) stops.at(1)?.click();
    else if (event.key === "ArrowDown") stops[(at + 1) % stops.length].focus();
    else if (event.key === "ArrowUp") stops.at(at - 1)?.focus();
    else return;
    event.preventDefault();
  });
}

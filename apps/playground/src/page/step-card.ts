import type { Shape, Step, StepKind, StepReport, Values } from "../protocol.js";
import { timeText } from "../units.js";
import { html, setText, svg } from "./dom.js";
import { Form } from "./form.js";
import { showNotices } from "./notices.js";

export interface CardActions {
  change(): void;
  move(card: StepCard, by: -1 | 1): void;
  remove(card: StepCard): void;
}

export const shapeText = ({ width, height, pixelFormat }: Shape) => `${width} × ${height} ${pixelFormat}`;

function iconButton(label: string, path: string, onClick: () => void): HTMLButtonElement {
  const icon = svg("svg", { viewBox: "0 0 16 16", "aria-hidden": "true" }, svg("path", { d: path }));
  const button = html("button", { type: "button", class: "icon", "aria-label": label, title: label }, icon);
  button.addEventListener("click", onClick);
  return button;
}

let cardCount = 0;

/** One step in the list. It stays the same element through every change, so that focus and dragging go on. */
export class StepCard {
  readonly element: HTMLLIElement;
  readonly #id = cardCount++;
  readonly #kind: StepKind;
  readonly #form: Form;
  readonly #enabled = html("input", { type: "checkbox", checked: "" });
  readonly #shape = html("span");
  readonly #cost = html("span");
  readonly #notices = html("div", { class: "notices" });
  readonly #up: HTMLButtonElement;
  readonly #down: HTMLButtonElement;

  constructor(kind: StepKind, values: Values, actions: CardActions) {
    const { name, summary, fields } = kind;
    this.#kind = kind;
    this.#form = new Form(fields, values, actions.change);
    this.#up = iconButton(`Move ${name} up`, "M4 10l4-4 4 4", () => actions.move(this, -1));
    this.#down = iconButton(`Move ${name} down`, "M4 6l4 4 4-4", () => actions.move(this, 1));
    const remove = iconButton(`Remove ${name}`, "M4.5 4.5l7 7m0-7l-7 7", () => actions.remove(this));
    const title = html("label", { title: summary }, this.#enabled, name);
    const top = html("div", { class: "card-top" }, title, this.#up, this.#down, remove);
    const outcome = html("p", { class: "outcome data" }, this.#shape, this.#cost);
    const group = html("div", { role: "group", "aria-label": name }, top, this.#form.element, this.#notices, outcome);
    this.element = html("li", { class: "card" }, group);
    this.#enabled.addEventListener("change", () => {
      this.element.classList.toggle("off", !this.#enabled.checked);
      actions.change();
    });
  }

  /** Undefined while it is switched off. */
  get step(): Step | undefined {
    return this.#enabled.checked ? { id: this.#id, name: this.#kind.name, values: this.#form.values } : undefined;
  }

  /** The buttons are not really disabled, which would take the focus from one that has just been used. */
  setPlace(first: boolean, last: boolean): void {
    this.#up.ariaDisabled = String(first);
    this.#down.ariaDisabled = String(last);
  }

  focus(): void {
    (this.#form.element.querySelector<HTMLElement>("input, select") ?? this.#enabled).focus();
    this.element.scrollIntoView({ block: "nearest" });
  }

  show(reports: readonly StepReport[]): void {
    const report = reports.find(({ id }) => id === this.#id);
    const done = report && report.error === undefined;
    showNotices(this.#notices, report ?? {});
    setText(this.#shape, done ? shapeText(report.output) : "skipped");
    setText(this.#cost, done ? timeText(report.milliseconds) : "");
    if (report) this.#form.offerChannels(report.input.colors);
  }
}

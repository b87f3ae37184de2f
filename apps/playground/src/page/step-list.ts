import type { Step, StepKind, StepReport, Values } from "../protocol.js";
import { byId } from "./dom.js";
import { StepCard } from "./step-card.js";

/** The stack of steps, in the order in which they run. */
export class StepList {
  readonly #list = byId("steps", HTMLOListElement);
  readonly #add = byId("add", HTMLButtonElement);
  readonly #clear = byId("clear", HTMLButtonElement);
  readonly #empty = byId("no-steps", HTMLParagraphElement);
  readonly #onChange: () => void;
  #cards: StepCard[] = [];

  constructor(onChange: () => void) {
    this.#onChange = onChange;
    this.#clear.addEventListener("click", () => {
      this.clear();
      this.#add.focus();
      onChange();
    });
  }

  get steps(): Step[] {
    return this.#cards.flatMap(({ step }) => step ?? []);
  }

  add(kind: StepKind, values: Values): StepCard {
    const card = new StepCard(kind, values, {
      change: this.#onChange,
      move: (moved, by) => this.#move(moved, by),
      remove: (removed) => this.#remove(removed),
    });
    this.#list.append(card.element);
    this.#set([...this.#cards, card]);
    return card;
  }

  clear(): void {
    this.#list.replaceChildren();
    this.#set([]);
  }

  show(reports: readonly StepReport[]): void {
    for (const card of this.#cards) card.show(reports);
  }

  #move(card: StepCard, by: -1 | 1): void {
    const from = this.#cards.indexOf(card);
    const neighbour: StepCard | undefined = this.#cards[from + by];
    if (!neighbour) return;
    // Moving the card itself would take the focus from its button.
    if (by < 0) card.element.after(neighbour.element);
    else card.element.before(neighbour.element);
    card.element.scrollIntoView({ block: "nearest" });
    this.#set(this.#cards.with(from, neighbour).with(from + by, card));
    this.#onChange();
  }

  #remove(card: StepCard): void {
    const index = this.#cards.indexOf(card);
    card.element.remove();
    this.#set(this.#cards.toSpliced(index, 1));
    (this.#cards.at(index) ?? this.#add).focus();
    this.#onChange();
  }

  #set(cards: StepCard[]): void {
    this.#cards = cards;
    for (const [index, card] of cards.entries()) card.setPlace(index === 0, index === cards.length - 1);
    this.#clear.hidden = cards.length === 0;
    this.#empty.hidden = cards.length > 0;
  }
}

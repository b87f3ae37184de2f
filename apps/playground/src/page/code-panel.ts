import { byId, html, setText } from "./dom.js";

const TOKENS = {
  comment: /\/\/.*/,
  string: /"(?:[^"\\]|\\.)*"/,
  keyword: /\b(?:await|const|continue|for|from|function|if|import|let|return|type)\b/,
  number: /\b(?:true|false|\d[\d.]*(?:e[+-]?\d+)?)\b/,
  call: /\b\w+(?=\()/,
};
const KINDS = Object.keys(TOKENS);
const TOKEN = new RegExp(
  Object.values(TOKENS)
    .map(({ source }) => `(${source})`)
    .join("|"),
);

/** Splitting gives the plain text before each token, and then a slot for each kind, of which one is filled. */
function highlighted(code: string): (Node | string)[] {
  return code.split(TOKEN).flatMap<Node | string>((text, index) => {
    const kind: string | undefined = KINDS[(index % (KINDS.length + 1)) - 1];
    if (!text) return [];
    return kind ? html("span", { class: kind }, text) : text;
  });
}

const FEEDBACK_MS = 2000;

export class CodePanel {
  readonly #code = byId("code", HTMLElement);
  readonly #copy = byId("copy", HTMLButtonElement);
  readonly #plan = byId("plan", HTMLElement);
  readonly #planToggle = byId("show-plan", HTMLButtonElement);

  constructor(onChange: () => void) {
    this.#planToggle.addEventListener("click", () => {
      this.#planToggle.ariaPressed = String(!this.showsPlan);
      onChange();
    });
    this.#copy.addEventListener("click", async () => {
      try {
        await navigator.clipboard.writeText(this.#code.textContent);
        this.#copy.textContent = "Copied";
      } catch {
        // Pages that are not on HTTPS or localhost have no clipboard.
        getSelection()?.selectAllChildren(this.#code);
        this.#copy.textContent = "Selected: copy it by hand";
      }
      setTimeout(() => this.#copy.replaceChildren("Copy"), FEEDBACK_MS);
    });
  }

  get showsPlan(): boolean {
    return this.#planToggle.ariaPressed === "true";
  }

  show(code: string, plan: string): void {
    setText(this.#plan, plan);
    if (code !== this.#code.textContent) this.#code.replaceChildren(...highlighted(code));
  }
}

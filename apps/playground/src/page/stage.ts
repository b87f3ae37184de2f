import type { Display, Picture } from "../protocol.js";
import { byId, setText } from "./dom.js";
import { shapeText } from "./step-card.js";

/** The picture, and the switches for how it is shown. */
export class Stage {
  readonly #viewport = byId("viewport", HTMLDivElement);
  readonly #canvas = byId("picture", HTMLCanvasElement);
  readonly #shape = byId("shape", HTMLParagraphElement);
  readonly #original = byId("original", HTMLButtonElement);
  readonly #actualSize = byId("actual-size", HTMLButtonElement);
  #held: string | undefined;
  #warnings: readonly string[] = [];

  constructor(onChange: () => void) {
    for (const toggle of [this.#original, this.#actualSize]) {
      toggle.addEventListener("click", () => {
        toggle.ariaPressed = String(toggle.ariaPressed !== "true");
        onChange();
      });
    }
    new ResizeObserver(() => this.#chooseSampling()).observe(this.#canvas);
  }

  get display(): Display {
    const [original, actualSize] = [this.#original, this.#actualSize].map(({ ariaPressed }) => ariaPressed === "true");
    return { original, actualSize, held: this.#held };
  }

  /** About the picture that is shown. */
  get warnings(): readonly string[] {
    return this.#warnings;
  }

  show({ key, pixels, shape, warnings }: Picture): void {
    const { original, actualSize } = this.display;
    const [canvas, viewport] = [this.#canvas, this.#viewport];
    this.#held = key;
    this.#warnings = warnings;
    canvas.width = pixels.width;
    canvas.height = pixels.height;
    canvas.getContext("2d")?.putImageData(new ImageData(pixels.data, pixels.width), 0, 0);
    canvas.style.setProperty("--ratio", String(pixels.width / pixels.height));
    canvas.ariaLabel = `${original ? "The original" : "The result"}, ${shapeText(shape)}`;
    setText(this.#shape, shapeText(shape));
    if (actualSize !== viewport.classList.contains("actual")) {
      viewport.classList.toggle("actual", actualSize);
      const { scrollWidth, scrollHeight, clientWidth, clientHeight } = viewport;
      viewport.scrollTo((scrollWidth - clientWidth) / 2, (scrollHeight - clientHeight) / 2);
    }
    this.#chooseSampling();
  }

  /** A picture that is much enlarged shows its pixels as they are, where the browser would blur them. */
  #chooseSampling(): void {
    this.#canvas.classList.toggle("enlarged", this.#canvas.clientWidth >= 2 * this.#canvas.width);
  }
}

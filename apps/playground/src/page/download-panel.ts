import { type Catalog, messageOf, type Output, type OutputReport, type Saved } from "../protocol.js";
import { sizeText } from "../units.js";
import { byId, html } from "./dom.js";
import { Form } from "./form.js";
import { showNotices } from "./notices.js";

/** Long enough for any browser to have started on the download. */
const URL_LIFE_MS = 60_000;

/** It is lossless, and opens everywhere. */
const FIRST_FORMAT = "png";

function download(file: File): void {
  const href = URL.createObjectURL(file);
  html("a", { href, download: file.name }).click();
  setTimeout(() => URL.revokeObjectURL(href), URL_LIFE_MS);
}

/** The file format to write, its settings, and the button. */
export class DownloadPanel {
  readonly #fileFormat = byId("file-format", HTMLSelectElement);
  readonly #button = byId("download", HTMLButtonElement);
  readonly #notices = byId("output-notices", HTMLDivElement);
  /** In the order of the formats. Each keeps its settings while another is chosen. */
  readonly #forms: readonly Form[];
  #notes: readonly string[] = [];

  constructor(writes: Catalog["writes"], onChange: () => void, save: () => Promise<Saved | undefined>) {
    this.#forms = writes.map(({ fields }) => new Form(fields, {}, onChange));
    this.#fileFormat.append(
      ...writes.map(({ name }) => new Option(name.toUpperCase(), name, false, name === FIRST_FORMAT)),
    );
    const showSettings = () => byId("write-settings", HTMLDivElement).replaceChildren(this.#form.element);
    showSettings();
    this.#fileFormat.addEventListener("change", () => {
      showSettings();
      onChange();
    });
    this.#button.addEventListener("click", () => this.#save(save));
  }

  get #form(): Form {
    return this.#forms[this.#fileFormat.selectedIndex];
  }

  get output(): Output {
    return { fileFormat: this.#fileFormat.value, values: this.#form.values };
  }

  show({ notes, error }: OutputReport): void {
    this.#notes = notes;
    this.#button.disabled = error !== undefined;
    showNotices(this.#notices, { error, notes });
  }

  async #save(save: () => Promise<Saved | undefined>): Promise<void> {
    const button = this.#button;
    if (button.ariaDisabled === "true") return;
    button.ariaDisabled = "true";
    button.textContent = "Writing…";
    try {
      const saved = await save();
      if (!saved) return;
      const { file, warnings } = saved;
      download(file);
      const notes = [...this.#notes, `Wrote ${file.name}, ${sizeText(file.size)}.`];
      showNotices(this.#notices, { warnings: warnings.filter((warning) => !notes.includes(warning)), notes });
    } catch (error) {
      showNotices(this.#notices, { error: messageOf(error) });
    } finally {
      button.ariaDisabled = null;
      button.textContent = "Download";
    }
  }
}

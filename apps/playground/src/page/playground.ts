import { type Catalog, messageOf, type Recipe, type Rendering, type Source, type Values } from "../protocol.js";
import { CodePanel } from "./code-panel.js";
import { byId } from "./dom.js";
import { DownloadPanel } from "./download-panel.js";
import type { Engine } from "./engine.js";
import { acceptFiles } from "./files.js";
import { startingValues } from "./hints.js";
import { showHistograms } from "./histogram.js";
import { showNotices } from "./notices.js";
import { offerReadSettings, showSource } from "./source-panel.js";
import { Stage } from "./stage.js";
import { StepList } from "./step-list.js";
import { offerSteps } from "./step-picker.js";

const SAMPLE: Source = { id: 0, values: {} };

/** What the sample picture opens with, to show how steps work. */
const SAMPLE_STEPS: Record<string, Values | undefined> = {
  crop: { x: "120", y: "80", width: "1200", height: "800" },
  flop: {},
  sharpen: { amount: "0.5" },
};

/** Joins the panels: any change in one makes a recipe, and its rendering goes to them all. */
export class Playground {
  readonly #engine: Engine;
  readonly #notices = byId("notices", HTMLDivElement);
  readonly #stage = new Stage(() => this.#edit());
  readonly #code = new CodePanel(() => this.#edit());
  readonly #download: DownloadPanel;
  readonly #steps = new StepList(() => this.#editSteps());
  #source = SAMPLE;
  #fileCount = 0;
  #shown: { readonly source: Source; readonly rendering: Rendering } | undefined;
  #hasSampleSteps = true;
  /** Why the last file was not opened. It shows until the user does something else. */
  #refusal: string | undefined;

  constructor(engine: Engine, catalog: Catalog) {
    this.#engine = engine;
    this.#download = new DownloadPanel(
      catalog.writes,
      () => this.#edit(),
      () => engine.save(this.#recipe),
    );
    for (const kind of catalog.steps) {
      const values = SAMPLE_STEPS[kind.name];
      if (values) this.#steps.add(kind, values);
    }
    offerSteps(catalog.steps, (kind) => {
      const input = this.#shown?.rendering.result;
      this.#steps.add(kind, input ? startingValues(kind, input) : {}).focus();
      this.#editSteps();
    });
    acceptFiles(catalog.reads, (file) => this.#read({ id: ++this.#fileCount, file, values: {} }));
    this.#render();
  }

  get #recipe(): Recipe {
    const steps = this.#hasSampleSteps && this.#source.file ? [] : this.#steps.steps;
    return { source: this.#source, steps, output: this.#download.output };
  }

  #read(source: Source): void {
    this.#source = source;
    this.#edit();
  }

  #editSteps(): void {
    this.#hasSampleSteps = false;
    this.#edit();
  }

  #edit(): void {
    this.#refusal = undefined;
    this.#render();
  }

  async #render(): Promise<void> {
    const recipe = this.#recipe;
    document.body.dataset.state = "working";
    try {
      const rendering = await this.#engine.render(recipe, { ...this.#stage.display, explain: this.#code.showsPlan });
      if (!rendering) return;
      this.#show(recipe.source, rendering);
    } catch (error) {
      const open = this.#shown?.source ?? SAMPLE;
      if (open.id !== recipe.source.id) {
        // The file that was open stays so.
        this.#refusal = messageOf(error);
        this.#source = open;
        return this.#render();
      }
      showNotices(this.#notices, { error: messageOf(error) });
    }
    document.body.dataset.state = "ready";
  }

  #show(source: Source, rendering: Rendering): void {
    if (source.id !== this.#shown?.source.id) {
      offerReadSettings(rendering.source, (values) => this.#read({ ...source, values }));
      if (source.file && this.#hasSampleSteps) this.#steps.clear();
    }
    if (source !== this.#shown?.source) showSource(rendering.source);
    this.#shown = { source, rendering };
    if (rendering.picture) {
      this.#stage.show(rendering.picture);
      showHistograms(rendering.picture.histograms);
    }
    this.#steps.show(rendering.steps);
    this.#download.show(rendering.output);
    this.#code.show(rendering.code, rendering.plan);
    const warnings = [...rendering.source.warnings, ...this.#stage.warnings];
    showNotices(this.#notices, { error: this.#refusal, warnings });
  }
}

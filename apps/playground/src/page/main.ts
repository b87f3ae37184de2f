import { messageOf } from "../protocol.js";
import { byId } from "./dom.js";
import { Engine } from "./engine.js";
import { showNotices } from "./notices.js";
import { Playground } from "./playground.js";

const engine = new Engine(() => new Worker(new URL("../worker/main.ts", import.meta.url), { type: "module" }));

engine.catalog
  .then((catalog) => new Playground(engine, catalog))
  .catch((error) => showNotices(byId("notices", HTMLDivElement), { error: messageOf(error) }));

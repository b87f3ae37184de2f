import { messageOf, type Reply, type Request } from "../protocol.js";
import { loadCatalog } from "./catalog.js";
import { Workbench } from "./workbench.js";

// Pixels are copied rather than transferred, since they may be the memory of a result that is kept.
const reply = (message: Reply) => postMessage(message);
const workbench = new Workbench((milliseconds) => reply({ type: "opened", milliseconds }));

addEventListener("message", async ({ data: request }: MessageEvent<Request>) => {
  try {
    if (request.type === "save") reply({ type: "saved", saved: await workbench.save(request.recipe) });
    else reply({ type: "rendered", rendering: await workbench.render(request.recipe, request.display) });
  } catch (error) {
    reply({ type: "failed", message: messageOf(error) });
  }
});
// A rejection would not reach the page, as an error that is reported does.
loadCatalog().then((catalog) => reply({ type: "ready", catalog }), reportError);

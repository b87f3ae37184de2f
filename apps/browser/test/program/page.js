// Runs the cases here or, with ?worker, in a worker. The test only reads the page: code that it sent in would be
// exempt from the Content Security Policy.
import { runInBrowser } from "./browser.js";

function runInWorker() {
  const worker = new Worker(new URL("./worker.js", import.meta.url), { type: "module" });
  return new Promise((resolve, reject) => {
    worker.onmessage = ({ data }) => resolve(data);
    worker.onerror = ({ message }) => reject(new Error(`The worker failed: ${message}`));
  });
}

const report = location.search === "?worker" ? runInWorker() : runInBrowser(import.meta.glob("./cases/*.js"));
report.then(JSON.stringify, String).then((textContent) => {
  document.body.append(Object.assign(document.createElement("output"), { textContent, hidden: true }));
});

import { runInBrowser } from "./browser.js";

runInBrowser(import.meta.glob("./cases/*.js", { eager: true })).then((report) => postMessage(report));

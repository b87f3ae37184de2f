// `npm start` runs the demo; `npm start -- <arguments>` runs the gil command.
import { setUp } from "./set-up.js";

setUp();
// npm moves to the root, but the user's paths are relative to where they typed the command.
process.chdir(process.env.INIT_CWD ?? ".");
await import(process.argv.length > 2 ? "../apps/cli/dist/main.js" : "../apps/cli/dist/demo.js");

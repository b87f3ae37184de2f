// Usage: with-build.js [command] [arguments…]
import { run, setUp } from "./set-up.js";

setUp();
const [command, ...args] = process.argv.slice(2);
if (command) run(command, args);

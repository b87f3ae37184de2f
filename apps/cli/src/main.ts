import { run } from "./program.js";
import { fail } from "./report.js";

// Text is printed without waiting, so a failure to print it shows only here. A closed pipe is no failure.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") process.exitCode ||= fail(error);
});

const args = process.argv.slice(2);
process.exitCode = await run(args);
// A pipeline leaves its input open, and a pipe that has more to send would keep the process alive.
if (args.includes("-")) process.stdin.destroy();

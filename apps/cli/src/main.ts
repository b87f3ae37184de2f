import { run } from "./program.js";
import { fail } from "./report.js";

// Text is printed without waiting, so a failure to print it shows only here. A closed pipe is no failure.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") process.exitCode ||= fail(error);
});

process.exitCode = await run(process.argv.slice(2));

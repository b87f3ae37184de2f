import instantiate from "libraw-wasm/dist/libraw.js";
import { type Failure, type Job, type Reply, tasks } from "./tasks.js";

const PAGE_BYTES = 65536;
/** The module's own bounds, 256 MiB and 2 GiB. Pages that it does not touch cost nothing. */
const MIN_PAGES = 4096;
const MAX_PAGES = 32768;

/** By the values of LibRaw_exceptions and, below zero, of LibRaw_errors. Any other means a corrupt file. */
const FAILURES = new Map<number, Failure>([
  [1, "memory"],
  [4, "truncated"],
  [9, "unsupported"],
  [10, "memory"],
  [12, "unsupported"],
  [-2, "unsupported"],
  [-8, "unsupported"],
  [-100007, "memory"],
  [-100009, "truncated"],
  [-100012, "memory"],
]);
/** Emscripten keeps data, and so every table of virtual functions, above this address. */
const LOWEST_ADDRESS = 1024;

/**
 * A C++ exception arrives as a pointer. This build of LibRaw does not catch its own, which are plain integers.
 * The binding's are std::runtime_error: a table, then a pointer to a text that ends in LibRaw's error code.
 */
function failureOf(thrown: unknown, { buffer }: WebAssembly.Memory): Failure {
  if (!(thrown instanceof Object && "excPtr" in thrown && typeof thrown.excPtr === "number")) {
    return thrown instanceof RangeError ? "memory" : "corrupt";
  }
  const [first, textAt] = new Uint32Array(buffer, thrown.excPtr, 2);
  if (first < LOWEST_ADDRESS) return FAILURES.get(first) ?? "corrupt";
  const [text] = String.fromCharCode(...new Uint8Array(buffer).subarray(textAt, textAt + 200)).split("\0");
  return FAILURES.get(Number(/code (-\d+)/.exec(text)?.[1])) ?? "corrupt";
}

/** Does a job in a new instance of LibRaw, inside a worker. Gives the arguments for postMessage. */
export async function perform(job: Job, module?: WebAssembly.Module): Promise<[Reply, ArrayBuffer[]]> {
  let damage: Failure | undefined;
  // Printing is the only way in which this build reports the damage that it survives.
  function print(line: string): void {
    if (line.endsWith("Unexpected end of file")) damage = "truncated";
    else if (line.includes("data corrupted")) damage ??= "corrupt";
  }

  let wasmMemory: WebAssembly.Memory;
  let LibRaw: Awaited<ReturnType<typeof instantiate>>["LibRaw"];
  try {
    // What a read reserves is an estimate. This holds LibRaw to the limit even if a file makes it want more.
    const maximum = Math.min(MAX_PAGES, Math.max(MIN_PAGES, Math.ceil(job.maxMemory / PAGE_BYTES)));
    wasmMemory = new WebAssembly.Memory({ initial: MIN_PAGES, maximum, shared: true });
    ({ LibRaw } = await instantiate({
      wasmMemory,
      print,
      printErr: print,
      instantiateWasm: module && ((imports, done) => done(new WebAssembly.Instance(module, imports))),
    }));
  } catch (cause) {
    return [{ failure: "unavailable", cause }, []];
  }

  try {
    const { result, moved } = tasks[job.task](new LibRaw(), job.file, job.parameters);
    return [{ result, failure: damage }, moved ? [moved.buffer] : []];
  } catch (thrown) {
    return [{ failure: damage ?? failureOf(thrown, wasmMemory) }, []];
  }
}

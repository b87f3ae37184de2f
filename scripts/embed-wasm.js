import { mkdirSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";

// WASM_NAMES=1 keeps the names of functions, for profiling.
const FLAGS = [
  "-O3",
  "--enable",
  "simd",
  "--runtime",
  "stub",
  "--noAssert",
  "--disableWarning",
  "201",
  "--use",
  "abort=",
  ...(process.env.WASM_NAMES ? ["--debug"] : []),
];

// Hexadecimal gzips up to a third smaller than base64. These digits are the commonest letters in minified JavaScript,
// so in a bundle they also share its shortest Huffman codes.
const DIGITS = "etnrisaoclhudfmp";
const encode = (binary) => Array.from(binary, (byte) => DIGITS[byte >> 4] + DIGITS[byte & 15]).join("");

/** Compiles an AssemblyScript module into a TypeScript file that needs no separate .wasm file. */
export async function embedWasm(source, target) {
  const { default: asc } = await import("assemblyscript/asc");
  let binary;
  const { error, stderr } = await asc.main([source, "--outFile", "module.wasm", ...FLAGS], {
    writeFile: (_name, contents) => {
      binary = contents;
    },
  });
  if (error) throw new Error(`${source} does not compile:\n${stderr}`);

  mkdirSync(dirname(target), { recursive: true });
  writeFileSync(
    target,
    `// Generated from ${source}.
// Each byte is two of these hexadecimal digits.
const DIGITS = "${DIGITS}";
const BINARY = "${encode(binary)}";

let compiled: WebAssembly.Module | null | undefined;

function compile(): WebAssembly.Module | null {
  const bytes = new Uint8Array(BINARY.length / 2);
  for (let at = 0; at < bytes.length; at++)
    bytes[at] = 16 * DIGITS.indexOf(BINARY[2 * at]) + DIGITS.indexOf(BINARY[2 * at + 1]);
  try {
    return new WebAssembly.Module(bytes);
  } catch {
    return null;
  }
}

/** A new instance with its own memory, or undefined where WebAssembly SIMD is missing or forbidden. */
export function instantiate<Exports>(imports?: WebAssembly.Imports): Exports | undefined {
  if (compiled === undefined) compiled = compile();
  return compiled ? (new WebAssembly.Instance(compiled, imports).exports as Exports) : undefined;
}
`,
  );
}

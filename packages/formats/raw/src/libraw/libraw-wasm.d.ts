// The package declares only its top-level entry, which needs a browser's Worker and drops the causes of failures.
declare module "libraw-wasm/dist/libraw.js" {
  export default function instantiate(options: {
    /** Without it, the module fetches libraw.wasm from beside itself. */
    instantiateWasm?(imports: WebAssembly.Imports, done: (instance: WebAssembly.Instance) => void): void;
    wasmMemory: WebAssembly.Memory;
    print(line: string): void;
    printErr(line: string): void;
  }): Promise<{ LibRaw: new () => import("./binding.js").LibRaw }>;
}

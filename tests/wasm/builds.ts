// Switches the tests between the kernel that ships and the one with every assertion on.

import { useKernelModule } from "../../src/solve/kernel.ts";

const FILES = { release: "../../wasm/kernel.wasm", debug: "../../build/debug.wasm" };
const modules = {};

export async function useBuild(build) {
  useKernelModule(
    modules[build] ??= await WebAssembly.compile(Deno.readFileSync(new URL(FILES[build], import.meta.url))),
  );
}

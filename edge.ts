/**
 * Spelter for servers and edge functions: all of the API, a ready `fetch` handler, and a way to supply the kernel where
 * WebAssembly cannot be compiled at run time.
 *
 * ```ts
 * import { createHandler } from "spelter/edge";
 *
 * const fetch = createHandler({ model: "int: n; var 1..n: x; solve maximize x;" });
 * const response = await fetch(new Request("http://localhost", { method: "POST", body: '{"n": 5}' }));
 * console.log((await response.json()).solution); // { x: 5 }
 * ```
 *
 * @module
 */

export * from "./mod.ts";
export { createHandler, type HandlerOptions } from "./src/api/handler.ts";
export { useKernelModule } from "./src/solve/kernel.ts";

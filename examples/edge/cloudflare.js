// A Cloudflare Worker that packs a knapsack for each request's data. Workers cannot compile WebAssembly at run time, so
// the kernel is imported as a module. Deploy it with `npx wrangler deploy`, in this folder.

import { createHandler, useKernelModule } from "../../edge.ts";
import kernel from "../../wasm/kernel.wasm";
import model from "../knapsack.mzn";

useKernelModule(kernel);

export default { fetch: createHandler({ model }) };

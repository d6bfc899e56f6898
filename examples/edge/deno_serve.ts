// Solves whatever model is posted to it: `deno serve examples/edge/deno_serve.ts`.

import { createHandler } from "../../edge.ts";

export default { fetch: createHandler({ timeLimit: 5000 }) };

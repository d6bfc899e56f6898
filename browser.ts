// The entry point of the browser bundle: the API, and the Worker's side of it, so that one file serves as both.

import "./src/api/worker.ts";

export * from "./mod.ts";

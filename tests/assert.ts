// The one import of an assertion library, so that swapping it touches one file.
export { default as assert } from "node:assert/strict";

import { BUILTINS } from "../../../src/flatten/builtins/mod.ts";
import { libraryEntries } from "../../../src/library/library.ts";
import { assert } from "../../assert.ts";

const coreItems = (name: string) => libraryEntries(name).filter(({ file }) => file.folder === "core");

Deno.test("each builtin is declared, without a body, in the always-visible library", () => {
  const isDeclared = (name: string) => coreItems(name).some(({ item }) => item.kind === "function" && !item.body);
  assert.deepEqual(Object.keys(BUILTINS).filter((name) => !isDeclared(name)), []);
});

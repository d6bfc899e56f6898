// The library's signatures are public, down to the names of their parameters. signatures.txt lists them all, so that a
// change shows. After one that is meant, run: deno test -A --no-check tests/stdlib/signatures_test.ts -- --update

import { publicItems } from "../../tools/library_items.ts";
import { assert } from "../assert.ts";

const LIST = new URL("signatures.txt", import.meta.url);
const documented = [...publicItems("core").map((item) => ({ ...item, file: "core" })), ...publicItems("globals")];

Deno.test("the library has exactly the listed signatures", () => {
  const found = [...documented, ...publicItems("fzn")].map(({ file, signature }) => `${file}\t${signature}`).sort();
  if (Deno.args.includes("--update")) Deno.writeTextFileSync(LIST, found.join("\n") + "\n");
  const listed = Deno.readTextFileSync(LIST).trimEnd().split("\n");
  assert.deepEqual(listed.filter((line) => !found.includes(line)), [], "these signatures have gone missing");
  assert.deepEqual(found.filter((line) => !listed.includes(line)), [], "these signatures are not in signatures.txt");
});

Deno.test("each public name has a doc comment", () => {
  const names = [...Map.groupBy(documented, ({ name }) => name)];
  assert.deepEqual(names.filter(([, items]) => !items.some(({ doc }) => doc)).map(([name]) => name), []);
});

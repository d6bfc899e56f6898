// Lists a model's solutions with a chosen solver library, which the public API does not let a caller leave out.

import { instantiate, limitsOf } from "../../src/api/instance.ts";
import { search } from "../../src/solve/search.ts";
import { assert } from "../assert.ts";

/** The sorted texts of all solutions. Without a `library`, each global constraint is decomposed. */
export async function allSolutions(model, library?) {
  const { flat, describe } = instantiate(model, {}, library, limitsOf({}), []), texts = [];
  for await (const event of search(flat, { enumerate: true, freeSearch: false, seed: 0 })) {
    if (event.type === "end") assert.match(event.status, /ALL_SOLUTIONS|UNSATISFIABLE/);
    else texts.push(describe(event.assignment).text.trim());
  }
  return texts.sort();
}

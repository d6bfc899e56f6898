// Lists a model's solutions with a chosen solver library, which the public API does not let a caller leave out.

import { instantiate, limitsOf } from "../../src/api/instance.ts";
import { render } from "../../src/output/render.ts";
import { search } from "../../src/solve/search.ts";
import { assert } from "../assert.ts";

/** The sorted texts of all solutions. Without a `library`, each global constraint is decomposed. */
export async function allSolutions(model, library?) {
  const { instance, hasOutputItem } = instantiate(model, {}, library, limitsOf({}), []), texts = [];
  for await (const event of search(instance.flat, { enumerate: true, freeSearch: false, seed: 0 })) {
    if (event.type === "end") assert.match(event.status, /ALL_SOLUTIONS|UNSATISFIABLE/);
    else texts.push(render(instance.solution(event.assignment), { mode: "item", hasOutputItem }).text.trim());
  }
  return texts.sort();
}

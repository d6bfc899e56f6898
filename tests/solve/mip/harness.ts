// Runs the engines for linearised models to their end, within a limit on work.

import { solutions } from "../../../mod.ts";
import { valueOf } from "../../../src/flat/model.ts";
import { search } from "../../../src/solve/search.ts";
import { solutionText } from "../../flat/brute_force.ts";

/** More seeds, for a deeper run by hand. */
export const EFFORT = Number(Deno.env.get("SPELTER_TEST_EFFORT") ?? 1);
export const WORK_LIMIT = 3e8;

/** The outputs of each solution as text, sorted; the last objective; and the status. */
export async function solveFlat(flat, solver) {
  const texts = [], options = { enumerate: true, freeSearch: false, seed: 0, solver, workLimit: WORK_LIMIT };
  let objective;
  for await (const event of search(flat, options)) {
    if (event.type === "end") return { texts: texts.sort(), objective, status: event.status };
    const read = (kind, ref) => kind === "set" ? event.assignment.sets.get(ref >> 1) : valueOf(event.assignment, ref);
    texts.push(solutionText(flat.outputs.flatMap(({ kind, refs }) => refs.map((ref) => read(kind, ref)))));
    objective = event.objective;
  }
}

/** Each solution of a model's text, and the status. */
export async function enumerate(model, options = {}) {
  const run = solutions(model, { workLimit: WORK_LIMIT, ...options }), found = [];
  for (let next = await run.next();; next = await run.next()) {
    if (next.done) return { found, status: next.value.status };
    found.push(next.value.solution);
  }
}

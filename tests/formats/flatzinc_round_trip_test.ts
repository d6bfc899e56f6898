import { check } from "../../src/check/mod.ts";
import { flatten } from "../../src/flatten/mod.ts";
import { writeFlatZinc } from "../../src/formats/flatzinc_writer.ts";
import { Source } from "../../src/source/source.ts";
import { assert } from "../assert.ts";
import { solutionsOf } from "../flat/brute_force.ts";
import { RandomProgram } from "../flat/random_program.ts";

function read(text) {
  const ignore = () => {}, models = [new Source("model.fzn", text)];
  const program = check({ models, data: [], resolveInclude: ignore, requireData: true, warn: ignore });
  return flatten(program, { seed: 0, optimise: true, output: "variables", warn: ignore, poll: ignore }).flat;
}

Deno.test("written FlatZinc, read back, has the solutions that direct evaluation gives", () => {
  let compared = 0;
  for (let seed = 0; seed < 800; seed++) {
    const program = new RandomProgram(seed);
    const model = program.model({ optimise: seed % 2 === 0, halfReify: seed % 3 === 0 });
    if (model.constraints.count === 0 || model.outputs.length === 0) continue;
    let text = "";
    writeFlatZinc(model, (chunk) => text += chunk);
    const again = read(text), outputs = again.outputs.toSorted((a, b) => a.name.localeCompare(b.name));
    assert.deepEqual(solutionsOf({ ...again, outputs }), program.expected(), `seed ${seed}:\n${text}`);
    compared++;
  }
  assert.ok(compared > 200);
});

import * as op from "../../src/flat/operators.ts";
import { assert } from "../assert.ts";
import { agreesWithBruteForce, run } from "../wasm/cp/harness.ts";
import { annotation, Model } from "../wasm/cp/model.ts";

function randomSet(model) {
  const possible = [0, 1, 2, 4].filter(() => model.random(0, 2) > 0);
  return model.set(possible, possible.filter(() => model.random(0, 4) === 0));
}

agreesWithBruteForce("set membership", 40, (model) => {
  model.relate(op.SET_MEMBER, model.integer(-1, 4), randomSet(model));
});

agreesWithBruteForce("comparing sets", 90, (model) => {
  model.relate(model.pick([op.SET_SUBSET, op.SET_EQ, op.SET_LE]), randomSet(model), randomSet(model));
});

agreesWithBruteForce("set cardinality", 30, (model) => model.post(op.SET_CARD, randomSet(model), model.integer(0, 3)));

agreesWithBruteForce("combining sets", 60, (model) => {
  model.post(model.random(op.SET_UNION, op.SET_SYMDIFF), ...model.many(3, () => randomSet(model)));
});

agreesWithBruteForce("an element of an array of sets", 20, (model) => {
  model.post(op.SET_ELEMENT, model.integer(0, 3), 1, model.many(2, () => randomSet(model)), randomSet(model));
});

Deno.test("set_search starts from the end that its value choice names", async () => {
  for (
    const [choice, first] of [["indomain_min", 1], ["indomain_max", 3], ["outdomain_min", 3], ["outdomain_max", 1]]
  ) {
    const model = new Model(), set = model.set([1, 2, 3]);
    model.post(op.SET_CARD, set, model.int(1));
    model.search = [
      annotation("set_search", [{ ref: set, kind: "set" }], annotation("input_order"), annotation(choice)),
    ];
    const { solutions } = await run(model.flat());
    assert.deepEqual(solutions[0].sets.get(set >> 1).values(), [first], choice);
  }
});

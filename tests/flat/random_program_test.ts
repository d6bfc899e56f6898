import { BOOL_VARIABLE } from "../../src/flat/model.ts";
import { XOR } from "../../src/flat/operators.ts";
import { readArguments } from "../../src/flat/reading.ts";
import { isNegated, TRUE } from "../../src/flat/ref.ts";
import { assert } from "../assert.ts";
import { solutionsOf } from "./brute_force.ts";
import { RandomProgram } from "./random_program.ts";
import { renderConstraints } from "./render.ts";

const SEEDS = Number(Deno.env.get("SEEDS") ?? 1500);
const OPTIONS = [false, true].flatMap((optimise) => [false, true].map((halfReify) => ({ optimise, halfReify })));

Deno.test("a finished model has the solutions that direct evaluation gives", () => {
  let satisfiable = 0;
  for (let seed = 0; seed < SEEDS; seed++) {
    const program = new RandomProgram(seed), expected = program.expected();
    if (expected.length > 0) satisfiable++;
    for (const options of OPTIONS) {
      const model = program.model(options);
      const label = `seed ${seed}, ${JSON.stringify(options)}:\n${renderConstraints(model).join("\n")}`;
      assert.deepEqual(solutionsOf(model), expected, label);
    }
  }
  assert.ok(satisfiable > SEEDS / 3);
});

Deno.test("a finished model keeps the promises of its format", () => {
  for (let seed = 0; seed < SEEDS; seed++) {
    for (const options of OPTIONS) {
      const model = new RandomProgram(seed).model(options), { constraints, variables } = model;
      for (let constraint = 0; constraint < constraints.count; constraint++) {
        const { name, parameters } = model.operators[constraints.operator[constraint]];
        const args = readArguments(model, constraint);
        const control = constraints.control[constraint];
        const label = `seed ${seed}`;
        assert.equal(variables.kind[control >> 1], BOOL_VARIABLE, label);
        if (parameters[0] === "bool[]") {
          assert.ok(args[0].every((ref) => variables.kind[ref >> 1] === BOOL_VARIABLE), label);
        }
        if (constraints.operator[constraint] >= XOR) assert.equal(control, TRUE, label);
        if (!/^(linear|float)_(le|lt|eq|ne)$/.test(name)) continue;
        const refs = args[1];
        assert.ok(!isNegated(control) || constraints.half[constraint], label);
        assert.ok(refs.length > 0 && new Set(refs).size === refs.length && !args[0].includes(0), label);
        assert.ok(refs.every((ref) => !isNegated(ref) && variables.lower[ref >> 1] < variables.upper[ref >> 1]), label);
      }
    }
  }
});

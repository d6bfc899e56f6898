// Debian's CaDiCaL as a second opinion, on random formulas and on the clauses that we write for models.

import { assert } from "../assert.ts";
import { inFolder, spelterIn } from "../cli/harness.ts";
import { dimacsOf, hardFormula, many, randomClause } from "../wasm/sat/formulas.ts";
import { seeded } from "../wasm/seeded.ts";

async function cadical(folder, file) {
  const { code, stdout } = await new Deno.Command("cadical", { args: ["-q", file], cwd: folder }).output();
  const literals = new TextDecoder().decode(stdout).match(/-?\d+/g) ?? [];
  return { code, literals: new Set(literals.map(Number)) };
}

Deno.test("CaDiCaL gives the same status on seeded random formulas", async () => {
  const codes = new Set();
  for (let seed = 0; seed < 40; seed++) {
    const random = seeded(seed), size = random(40, 170);
    const clauses = seed % 2
      ? hardFormula(random, size)
      : many(Math.round(4.26 * size), () => randomClause(random, size, 3));
    await inFolder({ "f.cnf": dimacsOf(clauses) }, async (folder) => {
      const { code } = await spelterIn(folder, "f.cnf");
      assert.equal(code, (await cadical(folder, "f.cnf")).code, `seed ${seed}`);
      codes.add(code);
    });
  }
  assert.deepEqual(codes, new Set([10, 20]));
});

const MODELS = [
  ...[3, 8].map((n) =>
    `include "globals.mzn"; array [1..${n}] of var 1..${n}: x; constraint all_different(x)
    /\\ all_different([x[i] + i | i in 1..${n}]) /\\ all_different([x[i] - i | i in 1..${n}]);`
  ),
  ...[1009 * 9973, 10007].map((n) => `array [1..2] of var 2..20000: x; constraint x[1] * x[2] = ${n};`),
  ...[43, 44].map((n) => `array [1..3] of var 0..9: x; constraint 6 * x[1] + 9 * x[2] + 20 * x[3] = ${n};`),
  `include "globals.mzn"; array [1..4] of var 0..9: x; constraint cumulative(x, [3, 4, 2, 5], [2, 1, 2, 2], 3);`,
];

Deno.test("CaDiCaL solves the CNF of a model just if the model has a solution, and its answer is one", async () => {
  const codes = new Set();
  for (const model of MODELS) {
    await inFolder({ "m.mzn": model }, async (folder) => {
      assert.equal((await spelterIn(folder, "-c --cnf m.cnf m.mzn")).code, 0);
      const { code, literals } = await cadical(folder, "m.cnf");
      codes.add(code);
      if (code === 20) return assert.equal((await spelterIn(folder, "m.mzn")).stdout, "=====UNSATISFIABLE=====\n");
      const x = Deno.readTextFileSync(`${folder}/m.cnf`).match(/(?<=^c x#\d+ = ).*/gm).map((sum) =>
        sum.split(" + ").map((part) => part.match(/-?\d+/g).map(Number))
          .reduce(
            (value, [weight, literal]) => literal === undefined || literals.has(literal) ? value + weight : value,
            0,
          )
      );
      assert.match((await spelterIn(folder, ["m.mzn", "-D", `x = [${x}]`])).stdout, /^-{10}$/m, model);
    });
  }
  assert.deepEqual(codes, new Set([10, 20]));
});

import { ModelError, SatSolver } from "../../sat.ts";
import { assert } from "../assert.ts";
import { holdsIn, many, pigeonhole, randomClause, solutionsOf } from "../wasm/sat/formulas.ts";
import { seeded } from "../wasm/seeded.ts";
import { assertNoFrontEnd } from "./entry_point.ts";

function solverFor(clauses) {
  const solver = new SatSolver();
  for (const clause of clauses) solver.addClause(clause);
  return solver;
}

Deno.test("clauses added between calls, and assumptions, give the answers of brute force", async () => {
  for (let seed = 0; seed < 30; seed++) {
    const random = seeded(seed), solver = new SatSolver(), clauses = [];
    for (let round = 0; round < 12; round++) {
      for (const clause of many(3, () => randomClause(random, 8, 3))) clauses.push(clause), solver.addClause(clause);
      const assumptions = randomClause(random, 8, random(0, 3)),
        { status, model, failed } = await solver.solve({ assumptions });
      const units = (literals) => literals.map((literal) => [literal]);
      if (status === "SATISFIABLE") {
        const bits = model.reduce((all, literal, i) => all | +(literal === i + 1) << i, 0);
        assert([...clauses, ...units(assumptions)].every((clause) => holdsIn(bits, clause)));
      } else {
        assert.equal(status, "UNSATISFIABLE");
        assert(failed.every((literal) => assumptions.includes(literal)));
        assert.deepEqual(solutionsOf(8, [...clauses, ...units(failed)]), []);
      }
    }
  }
});

Deno.test("no clauses are satisfiable, and an empty clause is not, with nothing to blame", async () => {
  assert.deepEqual(await new SatSolver().solve(), { status: "SATISFIABLE", model: [] });
  assert.deepEqual(await solverFor([[]]).solve({ assumptions: [1] }), { status: "UNSATISFIABLE", failed: [] });
  assert.deepEqual((await new SatSolver().solve({ assumptions: [2, 1, 2, -2] })).failed, [2, -2]);
});

Deno.test("a limit gives UNKNOWN, and the next calls go on from there", async () => {
  const solver = solverFor(pigeonhole(7));
  assert.deepEqual(await solver.solve({ timeLimit: 0 }), { status: "UNKNOWN" });
  assert.deepEqual(await solver.solve({ signal: AbortSignal.abort() }), { status: "UNKNOWN" });
  let calls = 1;
  while ((await solver.solve({ workLimit: 100_000 })).status === "UNKNOWN") calls++;
  assert(calls > 3);
  assert.equal((await solver.solve()).status, "UNSATISFIABLE");
});

Deno.test("a wrong argument, or a call during a search, is refused and changes nothing", async () => {
  const solver = solverFor([[1]]),
    refusal = (cause) => (error) => error instanceof ModelError && cause.test(error.message);
  for (const literal of [0, 1.5, "1", NaN, 2 ** 40]) {
    assert.throws(() => solver.addClause([-1, 7, literal]), refusal(/a literal must be/));
  }
  assert.throws(() => solver.addClause(-1), refusal(/a list of literals/));
  await assert.rejects(solver.solve({ timelimit: 1 }), refusal(/did you mean `timeLimit`/));
  await assert.rejects(solver.solve({ assumptions: [0] }), refusal(/a literal must be/));
  const running = solver.solve();
  assert.throws(() => solver.addClause([-1]), refusal(/busy/));
  await assert.rejects(solver.solve(), refusal(/busy/));
  assert.deepEqual(await running, { status: "SATISFIABLE", model: [1] });
});

Deno.test("the SAT entry point imports nothing of the MiniZinc front end", () =>
  assertNoFrontEnd("sat.ts", "pacer.ts"));

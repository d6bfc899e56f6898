import { instantiateKernel } from "../../../src/solve/kernel.ts";
import { assert } from "../../assert.ts";
import { seeded } from "../seeded.ts";

async function newSolver(variables) {
  const kernel = await instantiateKernel(), buffer = kernel.allocate(4096);
  const pass = (literals) => (new Int32Array(kernel.memory.buffer, buffer).set(literals), buffer);
  kernel.satReserve(variables);
  return {
    add: (clause) => kernel.satAddClause(pass(clause), clause.length),
    solve(assumptions) {
      if (assumptions) kernel.satAssume(pass(assumptions), assumptions.length);
      let outcome = 0;
      while (outcome === 0) outcome = kernel.satStep(1000);
      return outcome === 10;
    },
    isTrue: (literal) => kernel.satIsTrue(literal) === 1,
    core: () => Array.from({ length: kernel.satCoreSize() }, (_, i) => kernel.satCoreLiteral(i)),
  };
}

const VARIABLES = 10;
const randomLiterals = (random, count) => Array.from({ length: count }, () => random(2, 2 * VARIABLES + 1));

function countSolutions(clauses) {
  let count = 0;
  for (let bits = 0; bits < 2 << VARIABLES; bits += 2) {
    if (clauses.every((clause) => clause.some((literal) => (bits >> (literal >> 1) & 1) !== (literal & 1)))) count++;
  }
  return count;
}

Deno.test("blocking each solution in mid-search finds as many as brute force", async () => {
  for (let seed = 0; seed < 100; seed++) {
    const random = seeded(seed), solver = await newSolver(VARIABLES);
    const clauses = Array.from({ length: random(10, 45) }, () => randomLiterals(random, random(2, 4)));
    clauses.forEach(solver.add);
    let count = 0;
    for (; solver.solve(); count++) {
      assert(clauses.every((clause) => clause.some(solver.isTrue)));
      solver.add(Array.from({ length: VARIABLES }, (_, i) => 2 * i + 2 + Number(solver.isTrue(2 * i + 2))));
    }
    assert.equal(count, countSolutions(clauses), `seed ${seed}`);
  }
});

Deno.test("a core is a subset of the assumptions that has no solution", async () => {
  for (let seed = 0; seed < 60; seed++) {
    const random = seeded(seed), solver = await newSolver(VARIABLES);
    const clauses = Array.from({ length: 28 }, () => randomLiterals(random, 3));
    const holdsUnder = (literals) => countSolutions([...clauses, ...literals.map((literal) => [literal])]) > 0;
    clauses.forEach(solver.add);
    for (let round = 0; round < 5; round++) {
      const assumptions = randomLiterals(random, 4), isSatisfiable = solver.solve(assumptions);
      assert.equal(isSatisfiable, holdsUnder(assumptions), `seed ${seed}`);
      if (isSatisfiable) continue;
      assert(solver.core().every((literal) => assumptions.includes(literal)));
      assert(!holdsUnder(solver.core()), `seed ${seed}`);
    }
  }
});

Deno.test("nine pigeons do not fit in eight holes, through many reductions", async () => {
  const holes = 8, solver = await newSolver(holes * (holes + 1));
  const sits = (pigeon, hole) => 2 * (1 + pigeon * holes + hole);
  for (let pigeon = 0; pigeon <= holes; pigeon++) {
    solver.add(Array.from({ length: holes }, (_, hole) => sits(pigeon, hole)));
    for (let other = 0; other < pigeon; other++) {
      for (let hole = 0; hole < holes; hole++) solver.add([sits(pigeon, hole) ^ 1, sits(other, hole) ^ 1]);
    }
  }
  assert(!solver.solve());
});

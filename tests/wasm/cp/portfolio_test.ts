// Models that are hard enough for every strategy to get turns, and whose optimum dynamic programming knows.

import * as op from "../../../src/flat/operators.ts";
import { assert } from "../../assert.ts";
import { useBuild } from "../builds.ts";
import { seeded } from "../seeded.ts";
import { run } from "./harness.ts";
import { annotation, intSearch, Model } from "./model.ts";

const range = (length) => Array.from({ length }, (_, i) => i);

function minimizeSum(model, weights, refs, reach) {
  Object.assign(model, { goal: "minimize", objective: model.int(-reach, reach) });
  model.post(op.LINEAR_EQ, [...weights, -1], [...refs, model.objective], 0);
}

function knapsack(random) {
  const model = new Model(), sizes = range(17).map(() => random(20, 60)), room = 340;
  const values = sizes.map((size) => size + random(0, 12)), xs = sizes.map(() => model.int(0, 1));
  model.post(op.LINEAR_LE, sizes, xs, room);
  minimizeSum(model, values.map((value) => -value), xs, 5000);
  const best = range(room + 1).fill(0);
  sizes.forEach((size, i) => {
    for (let left = room; left >= size; left--) best[left] = Math.max(best[left], best[left - size] + values[i]);
  });
  return { model, xs, optimum: -best[room] };
}

function tour(random) {
  const model = new Model(), nodes = range(13), costs = nodes.map(() => nodes.map(() => random(1, 900)));
  const xs = nodes.map(() => model.int(0, nodes.length - 1)), legs = nodes.map(() => model.int(1, 900));
  model.native("spelter_circuit", xs, 0, 0);
  nodes.forEach((node) => model.post(op.LOOKUP, xs[node], 0, costs[node], legs[node]));
  minimizeSum(model, legs.map(() => 1), legs, 20000);
  // By the set of nodes visited, and the last of them.
  const shortest = range(1 << nodes.length).map(() => nodes.map(() => Infinity));
  shortest[1][0] = 0;
  shortest.forEach((lengths, visited) => {
    for (const to of nodes.filter((node) => node > 0 && !(visited >> node & 1))) {
      shortest[visited | 1 << to][to] = Math.min(...nodes.map((from) => lengths[from] + costs[from][to]));
    }
  });
  return { model, xs, optimum: Math.min(...nodes.map((last) => shortest.at(-1)[last] + costs[last][0])) };
}

/** A cover of a band graph, where each edge joins vertices at most 6 apart. */
function cover(random) {
  const model = new Model(),
    band = 6,
    weights = range(70).map(() => random(1, 30)),
    xs = weights.map(() => model.bool());
  let cheapest = new Map([[0, 0]]);
  weights.forEach((weight, vertex) => {
    const gaps = range(Math.min(band, vertex)).filter(() => random(0, 1)), next = new Map();
    for (const gap of gaps) model.post(op.OR, [xs[vertex], xs[vertex - 1 - gap]]);
    for (const [recent, cost] of cheapest) {
      for (const taken of gaps.every((gap) => recent >> gap & 1) ? [0, 1] : [1]) {
        const key = (2 * recent + taken) % 2 ** band;
        next.set(key, Math.min(next.get(key) ?? Infinity, cost + taken * weight));
      }
    }
    cheapest = next;
  });
  minimizeSum(model, weights, xs, 5000);
  return { model, xs, optimum: Math.min(...cheapest.values()) };
}

const costOf = ({ numbers }, model) => numbers[model.objective >> 1];

for (const make of [knapsack, tour, cover]) {
  Deno.test(`the portfolio proves the optimum of a ${make.name}`, async () => {
    for (const [seed, build] of ["debug", "release", "release", "release"].entries()) {
      const { model, optimum } = make(seeded(seed));
      await useBuild(build);
      const { solutions, progress } = await run(model.flat(), { seed, budget: 100_000 });
      assert.deepEqual([costOf(solutions.at(-1), model), progress], [optimum, "exhausted"], `seed ${seed}`);
    }
  });
}

Deno.test("relax_and_reconstruct leaves the search complete", async () => {
  const { model, xs, optimum } = tour(seeded(9)), variables = xs.map((ref) => ({ ref, kind: "int" }));
  model.search = [intSearch(xs, "first_fail", "indomain_random"), annotation("relax_and_reconstruct", variables, 60)];
  const { solutions, progress } = await run(model.flat());
  assert.deepEqual([costOf(solutions.at(-1), model), progress], [optimum, "exhausted"]);
});

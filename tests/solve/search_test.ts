import * as op from "../../src/flat/operators.ts";
import { search } from "../../src/solve/search.ts";
import { assert } from "../assert.ts";
import { Model } from "../wasm/cp/model.ts";

async function eventsOf(model, options = {}) {
  const events = [];
  for await (const event of search(model.flat(), { enumerate: false, freeSearch: false, seed: 0, ...options })) {
    events.push(event);
  }
  return events;
}

const summary = (events) => [events.length - 1, events.at(-1).status];

/** Too hard to finish: clause learning needs exponentially many conflicts. */
function pigeons(holes) {
  const model = new Model(), xs = Array.from({ length: holes + 1 }, () => model.int(1, holes));
  xs.forEach((x, i) => xs.slice(0, i).forEach((y) => model.post(op.LINEAR_NE, [1, -1], [x, y], 0)));
  return model;
}

Deno.test("the status says how much was proved", async () => {
  const model = new Model(), x = model.int(1, 3);
  assert.deepEqual(summary(await eventsOf(model)), [1, "SATISFIED"]);
  assert.deepEqual(summary(await eventsOf(model, { enumerate: true })), [3, "ALL_SOLUTIONS"]);
  assert.deepEqual(summary(await eventsOf(pigeons(3))), [0, "UNSATISFIABLE"]);
  Object.assign(model, { goal: "maximize", objective: x });
  const [best, end] = (await eventsOf(model)).slice(-2);
  assert.deepEqual([best.objective, end.bound, end.status], [3, 3, "OPTIMAL_SOLUTION"]);
});

Deno.test("a work limit, a deadline and a signal each stop the search", async () => {
  const controller = new AbortController();
  setTimeout(() => controller.abort());
  for (const limit of [{ signal: controller.signal }, { workLimit: 50_000 }, { deadline: performance.now() }]) {
    assert.deepEqual(summary(await eventsOf(pigeons(30), limit)), [0, "UNKNOWN"]);
  }
});

Deno.test("the same seed and work limit give the same run", async () => {
  const statistics = async () => (await eventsOf(pigeons(30), { workLimit: 500_000, seed: 7 })).at(-1).statistics();
  assert.deepEqual(await statistics(), await statistics());
});

Deno.test("an unknown native predicate is refused by name", async () => {
  const model = new Model();
  model.native("my_global");
  await assert.rejects(eventsOf(model), /does not support the predicate `my_global`/);
});

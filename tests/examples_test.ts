import { solutions, solve } from "../mod.ts";
import { assert } from "./assert.ts";
import { example } from "./cli/harness.ts";

const solveExample = (name) => solve(example(name).model, { data: example(name).data });
const numbersOf = (name, parameter) =>
  new RegExp(`${parameter} = ([^;]*)`).exec(example(name).data)[1].match(/\d+/g).map(Number);
const sum = (numbers) => numbers.reduce((a, b) => a + b, 0);
const allDifferent = (items) => new Set(items).size === items.length;

Deno.test("eight queens have 92 placements", async () => {
  const { model, data } = example("queens"), seen = [];
  for await (const { solution: { queen } } of solutions(model, { data })) {
    for (const slope of [-1, 0, 1]) assert.ok(allDifferent(queen.map((column, row) => column + slope * row)));
    seen.push(queen.join());
  }
  assert.deepEqual([seen.length, allDifferent(seen)], [92, true]);
});

Deno.test("the knapsack holds the best of all subsets", async () => {
  const [weight, value, [capacity]] = ["weight", "value", "capacity"].map((name) => numbersOf("knapsack", name));
  const total = (numbers, subset) => sum(numbers.filter((_, i) => subset >> i & 1));
  const fitting = [...Array(2 ** weight.length).keys()].filter((subset) => total(weight, subset) <= capacity);
  const { status, objective } = await solveExample("knapsack");
  assert.deepEqual([status, objective], [
    "OPTIMAL_SOLUTION",
    Math.max(...fitting.map((subset) => total(value, subset))),
  ]);
});

Deno.test("the salesman's tour is as short as dynamic programming finds", async () => {
  const { status, objective, solution: { x, y } } = await solveExample("salesman"), known = new Map();
  const distance = (a, b) => Math.round(Math.hypot(x[a] - x[b], y[a] - y[b]));
  const rest = (at, visited) => {
    if (visited === 2 ** x.length - 1) return distance(at, 0);
    const key = visited * x.length + at,
      via = (_, to) => visited >> to & 1 ? Infinity : distance(at, to) + rest(to, visited | 1 << to);
    if (!known.has(key)) known.set(key, Math.min(...x.map(via)));
    return known.get(key);
  };
  assert.deepEqual([status, objective], ["OPTIMAL_SOLUTION", rest(0, 1)]);
});

Deno.test("the job shop's schedule is feasible, and no order of steps is shorter", async () => {
  const { status, objective, solution: { start, duration, machine } } = await solveExample("job_shop");
  const steps = start.flatMap((times, job) =>
    times.map((from, i) => ({ job, i, from, to: from + duration[job][i], on: machine[job][i] }))
  );
  for (const a of steps) {
    for (const b of steps) {
      if (a.job === b.job && a.i < b.i) assert.ok(a.to <= b.from);
      if (a !== b && a.on === b.on) assert.ok(a.to <= b.from || b.to <= a.from);
    }
  }
  // Any schedule can be built in the order of its start times, each step as early as possible.
  const finishesBy = (limit, done, jobFree, machineFree, now) =>
    done.every((count, job) => count === duration[job].length) || done.some((i, job) => {
      if (i === duration[job].length) return false;
      const on = machine[job][i] - 1, from = Math.max(jobFree[job], machineFree[on]), to = from + duration[job][i];
      if (
        from < now || done.some((k, other) => Math.max(from, jobFree[other]) + sum(duration[other].slice(k)) > limit)
      ) return false;
      return finishesBy(limit, done.with(job, i + 1), jobFree.with(job, to), machineFree.with(on, to), from);
    });
  const possible = (limit) => finishesBy(limit, start.map(() => 0), start.map(() => 0), start[0].map(() => 0), 0);
  assert.deepEqual([status, objective], ["OPTIMAL_SOLUTION", Math.max(...steps.map(({ to }) => to))]);
  assert.deepEqual([possible(objective), possible(objective - 1)], [true, false]);
});

Deno.test("no two golfers meet twice", async () => {
  const weeks = (await solveExample("golfers")).text.trim().split("\n").map((line) =>
    line.match(/\[.*?\]/g).map((group) => JSON.parse(group))
  );
  for (const week of weeks) assert.equal(new Set(week.flat()).size, 12);
  const meetings = weeks.flat().flatMap(([a, b, c]) => [`${a} ${b}`, `${a} ${c}`, `${b} ${c}`]);
  assert.deepEqual([meetings.length, allDifferent(meetings)], [48, true]);
});

Deno.test("the sudoku keeps its clues and its rules", async () => {
  const cells = (await solveExample("sudoku")).solution.grid.flat();
  numbersOf("sudoku", "clue").forEach((clue, i) => assert.equal(cells[i], clue || cells[i]));
  for (const unitOf of [(i) => i / 9 | 0, (i) => i % 9, (i) => 3 * (i / 27 | 0) + (i % 9 / 3 | 0)]) {
    assert.ok(allDifferent(cells.map((digit, i) => `${unitOf(i)} ${digit}`)));
  }
});

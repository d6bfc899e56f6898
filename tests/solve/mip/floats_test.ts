// Models with float variables, through the API and with no option. Expected values come from closed forms.

import { solve } from "../../../mod.ts";
import { assert } from "../../assert.ts";
import { outputOf, spelter } from "../../cli/harness.ts";
import { seeded } from "../../wasm/seeded.ts";
import { EFFORT, enumerate, WORK_LIMIT } from "./harness.ts";

const run = (model, options = {}) => solve(model, { workLimit: WORK_LIMIT, ...options });

function assertNear(actual, expected, label, tolerance = 2e-6) {
  assert.ok(
    Math.abs(actual - expected) <= tolerance * Math.max(1, Math.abs(expected)),
    `${actual} ≠ ${expected}: ${label}`,
  );
}

async function assertOptimum(model, expected, options = {}) {
  const { status, objective } = await run(model, options);
  assert.equal(status, "OPTIMAL_SOLUTION", model);
  assertNear(objective, expected, model);
}

async function assertRoots(model, expected) {
  const { found, status } = await enumerate(model), roots = found.map(({ x }) => x).sort((a, b) => a - b);
  assert.deepEqual([roots.length, status], [expected.length, "ALL_SOLUTIONS"], `${roots}: ${model}`);
  roots.forEach((root, i) => assertNear(root, expected[i], model, 1e-8));
}

Deno.test("a linear program is solved at its vertex, and printed without rounding noise", async () => {
  const model =
    `var float: x; var float: y; constraint x >= 0 /\\ y >= 0 /\\ 0.1 * x + 0.2 * y <= 1.4 /\\ 0.3 * x + 0.1 * y <= 1.2;
    solve maximize x + y;`;
  assert.equal(await outputOf(model), "x = 2.0;\ny = 6.0;\n----------\n==========\n");
});

Deno.test("infeasible and unbounded are told apart", async () => {
  const declarations = "var float: x; var float: y; var int: n; constraint x + y >= n;";
  assert.equal((await run(`${declarations} solve maximize x;`)).status, "UNBOUNDED");
  assert.equal((await run(`${declarations} constraint 2 * x + 2 * y <= 2 * n - 1;`)).status, "UNSATISFIABLE");
});

Deno.test("a model whose floats are all fixed goes to the integer engine", async () => {
  const model = "var 0.0..9.0: x; var 1..3: n; constraint x = 2.5 /\\ n > x - 1; solve maximize x;";
  const { stdout, stderr } = await spelter("-v model.mzn", { "model.mzn": model });
  assert.match(stderr, /lazy clause generation/);
  assert.match(stdout, /^x = 2.5;\nn = [23];\n-+\n=+\n$/);
});

Deno.test("a product with a scaled integer or a looked-up float is linear", async () => {
  const model = `var 1..5: n; var 1..3: i; var 0.0..4.0: x; constraint n + 2 * i + x <= 9.5;
    solve maximize (0.5 * n + 1) * x + [0.25, 1.5, 2.75][i] * x;`;
  const values = [1, 2, 3, 4, 5].flatMap((n) =>
    [0.25, 1.5, 2.75].map((price, i) => (0.5 * n + 1 + price) * Math.min(4, 7.5 - n - 2 * i))
  );
  await assertOptimum(model, Math.max(...values));
  assert.match((await spelter("-v model.mzn", { "model.mzn": model })).stderr, /engine: branch and cut/);
});

Deno.test("floats mix with global constraints", async () => {
  const model =
    `include "globals.mzn"; array [1..4] of var 1..4: next; array [1..4] of float: at = [0.0, 2.5, 1.25, 4.5];
    constraint circuit(next); solve minimize sum(i in 1..4)(abs(at[i] - at[next[i]]));`;
  await assertOptimum(model, 9);
});

Deno.test("a strict comparison is never met by equality, nor missed for being narrow", async () => {
  for (const width of [1, 1e-3, 1e-5, 1e-7, 1e-10]) {
    const { solution } = await run(`var 0.0..9.0: x; var 0.0..9.0: y; constraint x < y /\\ y < x + ${width};`);
    assert.ok(solution.x < solution.y && solution.y < solution.x + width, `${width}`);
  }
  for (const solver of ["mip", "interval"]) {
    const cycle = "array [1..3] of var 0.0..9.0: x; constraint x[1] < x[2] /\\ x[2] <= x[3] /\\ x[3] <= x[1];";
    assert.equal((await run(cycle, { solver })).status, "UNSATISFIABLE");
  }
});

Deno.test("an optimum that only a narrow region has is found, and one that only the boundary has is not", async () => {
  const model = (width) =>
    `var 0.0..9.0: x; var 0.0..9.0: y; solve maximize (x + y > 5) + (x + y < 5 + ${width}) + (x - y > 1);`;
  for (const width of [1e-2, 1e-5, 1e-9]) await assertOptimum(model(width), 3);
  await assertOptimum(model(0), 2);
  await assertOptimum("var 0.0..9.0: x; var 0.0..9.0: y; constraint x + 2 * y < 5; solve maximize x + y;", 5);
});

Deno.test("rounding noise does not satisfy a disequality", async () => {
  const model = `include "globals.mzn"; var -1..4: x; var -1..5: y; constraint (x = 3 /\\ y = 0) \\/ x + y = 100;
    constraint not (y = piecewise_linear(x, [0.0, 3.0], [1.0, 4.0], [1.0, 0.0], [3.0, -1.0]));`;
  assert.equal((await run(model)).solution, undefined);
});

Deno.test("rounding agrees with its definition, on the boundaries too", async () => {
  const values = [-1.5, -1, -0.25, 0, 0.5, 1, 1.75];
  const { found, status } = await enumerate(`var -2.0..2.0: x; constraint exists(v in [${values}])(x = v);
    var int: f :: output = floor(x); var int: c :: output = ceil(x); var int: r :: output = round(x);`);
  const expected = values.map((x) => [Math.floor(x), Math.ceil(x), Math.sign(x) * Math.round(Math.abs(x))].join());
  assert.deepEqual([found.map(({ f, c, r }) => [f, c, r].join()).sort(), status], [expected.sort(), "ALL_SOLUTIONS"]);
});

Deno.test("unbounded floats need no invented bound", async () => {
  const far = "var float: x; var float: y; constraint abs(x - y) >= 1e12 /\\ (x = 3 \\/ y = 3) /\\ x >= 0 /\\ y >= 0;";
  await assertOptimum(`${far} solve minimize x + y;`, 1e12 + 6);
  await assertOptimum("var float: x; solve minimize abs(x - 1) + abs(x - 2.5) + abs(x - 7);", 6);
  assert.notEqual(
    (await run("var float: x; constraint x <= 1 \\/ x >= 3; solve minimize x;")).status,
    "OPTIMAL_SOLUTION",
  );
});

Deno.test("an optimum among huge integers is exact", async () => {
  const model = `int: far = 100000000000; array [1..4] of var far - 20..far + 20: x; any: d = [v - far | v in x];
    constraint (d[2] >= 1 \\/ d[4] <= 0) /\\ (d[3] - d[4] > 1 \\/ d[2] - 3 * d[4] <= -1);
    constraint (d[2] + d[3] > 2 \\/ d[1] > 3) /\\ (d[4] + 4 * d[2] > -2 \\/ 4 * d[2] + 3 * d[3] >= 2);
    solve minimize 2 * d[1] - 2 * d[4] + 3 * d[3] - d[2];`;
  await assertOptimum(model, -40 - 40 - 3 * 17 - 20, { solver: "mip" });
});

Deno.test("large big-Ms do not hide the optimum", async () => {
  const model = (constraints, centre) =>
    `array [1..4] of var -100000..100000: x; constraint (${constraints.join(") /\\ (")});
    solve minimize sum(i in 1..4)(i * abs(x[i] - ${centre}));`;
  const far = [
    "x[3] - x[4] <= 4",
    "x[3] != 0 \\/ x[4] != -4",
    "4 * x[4] - 2 * x[3] > -3 \\/ x[3] < 39996",
    "2 * x[1] + x[2] = 90003 \\/ 3 * x[4] + x[3] = 80001",
  ];
  await assertOptimum(model(far, 5), (90003 - 15) / 2, { solver: "mip" });
  const near = [
    "2 * x[1] + x[2] = -9995 \\/ -7 * x[3] <= 30004",
    "x[2] >= 4 \\/ x[1] - x[4] > 50004",
    "2 * x[4] + 4 * x[3] > 4 \\/ x[1] = -20003",
  ];
  await assertOptimum(model(near, -4), 2 * 8 + 3 * 8, { solver: "mip" });
});

Deno.test("--solver mip takes the bounds that the constraints imply", async () => {
  const model =
    "var int: x; var int: y; constraint x * x + y * y = 65 /\\ (x > 7 \\/ x < y); solve maximize 2 * x + y;";
  await assertOptimum(model, 17, { solver: "mip" });
});

Deno.test("--solver mip names the variable that a big-M would need bounds on", async () => {
  const model = "array [1..2] of var int: x;\nconstraint x[1] in 0..9;\nconstraint x[1] + x[2] <= 3 \\/ x[1] = 7;";
  const { code, stderr } = await spelter("--solver mip model.mzn", { "model.mzn": model });
  assert.equal(code, 1);
  assert.match(stderr, /needs bounds on `x\[2\]`[^]*model.mzn:3/);
});

/** Each on an interval where it is monotone. */
const FUNCTIONS = {
  sqrt: [0, 9],
  exp: [-4, 6],
  ln: [0.01, 50],
  log2: [0.01, 50],
  log10: [0.01, 50],
  sin: [1.6, 4.7],
  cos: [-3.1, 0],
  tan: [1.7, 4.6],
  asin: [-1, 1],
  acos: [-1, 1],
  atan: [-20, 20],
  sinh: [-5, 5],
  cosh: [-5, -0.1],
  tanh: [-3, 3],
  asinh: [-30, 30],
  acosh: [1, 30],
  atanh: [-0.99, 0.99],
};

for (const [name, [lower, upper]] of Object.entries(FUNCTIONS)) {
  Deno.test(`${name} is inverted, optimised and refuted`, async () => {
    const at = Math[name === "ln" ? "log" : name], declaration = `var ${lower.toFixed(2)}..${upper.toFixed(2)}: x;`;
    for (let seed = 0; seed < 2 * EFFORT; seed++) {
      const random = seeded(seed), x = lower + (upper - lower) * random(1, 99) / 100, slope = random(-20, 20) / 10;
      await assertRoots(`${declaration} constraint ${name}(x) = ${at(x).toExponential(17)};`, [x]);
      const samples = Array.from({ length: 100_001 }, (_, i) => Math.min(lower + (upper - lower) * i / 1e5, upper));
      const least = samples.reduce((best, x) => Math.min(best, at(x) + slope * x), Infinity);
      const sum = `${name}(x) + ${slope.toFixed(1)} * x`;
      await assertOptimum(`${declaration} solve minimize ${sum};`, least);
      assert.equal((await run(`${declaration} constraint ${sum} <= ${least - 0.001};`)).status, "UNSATISFIABLE");
    }
  });
}

Deno.test("all the roots of an equation are found, with or without bounds", async () => {
  await assertRoots("var float: x; constraint x * x = 2.0;", [-Math.SQRT2, Math.SQRT2]);
  await assertRoots("var -9.0..9.0: x; constraint pow(x, 3) - 7 * x + 6 = 0;", [-3, 1, 2]);
  await assertRoots("var -4.0..7.0: x; constraint sin(x) = 0.0;", [-Math.PI, 0, Math.PI, 2 * Math.PI]);
  await assertRoots("var float: x; constraint 1 / x = 4.0;", [0.25]);
  await assertRoots("var float: x; var float: y; constraint x * x + y * y = 25 /\\ x * y = 12;", [-4, -3, 3, 4]);
  await assertRoots("var 0.0..9.0: x; constraint pow(x, 1.5) = 8.0;", [4]);
  await assertRoots("var 0.0..9.0: x; constraint pow(2.0, x) = x * x;", [2, 4]);
  await assertRoots("var -4.5..4.5: x; constraint pow(-2.0, x) <= -1;", [1, 3]);
  assert.equal((await run("var float: x; constraint x * x = -1.0;")).status, "UNSATISFIABLE");
});

Deno.test("a function outside its domain makes only its own context false", async () => {
  await assertRoots("var -5.0..5.0: x; constraint sqrt(x) = 2.0 \\/ x = -1.0;", [-1, 4]);
  await assertRoots("var -5.0..5.0: x; constraint 1 / x = 2.0 \\/ x = 0.0;", [0, 0.5]);
  assert.equal(
    (await run("var -1.0..1.0: x; var float: y; constraint y = 0 / x /\\ abs(x) <= 0;")).status,
    "UNSATISFIABLE",
  );
});

Deno.test("a non-convex optimum is global", async () => {
  const disc = "var -2.0..2.0: x; var -2.0..2.0: y; constraint x * x + y * y <= 1;";
  await assertOptimum(`${disc} solve maximize x + y;`, Math.SQRT2);
  await assertOptimum(`${disc} solve minimize x * y;`, -0.5);
  await assertOptimum("var 0.1..9.0: r; var 0.1..9.0: h; constraint r * r * h = 2; solve minimize r * r + r * h;", 3);
  const best = Math.max(...Array.from({ length: 9 }, (_, i) => Math.sqrt(7.5 * (i + 1)) - (i + 1) / 2));
  await assertOptimum(
    "var 1..9: n; var 0.0..9.0: x; constraint n * x <= 7.5; solve maximize n * sqrt(x) - n / 2;",
    best,
  );
});

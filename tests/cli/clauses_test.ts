import { gzipSync } from "node:zlib";
import { assert } from "../assert.ts";
import { checkRefutation } from "../wasm/sat/drat.ts";
import { dimacsOf, pigeonhole } from "../wasm/sat/formulas.ts";
import { inFolder, outputOf, spelter, spelterIn } from "./harness.ts";

const solveCnf = (text, ...flags) => spelter([...flags, "f.cnf"], { "f.cnf": text });
const solveWcnf = (text, ...flags) => spelter([...flags, "f.wcnf"], { "f.wcnf": text });
const SOLVED = { stdout: "s SATISFIABLE\nv 1 -2 3 0\n", stderr: "", code: 10 };

Deno.test("a CNF file gives the competition's lines and exit codes", async () => {
  assert.deepEqual(await solveCnf("p cnf 3 3\n1 0\n-1 -2 0\n2 3 0\n"), SOLVED);
  assert.deepEqual(await solveCnf("p cnf 1 2\n1 0\n-1 0\n"), { stdout: "s UNSATISFIABLE\n", stderr: "", code: 20 });
  assert.deepEqual(await solveCnf(dimacsOf(pigeonhole(14)), "-t", "50"), {
    stdout: "s UNKNOWN\n",
    stderr: "",
    code: 0,
  });
  assert.equal((await solveCnf("p cnf 0 0\n")).stdout, "s SATISFIABLE\nv 0\n");
  const { stdout } = await solveCnf("p cnf 25 1\n2 0\n");
  assert.deepEqual(stdout.match(/\d+/g).map(Number), [...Array.from({ length: 25 }, (_, i) => i + 1), 0]);
});

Deno.test("real files are read: comments, split clauses, any line ending, a trailer, no header, gzip", async () => {
  for (
    const text of [
      "c one\n\np  cnf 3  3 \nc two\n1 0 -1\nc three 5 0\n  -2\t0 2 3 0 c four",
      "\ufeffp cnf 3 3\r\n1 0\r\n-1 -2 0\rc x\r2 3 0\r\n",
      "p cnf 3 3\n1 0\n-1 -2 0\n2 3 0\n%\n0\n\n",
      "1 0 -1 -2 0 2 3 0",
    ]
  ) assert.deepEqual(await solveCnf(text), SOLVED);
  assert.deepEqual(await spelter("F.CNF.gz", { "F.CNF.gz": gzipSync("1 0 -1 -2 0 2 3 0") }), SOLVED);
});

Deno.test("a header whose counts are off is a warning", async () => {
  const { stdout, stderr } = await solveCnf("c\np cnf 2 7\n1 0\n-1 -2 0\n2 3 0\n");
  assert.equal(stdout, SOLVED.stdout);
  assert.match(stderr, /warning: the header says 7 clauses, but there are 3\n --> f.cnf:2:1/);
  assert.match(stderr, /warning: the header says 2 variables, but the last one used is 3/);
  assert.match((await solveCnf("p cnf 1 1\n1")).stderr, /warning: the last clause has no closing 0/);
});

Deno.test("a faulty file gives the place and the cause", async () => {
  for (
    const [text, fault] of [
      ["p cnf 2 1\n1 2x 0\n", /expected a literal or 0, not `2x`\n --> f.cnf:2:3/],
      ["p cnf 2 1\n1 - 2 0\n", /not `-`/],
      ["p dnf 2 1\n", /expected `p cnf VARIABLES CLAUSES`/],
      ["1 0\np cnf 1 1\n", /one header, before the first clause/],
      ["p cnf 3 5\n1 0\n2 3", /error: the last clause has no closing 0\n --> f.cnf:3:1/],
      ["1 -99999999999999999999 0\n", /variables go up to/],
      ["p wcnf 1 1\n-3 1 0\n", /expected a weight or `h`, not `-3`/],
      ["p wcnf 1 2\n18446744073709551614 1 0\n1 -1 0\n", /add up to less than 2\^64 - 1\n --> f.cnf:3:1/],
    ]
  ) {
    const { stdout, stderr, code } = await solveCnf(text);
    assert.match(stderr, fault);
    assert.deepEqual([stdout, code], ["", 1]);
  }
  assert.match((await solveCnf("1 0", "-a")).stderr, /`-a` does not apply/);
  assert.match((await solveCnf("1 0", "--solver", "mip")).stderr, /`--solver mip` cannot solve/);
});

Deno.test("--proof writes a refutation, and a failed run leaves the file as it was", async () => {
  const clauses = pigeonhole(6), files = { "f.cnf": dimacsOf(clauses), "bad.cnf": "x", "w.wcnf": "1 1 0", "p": "old" };
  await inFolder(files, async (folder) => {
    for (const args of ["--proof p bad.cnf", "--proof p w.wcnf", "--proof f.cnf f.cnf"]) {
      assert.equal((await spelterIn(folder, args)).code, 1);
    }
    assert.equal(Deno.readTextFileSync(`${folder}/p`), "old");
    assert.equal((await spelterIn(folder, "--proof p f.cnf")).code, 20);
    checkRefutation(clauses, Deno.readTextFileSync(`${folder}/p`));
  });
});

Deno.test("both WCNF formats give the optimum, with weights past 2^53", async () => {
  const soft = "9007199254740993 -1 0\n9007199254740992 -2 0\n3 3 0\n";
  for (const text of [`h 1 2 0\n${soft}`, `p wcnf 3 4 99999999999999999\n99999999999999999 1 2 0\n${soft}`]) {
    const { stdout, code } = await solveWcnf(text);
    assert.match(stdout, /^(o \d+\n)*o 9007199254740992\ns OPTIMUM FOUND\nv 011\n$/);
    assert.equal(code, 30);
  }
  assert.deepEqual(await solveWcnf("h 1 0\nh -1 0\n2 1 0\n"), { stdout: "s UNSATISFIABLE\n", stderr: "", code: 20 });
  assert.equal((await solveWcnf("")).stdout, "o 0\ns OPTIMUM FOUND\nv \n");
});

Deno.test("an interrupted MaxSAT run gives its best solution", async () => {
  const text = pigeonhole(14).map((clause) => `${clause[0] > 0 ? 1 : "h"} ${clause.join(" ")} 0\n`).join("");
  let stdout = "", interrupt;
  const { code } = await spelter("f.wcnf", { "f.wcnf": text }, {
    onInterrupt: (handler) => (interrupt = handler, () => {}),
    stdout: { write: (chunk) => (stdout += chunk, interrupt()) },
  });
  assert.match(stdout, /^o \d+\ns SATISFIABLE\nv [01]{210}\n$/);
  assert.equal(code, 10);
});

const MODEL = `include "globals.mzn"; array [1..3] of var 1..4: x; var set of 1..3: s; var 0..100000: y;
  constraint all_different(x) /\\ x[1] in s /\\ card(s) = 1 /\\ y = 9973 * x[1] + x[2] * x[3] /\\ x[2] < x[3];`;

Deno.test("--solver sat finds the solutions and the optimum that the default solver finds", async () => {
  const sorted = (text) => text.split("----------\n").sort();
  assert.deepEqual(sorted(await outputOf(MODEL, "--solver", "sat", "-a")), sorted(await outputOf(MODEL, "-a")));
  assert.equal(
    await outputOf(`${MODEL} solve maximize y;`, "--solver", "sat"),
    await outputOf(`${MODEL} solve maximize y;`),
  );
});

Deno.test("the comments of a written formula turn its solution into the model's", async () => {
  await inFolder({ "m.mzn": `${MODEL} solve maximize y;` }, async (folder) => {
    assert.deepEqual(await spelterIn(folder, "-c --wcnf m.wcnf m.mzn"), { stdout: "", stderr: "", code: 0 });
    assert.deepEqual([...Deno.readDirSync(folder)].map(({ name }) => name).sort(), ["m.mzn", "m.wcnf"]);
    const text = Deno.readTextFileSync(`${folder}/m.wcnf`), { stdout } = await spelterIn(folder, "m.wcnf");
    const [, cost, bits] = /o (\d+)\ns OPTIMUM FOUND\nv (\d+)/.exec(stdout);
    const valueOf = (name) =>
      new RegExp(`^c ${name} = (.*)`, "m").exec(text)[1].split(" + ").reduce((sum, part) => {
        const [weight, literal] = part.match(/-?\d+/g).map(Number);
        return sum + (literal === undefined || +bits[Math.abs(literal) - 1] === +(literal > 0) ? weight : 0);
      }, 0);
    assert.deepEqual(["x#1", "x#2", "x#3", "y"].map(valueOf), [3, 2, 4, 9973 * 3 + 8]);
    assert.equal(/^c objective = (\d+) - cost/.exec(text)[1] - cost, 9973 * 3 + 8);
    assert.match((await spelterIn(folder, "-c --cnf m.cnf m.mzn")).stderr, /CNF has no objective/);
  });
});

Deno.test("what cannot be encoded is refused at its constraint, and nothing is written", async () => {
  for (
    const [model, fault] of [
      [
        "var int: a; var int: b;\nconstraint a * b = a + b;",
        /needs bounds on each integer, and `[ab]` has none\n --> m.mzn:2/,
      ],
      [
        "var 0.0..1.0: a; var 0.0..1.0: b;\nconstraint a + b <= 1.5;",
        /does not support float variables.*\n --> m.mzn:2/,
      ],
      [
        "var 1..9999999: a; var -9..9: b; var 0..9: c;\nconstraint c = pow(a, b);",
        /limit of 50000000 literals.*`power` constraint\n --> m.mzn:2/,
      ],
    ]
  ) {
    await inFolder({ "m.mzn": model, "m.cnf": "old" }, async (folder) => {
      for (const args of ["--solver sat m.mzn", "-c --cnf m.cnf m.mzn"]) {
        assert.match((await spelterIn(folder, args)).stderr, fault);
      }
      assert.equal(Deno.readTextFileSync(`${folder}/m.cnf`), "old");
    });
  }
});

import { assert } from "../assert.ts";
import { inFolder, spelter, spelterIn } from "./harness.ts";

const MODEL = "int: n; var n..n: x;", SOLVED = "x = 3;\n----------\n";
const listing = (folder) => [...Deno.readDirSync(folder)].map(({ name }) => name).sort();

Deno.test("a model and its data come in any order, case and form", async () => {
  const files = { "m.mzn": MODEL, "M.MZN": MODEL, model: MODEL, "d.dzn": "n = 3", "D.JSON": '{"n": 3}', data: "n = 3" };
  const forms = [
    "d.dzn m.mzn",
    "M.MZN D.JSON",
    "-m model -d data",
    "m.mzn -D n=3",
    'm.mzn --cmdline-json-data {"n":3}',
  ];
  for (const args of forms) assert.equal((await spelter(args, files)).stdout, SOLVED, args);
  const readStandardInput = () => Promise.resolve(new TextEncoder().encode(MODEL));
  assert.equal((await spelter("- d.dzn", files, { readStandardInput })).stdout, SOLVED);
});

Deno.test("files may be UTF-8, UTF-16 or Windows-1252, with marks and CRLF", async () => {
  const text = '% café\r\noutput ["é€"];\r\n', units = (text) => [...text].map((character) => character.charCodeAt(0));
  const encodings = [
    new TextEncoder().encode(`\ufeff${text}`),
    units(`\ufeff${text}`).flatMap((unit) => [unit & 255, unit >> 8]),
    units(`\ufeff${text}`).flatMap((unit) => [unit >> 8, unit & 255]),
    units(text).flatMap((unit) => [unit & 255, unit >> 8]),
    units(text.replace("€", "\x80")),
  ];
  for (const bytes of encodings) {
    assert.equal((await spelter("m.mzn", { "m.mzn": Uint8Array.from(bytes) })).stdout, "é€\n----------\n");
  }
});

Deno.test("includes are found beside their file and on the search path, and read once", async () => {
  const files = {
    "a/m.mzn": 'include "parts/p.mzn"; include "q.mzn"; var n + k..n + k: x;',
    "a/parts/p.mzn": 'include "../q.mzn"; include "shared.mzn";',
    "a/q.mzn": "int: n = 1;",
    "lib/shared.mzn": "int: k = 2;",
  };
  assert.equal((await spelter("a/m.mzn -I lib", files)).stdout, SOLVED);
  assert.match((await spelter("a/m.mzn", files)).stderr, /shared\.mzn[^]*a\/parts\/p\.mzn:1/);
});

Deno.test("a library file is overridden from the search path, but not from the model's folder", async () => {
  const files = { "a/m.mzn": 'include "circuit.mzn"; var own..own: x;', "a/circuit.mzn": "int: own = 3;" };
  assert.equal((await spelter("a/m.mzn -I a", files)).stdout, SOLVED);
  assert.match((await spelter("a/m.mzn", files)).stderr, /`own`/);
});

Deno.test("a name is assigned twice only with --allow-multiple-assignments", async () => {
  const files = { "m.mzn": MODEL };
  assert.equal((await spelter("m.mzn -D n=3 -D n=3", files)).code, 1);
  assert.equal((await spelter("m.mzn -D n=3 -D n=3 --allow-multiple-assignments", files)).stdout, SOLVED);
});

Deno.test("-c writes FlatZinc that solves to the same values", () => {
  const model =
    'include "all_different.mzn"; array [0..1] of var 1..2: x; constraint all_different(x) /\\ x[0] > x[1];';
  return inFolder({ "m.mzn": model }, async (folder) => {
    assert.equal((await spelterIn(folder, "-c -G std m.mzn")).stdout, "");
    await spelterIn(folder, "-c -G std m.mzn --fzn other.fzn");
    assert.deepEqual(listing(folder), ["m.fzn", "m.mzn", "other.fzn"]);
    const { stdout } = await spelterIn(folder, "-c -G std m.mzn --output-fzn-to-stdout");
    assert.equal(stdout, Deno.readTextFileSync(`${folder}/other.fzn`));
    assert.equal((await spelterIn(folder, "m.fzn")).stdout, "x = array1d(0..1, [2, 1]);\n----------\n");
    assert.match((await spelterIn(folder, "-c m.fzn")).stderr, /FlatZinc already/);
  });
});

Deno.test("FlatZinc for our own solver reads back, with its tables flattened", () => {
  const model = `include "globals.mzn"; array [1..3] of var 1..3: x;
    constraint table(x, [| 2, 3, 1 | 3, 1, 2 | 1, 2, 3 | 2, 2, 1 |]) /\\ circuit(x);
    constraint regular(x, 2, 3, [| 1, 2, 1 | 1, 2, 1 |], 1, {2});`;
  return inFolder({ "m.mzn": model }, async (folder) => {
    await spelterIn(folder, "-c m.mzn");
    const { stdout, stderr } = await spelterIn(folder, "-a m.fzn");
    assert.equal(stderr + stdout, "x = array1d(1..3, [3, 1, 2]);\n----------\n==========\n");
  });
});

Deno.test("a failed run leaves existing files as they were", () => {
  const late = "var 1..2: x; solve :: int_search([x], input_order, indomain_min) satisfy; " +
    'output [assert(fix(x) = 1, "late", "x")];';
  return inFolder({ "m.mzn": MODEL, "late.mzn": late, "m.fzn": "old", "out.txt": "old" }, async (folder) => {
    const before = listing(folder);
    for (const args of ["-c m.mzn", "m.mzn -o out.txt", "-a late.mzn -o out.txt"]) {
      assert.equal((await spelterIn(folder, args)).code, 1);
    }
    assert.deepEqual(listing(folder), before);
    for (const name of ["m.fzn", "out.txt"]) assert.equal(Deno.readTextFileSync(`${folder}/${name}`), "old");
  });
});

Deno.test("-o writes through a link", () =>
  inFolder({ "m.mzn": MODEL, "out.txt": "old" }, async (folder) => {
    Deno.symlinkSync("out.txt", `${folder}/link`);
    assert.equal((await spelterIn(folder, "m.mzn -D n=3 -o link")).stdout, "");
    assert.equal(Deno.readTextFileSync(`${folder}/out.txt`), SOLVED);
  }));

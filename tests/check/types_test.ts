import { assert } from "../assert.ts";
import { errorsOf, instanceOf, shown, solutionsOf, testErrors, testValues } from "../flatten/pipeline.ts";

testValues(
  "a call takes the overload that needs the least coercion",
  [["f(true)", "1"], ["f(1)", "2"], ["f(1.5)", "3"], ["f(<>)", "5"], ["f(1..2)", "6"], ["f([1])", "7"], [
    "g(1..2)",
    "2",
  ]],
  `function int: f(bool: x) = 1; function int: f(int: x) = 2; function int: f(float: x) = 3;
   function int: f(var int: x) = 4; function int: f(opt int: x) = 5; function int: f(set of int: x) = 6;
   function int: f(array [int] of $T: x) = 7; function int: g(array [int] of float: x) = length(x);`,
);

testValues(
  "arguments may be named, and left to their defaults",
  [["f(1)", "120"], ["f(1, c: 5)", "125"], ["f(c: 1, a: 3, b: 0)", "301"]],
  "function int: f(int: a, int: b = 2, int: c = 0) = 100 * a + 10 * b + c;",
);

testValues(
  "enums keep their names through generic functions and constructors",
  [
    ["last(Colour)", "blue"],
    ["first([green, red])", "green"],
    ["Item", "{none, Paint(red), Paint(green), Paint(blue), Size(2), Size(5)}"],
    ["Size(5)", "Size(5)"],
    ["Size⁻¹(max(Item))", "5"],
    ["Paint^-1(Paint({red, blue}))", "{red, blue}"],
    ["enum2int(Size(2))", "5"],
    ["Size(3) = none", "false"],
    ["[price[c] | c in green..]", "[2, 3]"],
  ],
  `enum Colour = {red, green, blue}; enum Item = {none} ++ Paint(Colour) ++ Size({2, 5});
   function $$E: last(set of $$E: s) = max(s); function any $T: first(array [int] of any $T: a) = a[1];
   array [Colour] of int: price = [1, 2, 3];`,
);

testValues(
  "tuples and records nest, merge and compare",
  [
    ["job.size.2", "4"],
    ["job ++ (due: 9)", '(due: 9, name: "a", size: (3, 4))'],
    ["(1, true) ++ (2.5,)", "(1, true, 2.5)"],
    ["[job, job].name", '["a", "a"]'],
    ["(1, 9) < (2, 0)", "true"],
    ["missing.name", "<>"],
  ],
  `type Size = tuple(1..9, 1..9); type Job = record(string: name, Size: size);
   Job: job = (size: (3, 4), name: "a"); opt Job: missing = <>;`,
);

testValues(
  "slices keep their indices",
  [["m[2, ..]", "[4, 5, 6]"], ["index_set(m[1, 1..])", "1..2"], ["m[.., <..]", "[2, 3, 5, 6]"], ["m[1, 2..1]", "[]"]],
  "array [1..2, 0..2] of int: m = array2d(1..2, 0..2, 1..6);",
);

Deno.test("a model's definition of a library name is its own, and the library keeps its own", async () => {
  const model = `predicate increasing(array [int] of var int: x) = x[1] > x[2];
    function int: card(set of int: s, int: unused) = 0;
    array [1..2] of var 1..2: x; constraint increasing(x);`;
  assert.deepEqual(await solutionsOf(model), ["x = [2, 1]"]);
  assert.deepEqual(await solutionsOf(`include "globals.mzn"; ${model}`), ["x = [2, 1]"]);
});

Deno.test("a model can overload an operator", () => {
  const plus = "function tuple(int, int): '+'(tuple(int, int): a, tuple(int, int): b) = (a.1 + b.1, a.2 + b.2);";
  assert.equal(shown("(1, 2) + (10, 20)", plus), "(11, 22)");
});

Deno.test("declarations may come in any order, and are printed after what they depend on", async () => {
  assert.deepEqual(await solutionsOf("var int: a :: output = b + n; var n..n: b; int: n = 2;"), ["b = 2; a = 4"]);
});

testErrors("a type error says what was expected and what came", [
  ['int: n = @"one";', /the value of `n` must be `int`, but is `string`/],
  ["var 1..3: x; int: n = @x;", /depends on a decision variable/],
  ["constraint @1 + 1;", /a constraint must be `var bool`/],
  ["enum E = {a}; array [E] of int: x = [1]; int: n = x[@1];", /must be `E`.*\n.*\n.*to_enum/],
  ["enum E = {a}; enum F = {b}; constraint @a = b;", /`=` does not apply to `E` and `F`/],
  ["array [1..2] of int: x = [1, 2]; int: n = @x[1, 1];", /takes 1 index, but is given 2/],
  ['any: x = [1, @"a"];', /must have one type/],
  ['var bool: b; string: s = @if b then "a" else "b" endif;', /`var` condition cannot have type `string`/],
  ["@var string: s;", /a variable cannot have type `string`/],
  ["constraint @forall(_);", /no overload fits/],
  ["constraint @[1] = _;", /does not apply/],
  ["@any: x = [];", /cannot be inferred/],
  ["int: n = 1; @int: n = 2;", /already defined/],
  ["@int: a = b; int: b = a;", /defined in terms of itself\n\na → b → a/],
  ["test f(int: x) = true; @test f(int: x) = false;", /already defined with these parameters/],
  ["solve satisfy; @solve satisfy;", /one solve item/],
  ["int: n = let { @int: k } in 1;", /`k` needs a value/],
]);

testErrors("a name that does not resolve gets advice", [
  ["int: total = 1; int: n = @totl;", /did you mean `total`/],
  ["constraint @forll([true]);", /did you mean `forall`/],
  ["array [1..2] of var 1..2: x; constraint @circuit(x);", /add `include "circuit.mzn";`/],
  ['@include "globls.mzn";', /did you mean `globals.mzn`/],
  ["any: r = (size: 1); int: n = @r.sise;", /did you mean `size`/],
  ['test f(int: a, int: b) = true; constraint @f(1, "2");', /f\(int: a, int: b\)`: argument 2 is `string`, not `int`/],
]);

Deno.test("one run reports each faulty item, and each missing parameter", () => {
  const linesOf = (text) => errorsOf(text).map(({ location }) => location.line);
  assert.deepEqual(linesOf('int: a = "";\nvar 1..b: c;\nconstraint c > 0;\nconstraint 3;'), [1, 2, 4]);
  assert.deepEqual(linesOf("int: a;\nint: b = 1;\nenum C;\nopt int: d;"), [1, 3]);
});

Deno.test("files are included once, and a cycle is an error", () => {
  const files = {
    "a.mzn": 'include "c.mzn";',
    "b.mzn": 'include "c.mzn";',
    "c.mzn": "int: n = 3;",
    "d.mzn": 'include "e.mzn";',
    "e.mzn": 'include "d.mzn";',
  };
  assert.equal(shown("n", 'include "a.mzn"; include "b.mzn";', { files }), "3");
  assert.deepEqual(errorsOf('include "d.mzn";', { files })[0].notes, ["d.mzn → e.mzn → d.mzn"]);
});

Deno.test("data assigns each name once, and only names that exist", () => {
  assert.match(errorsOf("int: n = 1;", { data: "n = 2;" })[0].message, /already has a value/);
  assert.deepEqual(errorsOf("int: size;", { data: "sise = 2;" })[0].notes, ["did you mean `size`?"]);
  assert.match(errorsOf("int: n;", { data: "constraint true;" })[0].message, /only assignments/);
  assert.equal(instanceOf("var 1..3: x;", { data: "x = 4;" }).flat.inconsistent, true);
});

Deno.test("JSON data is read by the declared type", () => {
  const model = `enum E; array [0..1, E] of opt int: m; set of E: s; set of float: f; tuple(int, float): t;
    array [2..3] of record(E: e, set of int: r): rows; array [1..2, int] of int: flat; int: big;`;
  const json = `{ "E": ["a", {"e": "b"}], "m": [[1, null], [3, 4]], "s": {"set": ["b"]}, "f": {"set": [1.0, 2.0]},
    "t": [1, 2.5], "rows": [{"e": "a", "r": [[1, 3], 5]}, {"e": {"e": "b"}, "r": []}], "flat": [1, 2, 3, 4],
    "big": 9007199254740993, "unknown": 0 }`;
  const expected = "(<>, {b}, {1.0,2.0}, (1, 2.5), (e: a, r: {1,2,3,5}), 3, 9007199254740993)";
  assert.equal(shown("(m[0, b], s, f, t, rows[2], flat[2, 1], big)", model, { json }), expected);
});

Deno.test("wrong JSON data names its path and its line", () => {
  const [{ message, location }] = errorsOf("list of record(int: size): jobs;", {
    json: '{"jobs": [{"size": 1},\n{"size": 1.5}]}',
  });
  assert.match(message, /`jobs\[1\]\.size` must be `int`, but is 1\.5/);
  assert.deepEqual([location.file, location.line], ["data.json", 2]);
});

testErrors("a function is checked even if nothing calls it", [
  ["function int: f($T: x) = @nonsense;", /`nonsense` is not defined/],
  ['function int: f(array [$U] of $T: x) = @"a";', /must be `int`/],
  ["function @$$E: f(int: x) = 1;", /must be the type of one of/],
  ["@function int: f(array [$T] of int: x, $T: y) = 1;", /both for an array's indices and for a value/],
  ["function int: f($T: x) = let { @$T: y = x } in 1;", /only stand in a function's signature/],
  ["function int: f(@any: x) = 1;", /only a variable's type can be inferred/],
  ["function int: f(int: x = 1, @int: y) = 1;", /`y` needs a default/],
  ["function int: f(int: x = @nonsense) = 1;", /is not defined/],
  ["function int: f(int: x :: @nonsense) = 1;", /is not defined/],
  ["test f(int: a) = true; @test f(int: b, int: c = 1) = false;", /only in parameters with defaults/],
  ["predicate p(@var opt int: x);", /a solver cannot be given/],
  ["enum E = {a}; test f(E: x) = true; @test f(int: x) = false;", /differs only in its enums/],
  ["test f(var int: x) = true; @function int: f(int: x) = 1;", /another type of result/],
  ["@function var int: f(var int: x);", /needs a body/],
]);

testErrors(
  "members of two enums do not mix",
  ["a < b", "a..b", "[a] ++ [b]", "a default b", "max(a, b)"].map((mixed) => [
    `enum A = {a}; enum B = {b}; any: x = @${mixed};`,
    /A.*B/,
  ]),
);

testErrors("variables cannot choose or hold whole arrays", [
  ["var bool: b; any: x = @if b then [1] else [2] endif;", /cannot have type `array/],
  ["var 1..2: i; any: x = @[| 1 | 2 |][i, ..];", /a slice needs fixed indices/],
  ["@var tuple(array [1..2] of bool): t;", /cannot hold an array/],
]);

testErrors("one construct declares a name once", [
  ["any: x = [i | i in 1..2, i in @1..2];", /declared twice/],
  ["array [i in 1..2, i in @1..2] of var bool: x;", /declared twice/],
]);

import { assert } from "../assert.ts";
import { outputOf } from "../cli/harness.ts";
import { errorsOf, shown, solutionsOf } from "./pipeline.ts";

const EVEN = "predicate even(var int: x) = let { var 0..1: half } in x = 2 * half; var 0..3: x;";

Deno.test("arguments that turn out fixed or present go to the narrowest overload", async () => {
  const overloads =
    `function var int: f(var opt int: a, var int: b) = 1; function var int: f(var int: a, var int: b) = 2;
    function var int: f(int: a, var int: b) = 3; function int: f(int: a, int: b) = 4;
    var 1..2: v :: no_output; var int: one = 1; array [1..3] of var opt int: a = [<>, v, 1];`;
  const found = await solutionsOf(
    `${overloads} any: r :: output = [f(a[1], v), f(a[2], v), f(a[3], v), f(a[3], one)];`,
  );
  assert.deepEqual([...new Set(found)], ["r = [1, 2, 3, 4]"]);
});

Deno.test("a narrower predicate keeps the context of the call", async () => {
  const model = `${EVEN} predicate p(var opt int: a) = true; predicate p(var int: a) = even(a);
    var opt int: y = x; constraint p(y) \\/ x = 1;`;
  assert.deepEqual(await solutionsOf(model), ["x = 0", "x = 1", "x = 2"]);
});

Deno.test("output takes variables as fixed, in overloads and in conditions", async () => {
  const model = `function string: f(var int: a) = "var"; function string: f(int: a) = "par"; var 1..3: x;
    constraint x * x = 4; output [f(x), show([i | i in 1..3 where i != x])];`;
  assert.equal(await outputOf(model), "par[1, 3]\n----------\n");
});

Deno.test("a positive context passes through a function's result, a field and a promise", async () => {
  for (
    const use of [
      "function array [int] of var bool: g(var int: a) = [even(a)]; constraint forall(g(x));",
      "function var int: g(var int: a) = sum([even(a)]); constraint g(x) >= 1;",
      "constraint (even(x), 1).1;",
      "constraint forall([even(x), <>]);",
      "predicate q(var bool: b :: promise_ctx_antitone) = b xor true; constraint not q(even(x));",
    ]
  ) assert.deepEqual(await solutionsOf(EVEN + use), ["x = 0", "x = 2"], use);
});

Deno.test("a negative or mixed context passes through a function's result", async () => {
  for (const use of ["g(x) <= 0", "g(x) = 1", "1 - g(x) >= 1"]) {
    const [{ message }] = errorsOf(`${EVEN} function var int: g(var int: a) = sum([even(a)]); constraint ${use};`);
    assert.match(message, /negated or mixed context/);
  }
  const model = "function var int: g(var int: a) = (a > 0) + (a > 2); var 0..3: x; constraint g(x) >= 1 /\\ g(x) <= 1;";
  assert.deepEqual(await solutionsOf(model), ["x = 1", "x = 2"]);
});

Deno.test("a function captures the annotations of its call", () => {
  assert.equal(shown("f() :: a :: b", "annotation a; annotation b; function int: f() ann: all = length(all);"), "2");
});

Deno.test("a function may call itself at ever larger types", () => {
  const depth = "function int: f(int: n, $T: a) = if n = 0 then 0 else 1 + f(n - 1, (a,)) endif;";
  assert.equal(shown("f(3, 1)", depth), "3");
});

Deno.test("interpolation uses the model's own `show`", () => {
  assert.equal(shown('"\\((1, 2)) \\(3)"', 'function string: show(tuple(int, int): t) = "pair";'), '"pair 3"');
});

Deno.test("output that a constraint adds is printed in the constraint's place", async () => {
  const model = 'output "a"; constraint output_to_section("default", "b"); output "c"; output "d";';
  assert.equal(await outputOf(model), "abcd\n----------\n");
});

Deno.test("a JSON section does not replace the default output", async () => {
  assert.equal(await outputOf('var 1..1: x; output :: json_section("j") x + 1;'), "x = 1;\n2\n----------\n");
});

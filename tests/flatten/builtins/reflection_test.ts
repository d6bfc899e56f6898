import { assertErrors, assertShown } from "./checks.ts";

const VARIABLES = `
  var {1, 3, 5}: x; var int: free; var opt 2..4: o; var opt -1..1: z; var bool: b; var Green..Blue: c;
  var set of 1..3: s; var int: same = x; var 7..7: seven;
  constraint 2 in s;
`;

Deno.test("bounds and domains are those of the value when present", () =>
  assertShown({
    "[lb(x), ub(x), lb(2 * x + 1), lb(free), lb(o), ub(o), lb(z), ub(b)]": "[1, 5, 3, -infinity, 2, 4, -1, 1]",
    "[dom(x), dom(x + 1), dom(o), dom(z), dom(4)]": "[{1,3,5}, 2..6, 2..4, -1..1, 4..4]",
    "[lb(c), ub_array([c, Red]), max(dom(c))]": "[Green, Blue, Blue]",
    "[lb(s), ub(s), lb_array([s, {1, 2}]), ub_array([s, {7}])]": "[2..2, 1..3, 2..2, {1,2,3,7}]",
    "ub([0: x, 1: 9])[1]": "9",
    "[lb_array([o, none, 3]), ub_array([x, free]), dom_size(x)]": "[2, infinity, 3]",
    "[dom_array([x, 8, none]), dom_array([o, o]), dom_array(empty), dom_bounds_array([x, 8])]":
      "[{1,3,5,8}, 2..4, {}, 1..8]",
    "[has_bounds(x), has_bounds(free), has_ub_set(s), had_zero(o), had_zero([o, z])]":
      "[true, false, true, false, true]",
  }, VARIABLES));

Deno.test("a variable is fixed once it has one value", async () => {
  await assertShown({
    "[is_fixed(x), is_fixed(seven), is_fixed([seven, x]), is_fixed(none)]": "[false, true, false, true]",
    "fix([seven, seven + 1])": "[7, 8]",
    "[is_same(x, same), is_same(x, free), is_same(1, 1)]": "[true, false, true]",
  }, VARIABLES);
  await assertErrors({ "fix(x)": /not fixed/, "lb_array(empty)": /empty array has no lower bound/ }, VARIABLES);
});

Deno.test("a variable keeps the annotations that it is given", () =>
  assertShown({
    "[has_ann(x, mark(1)), has_ann(x, mark(2)), has_ann(x, domain)]": "[true, false, false]",
    "annotate(x, domain)": "true",
    "has_ann(x, domain)": "true",
  }, "annotation mark(int: n); var 1..2: x :: mark(1);"));

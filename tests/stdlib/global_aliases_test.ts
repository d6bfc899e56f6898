// Old names, and the other ways to write one global constraint, flatten to the same model as the form that is tested by
// brute force.

import { compile } from "../../mod.ts";
import { assert } from "../assert.ts";
import { includesFor } from "./cases.ts";

const TYPES = { bool: "var bool", float: "var 0.0..3.0", int: "var 0..3", set: "var set of 1..2" };

/** Calls without their suffix, and the types that have a name of their own. `x` and `y` are arrays of `v`'s type. */
const TYPED = {
  "all_different(x)": "int set",
  "all_equal(x)": "int set",
  "at_least(1, x, fixed)": "int set",
  "at_most(1, x, fixed)": "int set",
  "exactly(1, x, fixed)": "int set",
  "increasing(x)": "bool float int set",
  "decreasing(x)": "bool set",
  "element(i, x, v)": "bool float int set",
  "member(x, v)": "bool float int set",
  "lex_less(x, y)": "bool float int set",
  "lex_lt(x, y)": "bool float int set",
  "lex_lesseq(x, y)": "bool float int set",
  "lex_leq(x, y)": "bool float int set",
  "lex_chain_less(array2d(1..2, 1..3, x ++ y))": "bool int",
  "lex_chain_lesseq(array2d(1..2, 1..3, x ++ y))": "bool int",
  "maximum_arg(x, i)": "bool float int",
  "minimum_arg(x, i)": "bool float int",
  "arg_max_weak(x) = i": "bool float int",
  "arg_min_weak(x) = i": "bool float int",
  "arg_val_weak(x, v) = i": "bool float int",
  "arg_sort(x, [i, 1, 2])": "float int",
  "table(x, [| fixed, fixed, fixed |])": "bool int",
  "value_precede(1, 2, x)": "int set",
  "value_precede_chain([1, 2], x)": "int set",
};

const EDGES = "[1, 2, 3], [2, 3, 1], [4, 5, 6]", CHOSEN = "[e > 0 | e in x]";

/** The type of the variables, and two calls. */
const ALIASES = [
  ["int", "atleast(1, x, 2)", "at_least(1, x, 2)"],
  ["int", "atmost(1, x, 2)", "at_most(1, x, 2)"],
  ["set", "atmost1(x)", "at_most1(x)"],
  ["set", "set_member(v, i)", "member(v, i)"],
  ["int", "all_different_except_0(x)", "alldifferent_except_0(x)"],
  ["int", "decreasing_int(x)", "increasing(reverse(x))"],
  ["float", "decreasing_float(x)", "increasing(reverse(x))"],
  ["int", "lex_lt(x, y)", "lex_less(x, y)"],
  ["int", "lex_leq(x, y)", "lex_lesseq(x, y)"],
  ["int", "lex_chain(array2d(1..2, 1..3, x ++ y))", "lex_chain_lesseq(array2d(1..2, 1..3, x ++ y))"],
  ["int", "count_eq(x, v) = i", "count(x, v) = i"],
  ["int", "arg_max_total(x) = i", "arg_max(x) = i"],
  ["int", "cumulatives(x, y, y, [1, 1, 1], [v], false)", "cumulatives(x, y, y, [1, 1, 1], lower_bound: [v])"],
  ["int", `weighted_spanning_tree(${EDGES}, ${CHOSEN}, 9)`, `weighted_spanning_tree(3, 3, ${EDGES}, ${CHOSEN}, 9)`],
  [
    "int",
    `d_weighted_spanning_tree(${EDGES}, i, ${CHOSEN}, 9)`,
    `d_weighted_spanning_tree(3, 3, ${EDGES}, i, ${CHOSEN}, 9)`,
  ],
];

function flatten(type, call) {
  const fixed = { bool: "true", float: "1.0", int: "1", set: "{1}" }[type], of = TYPES[type];
  return compile(`${includesFor(call)} array[1..3] of ${of}: x; array[1..3] of ${of}: y; ${of}: v; var 1..3: i;
    any: fixed = ${fixed}; constraint ${call};`).toFlatZinc();
}

Deno.test("a constraint named for one type is the general one", () => {
  for (const [call, types] of Object.entries(TYPED)) {
    for (const type of types.split(" ")) {
      assert.equal(flatten(type, call.replace("(", `_${type}(`)), flatten(type, call), `${call} on ${type}`);
    }
  }
});

Deno.test("another name or form of a constraint is the same constraint", () => {
  for (const [type, alias, call] of ALIASES) assert.equal(flatten(type, alias), flatten(type, call), alias);
});

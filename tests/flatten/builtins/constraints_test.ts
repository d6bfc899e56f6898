import { compile } from "../../../mod.ts";
import { assert } from "../../assert.ts";
import { allOutputs, assertAgreement, assertErrors, assertShown, BOOL, int, SET } from "./checks.ts";

/** Each key of `table` is a call that is equivalent to its value, whatever the variables are. */
async function assertMeanings(variables: string, table: Record<string, string>) {
  for (const [call, meaning] of Object.entries(table)) {
    const solutionsOf = (constraint: string) => allOutputs(`${variables} constraint ${constraint};`);
    assert.deepEqual(await solutionsOf(call), await solutionsOf(meaning), call);
  }
}

Deno.test("FlatZinc's integer constraints mean what the operators do", () =>
  assertMeanings("var -1..2: x; var -1..2: y; var 0..3: z; var bool: b;", {
    "int_lt(x, y)": "x < y",
    "int_ne_reif(x, y, b)": "b = (x != y)",
    "int_le_imp(x, y, b)": "not b \\/ x <= y",
    "b \\/ int_lin_eq([2, -1], [x, y], 1)": "b \\/ 2 * x - y = 1",
    "int_lin_le_reif([1, 1], [x, z], 2, b)": "b = (x + z <= 2)",
    "int_div(z, x, y)": "z div x = y",
    "int_mod(z, x, y)": "z mod x = y",
    "int_pow(x, z, y)": "x ^ z = y",
    "array_int_maximum(z, [x, y])": "z >= x /\\ z >= y /\\ (z = x \\/ z = y)",
    "array_var_int_element(z, [0: x, 1: 2], y)": "(z = 1 /\\ y = x) \\/ (z = 2 /\\ y = 2)",
    "array_var_int_element_nonshifted(z, [0: x, 1: 2], y)": "(z = 0 /\\ y = x) \\/ (z = 1 /\\ y = 2)",
    "bool2int(b, z)": "z = if b then 1 else 0 endif",
    "if_then_else([b, x > 0, true], [1, y, 3], z)": "z = if b then 1 elseif x > 0 then y else 3 endif",
  }));

Deno.test("FlatZinc's Boolean and set constraints mean what the operators do", async () => {
  await assertMeanings("var bool: a; var bool: b; var bool: c;", {
    "bool_lt(a, b)": "not a /\\ b",
    "bool_not(a, b)": "a xor b",
    "bool_xor(a, b, c)": "c = (a != b)",
    "array_bool_and([a, b], c)": "c = (a /\\ b)",
    "array_bool_or_imp([a, b], c)": "a \\/ b \\/ not c",
    "bool_clause_reif([a], [b], c)": "c = (b -> a)",
    "array_bool_xor([a, b, c])": "(a + b + c) mod 2 = 1",
    "bool_lin_le([2, 1], [a, b], 1)": "not a",
  });
  await assertAgreement({ s: SET, t: SET, b: BOOL }, [
    "set_subset_reif(s, t, b)",
    "set_diff(s, {1}, t)",
    "set_lt(s, t)",
  ]);
  await assertAgreement({ s: SET, x: int("0..2") }, ["set_card(s, x)", "set_in(x, s)"]);
});

Deno.test("counting, lexicographic and table constraints need no include", () =>
  assertMeanings("var 1..2: x; var 1..2: y;", {
    "count([x, y], 1) = 2": "x + y = 2",
    "count_geq([x, y], 1, 1)": "x + y > 2",
    "lex_less([x], [y])": "x < y",
    "table([x, y], [| 1, 2 | 2, 1 |])": "x != y",
  }));

Deno.test("redundant and symmetry-breaking constraints hold unless they are ignored", async () => {
  const model = `var 1..4: x; output [show(x)];
    constraint redundant_constraint(x != 1) /\\ symmetry_breaking_constraint(x != 2);`;
  assert.deepEqual(await allOutputs(model), ["3", "4"]);
  assert.deepEqual(await allOutputs(`${model} mzn_ignore_redundant_constraints = true;`), ["1", "3", "4"]);
  assert.deepEqual(await allOutputs(`${model} mzn_ignore_symmetry_breaking_constraints = true;`), ["2", "3", "4"]);
});

Deno.test("search annotations come down to FlatZinc's forms", () => {
  const variables = "enum E = {A, B}; array[E, 0..0] of var E: x; var opt 1..2: o; var bool: b;";
  const searchOf = (annotation: string) =>
    compile(`${variables} solve :: ${annotation} satisfy;`).toFlatZinc().match(/^solve.*/m)![0].replaceAll(" ", "");
  assert.match(
    searchOf("int_search(x, first_fail, indomain)"),
    /int_search\(\[\w+,\w+\],first_fail,indomain,complete\)/,
  );
  assert.match(searchOf("int_search([o], smallest, indomain)"), /int_search\(\[\w+\],smallest,indomain,complete\)/);
  assert.match(
    searchOf("bool_search([| b |], input_order, indomain)"),
    /bool_search\(\[b\],input_order,indomain,complete\)/,
  );
  assert.match(searchOf("warm_start([b, not b], [true, <>])"), /warm_start\(\[b\],\[true\]\)/);
});

Deno.test("a model can log, and stop itself", async () => {
  await assertShown({
    'trace_logstream("a", 1)': "1",
    'trace_logstream("b")': "true",
    "logstream_to_string()": '"ab"',
  });
  await assertShown({ 'assert_dbg(abort("evaluated"), "unseen")': "true", "trace_dbg(show(1 div 0))": "true" });
  await assertErrors({ 'abort("no way")': /no way/ });
});

Deno.test("a model can ask about the compiler and its context", async () => {
  const model = `predicate pick(var int: x) = x = if mzn_in_root_context(x) then 1 else 2 endif;
    var 1..2: x; var 1..2: y; constraint pick(x); constraint pick(y) \\/ b; var bool: b; constraint not b; output ["\\(x) \\(y)"];`;
  assert.deepEqual(await allOutputs(model), ["1 2"]);
  assert.deepEqual(await allOutputs('mzn_min_version_required = 28000; output ["fine"];'), ["fine"]);
  assert.throws(() => compile("mzn_min_version_required = 99000;"), /mzn_min_version_required/);
});

// The global constraints on what brute force does not draw: enums, unbounded variables, floats and faulty arguments.

import { compile, solve } from "../../mod.ts";
import { assert } from "../assert.ts";
import { allSolutions } from "./solving.ts";

const GLOBALS = `include "globals.mzn";`;

Deno.test("global constraints keep the enums of their arguments", async () => {
  const model = `${GLOBALS}
    include "diversity.mzn";
    enum Day = {Mon, Tue, Wed}; enum Cook = {Ann, Bob, Cy};
    array[Day] of var Cook: x; array[Day] of var Day: next;
    constraint all_different(x) /\\ value_precede_chain([Bob, Cy, Ann], x) /\\ circuit(next) /\\ next[Mon] = Wed;`;
  const results = {
    "arg_max(x)": "Tue",
    "arg_min_weak([d: if d = Wed then <> else x[d] endif | d in Day])": "Mon",
    "arg_val(x, Ann)": "Wed",
    "arg_sort(x)": "[Wed, Mon, Tue]",
    "sort(x)": "[Ann, Bob, Cy]",
    "inverse(x)[Cy]": "Tue",
    "write(x, Tue, Ann)": "[Bob, Ann, Ann]",
    "writes(x, [Mon, Wed], [Cy, Cy])": "[Cy, Cy, Cy]",
    "roots(x, {Ann, Bob})": "{Mon, Wed}",
    "global_cardinality_closed(x, [c: c | c in Cook])[Cy]": "1",
    "bin_packing_load(x, [Mon: 1, Tue: 2, Wed: 4])[Ann]": "4",
    "inverse([Mon: Bob, Tue: Cy, Wed: Ann])[Cy]": "Tue",
    "(arg_val([Mon: 4, Tue: 5], 5), arg_val_weak([Mon: 4, Tue: 5], 6), arg_val_total(x, Cy))": "(Tue, <>, 2)",
    "(hamming_distance(x, sort(x)), manhattan_distance(x, sort(x)))": "(3, 4)",
    "nvalue(x) + count(x, Bob) + among(x, {Ann, Cy})": "6",
    "table(x, array2d(1..1, Day, [Bob, Cy, Ann])) /\\ subcircuit(next) /\\ lex_less([Ann], x)": "true",
    "cumulative(x, [d: 2 | d in Day], [d: 1 | d in Day], 2) /\\ disjunctive(x, [d: 1 | d in Day])": "true",
    'regular(x, "Bob [^Bob]+")': "true",
    "regular(x, array2d(Day, Cook, [<>, Tue, <>, Mon, <>, Tue, <>, <>, <>]), Mon, {Mon})": "true",
    "dpath([Mon, Tue], [Tue, Wed], Mon, next[Mon], [d: true | d in Day], [true, true])": "true",
    "var_perm_sym(x, array2d(1..2, Day, [Mon, Tue, Wed, Tue, Mon, Wed]))": "true",
  };
  for (const [call, text] of Object.entries(results)) {
    assert.deepEqual(await allSolutions(`${model} any: y = ${call}; output [show(y)];`), [text], call);
  }
});

Deno.test("the functions that find positions work in output items", async () => {
  const model = `${GLOBALS} array[1..3] of var 1..3: x; constraint x[2] > x[3] /\\ x[3] > x[1];
    output [show((arg_max(x), arg_min(x), arg_val(x, 2))), show(arg_sort(x)), show(sort(x))];`;
  assert.deepEqual(await allSolutions(model), ["(2, 1, 3)[1, 3, 2][1, 2, 3]"]);
});

Deno.test("a regular expression may name constructed members of an enum", async () => {
  const model = `${GLOBALS} enum Part = {a, ab}; enum Shift = {Off} ++ On(Part); array[1..2] of var Shift: x;
    constraint regular(x, "Off(On(ab)|Off) | On( a ){2}"); output [show(x)];`;
  assert.deepEqual(await allSolutions(model), ["[Off, Off]", "[Off, On(ab)]", "[On(a), On(a)]"]);
});

Deno.test("global constraints take unbounded variables", async () => {
  const calls = [
    "all_different(x)",
    "alldifferent_except_0(x)",
    "nvalue(x) = 3",
    "global_cardinality(x, [1, 7], [1, 0])",
    "lex_less([x[2], x[1]], x)",
    "value_precede_chain([2, 1, 4], x)",
    "not seq_precede_chain(x)",
    "arg_max(x) = 3",
    "sort(x) = [1, 2, 3]",
    "arg_sort(x) = [2, 1, 3]",
    "table(x, [| 2, 1, 3 | 1, 1, 1 |])",
    "regular(x, 1, 3, [| 1, 1, 1 |], 1, {1})",
    "subcircuit(x)",
    "not circuit(x)",
    "inverse(x, x)",
    "cumulative(x, [2, 2, 2], [1, 1, 1], 2)",
    "cumulatives(x, [2, 2, 2], [1, 1, 1], [1, 1, 1], upper_bound: [2])",
    "disjunctive(x, [1, 1, 1])",
    "diffn(x, x, [1, 1, 1], [1, 1, 1])",
    "bin_packing(2, x, [2, 2, 2])",
    "sliding_sum(18, 18, 9, x ++ x ++ x ++ x)",
  ];
  for (const call of calls) {
    const model = `${GLOBALS} array[1..3] of var int: x; constraint ${call};
      constraint exists(i in 1..2)(x = [2, 1, 3] /\\ x[i] = 1); output [show(x)];`;
    assert.deepEqual(await allSolutions(model), ["[2, 1, 3]"], call);
  }
});

Deno.test("a piecewise linear function has the values of its segments, and no others", async () => {
  const joined = "[0.0, 2.0, 3.0], [1.0, 5.0, 2.0]", apart = "[0.0, 3.0], [1.0, 4.0], [1.0, 0.0], [3.0, -1.0]";
  for (const [shape, points] of [[joined, ["0 1", "1 3", "2 5", "3 2"]], [apart, ["0 1", "1 3", "3 0", "4 -1"]]]) {
    const model = `${GLOBALS} var -1..4: x; var -1..5: y; output ["\\(x) \\(y)"];`;
    const call = `piecewise_linear(x, y, ${shape})`;
    assert.deepEqual(await allSolutions(`${model} constraint ${call};`), points);
    assert.deepEqual(await allSolutions(`${model} constraint y = piecewise_linear(x, ${shape});`), points);
    const others = await allSolutions(`${model} constraint not ${call};`);
    assert.deepEqual([...others, ...points].sort(), await allSolutions(model));
  }
});

Deno.test("a neural network applies its activation to each weighted sum", async () => {
  // The hidden neuron gets 1 * 1 - 2 * 2 + 1 = -2, and the output gets 3 times the hidden neuron, plus 7.
  const network = "[1.0, 2.0], [1, 2], [y], [4], [0.0, 0.0, 1.0, 7.0], [1.0, -2.0, 3.0], [1, 2, 3], [1, 1, 1, 3]";
  for (const [type, y] of Object.entries({ NT_RELU: 7, NT_STEP: 1, NT_LINEAR: 1 })) {
    const { solution } = await solve(`${GLOBALS} var float: y; constraint neural_net(${network}, ${type});`);
    assert.deepEqual(solution, { y }, type);
  }
});

Deno.test("a global constraint refuses faulty arguments by name", () => {
  const faults = {
    "cumulative(x, [1, 1], [1], 2)": /cumulative: .* same index set/,
    "cumulative(x, [1, -1], [1, 1], 2)": /cumulative: .* negative/,
    "disjunctive(x, [1])": /disjunctive: .* same index set/,
    "diffn(x, x, [1, 1], [1])": /diffn: .* same index set/,
    "table(x, [| 1, 2, 3 |])": /table: the columns/,
    "regular(x, 1, 2, [| 1, 2 |], 1, {1})": /regular: .* lead to states in 1\.\.1/,
    "regular(x, 1, 2, [| 1, 1 |], 2, {1})": /regular: the start state/,
    'regular(x, "1 (2")': /regular expression/,
    "mdd(x, 1, [1], 1, [1], [{1}], [0])": /mdd: .* one level to the next/,
    "not cost_mdd([x[1]], 1, [1], 2, [1, 1], [{1}, {1}], [3, 4], [0, 0], 3)": /cost_mdd: .* no value in common/,
    "global_cardinality(x, [1, 2], [1])": /global_cardinality: .* same index sets/,
    "bin_packing(3, x, [1, -1])": /bin_packing: no weight may be negative/,
    "dreachable([1], [3], 1, [true, true], [true])": /dreachable: each edge must join/,
    "var_perm_sym(x, [| 1, 1 |])": /var_perm_sym: .* permutation/,
  };
  for (const [call, message] of Object.entries(faults)) {
    assert.throws(() => compile(`${GLOBALS} array[1..2] of var 1..2: x; constraint ${call};`), message, call);
  }
});

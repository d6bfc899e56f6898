import { assertAgreement, assertShown, assertUndefined, int, optInt, SET } from "./checks.ts";

Deno.test("fixed sets combine by their members", async () => {
  await assertShown({
    "[{1, 2} union {4}, 1..5 intersect {0, 5}, 1..4 diff {2}, 1..3 symdiff 2..4]": "[{1,2,4}, 5..5, {1,3,4}, {1,4}]",
    "[{1} subset {1, 2}, {1} superset {1, 2}, {} subset {}]": "[true, false, true]",
    "[card({1, 5, 6}), card(1..infinity), card({1.0, 2.0})]": "[3, infinity, 2]",
    "array_union([{1}, {5}, {2}, {}, {9}])": "{1,2,5,9}",
    "array_intersect([1..5, 3..9, {3, 5, 7}])": "{3,5}",
    "array2set([Blue, <>, Red, Blue])": "{Red, Blue}",
    "set2array({5, 3})": "[3, 5]",
    "set_to_ranges({1, 2, 3, 5})": "[1, 3, 5, 5]",
    "set_to_sparse_inverse({2, 3, 6})[6]": "3",
    "set_to_ranges({1.0, 2.0} union 1.5..3.0)": "[1.0, 1.0, 1.5, 3.0]",
    "set_to_ranges(1.0..2.0 intersect 1.5..3.0)": "[1.5, 2.0]",
    "set_to_ranges(({5.0} union 1.0..4.0) diff ({5.0} union 2.0..3.0))": "[1.0, 2.0, 3.0, 4.0]",
    "[1.0..2.0 subset 1.0..3.0, {0.5} subset 1.0..3.0]": "[true, false]",
  });
  await assertUndefined(["array_intersect([{i} | i in empty])"]);
});

Deno.test("set variables combine as fixed sets do", async () => {
  await assertAgreement({ s: SET, t: SET }, [
    "s union t = {1, 4}",
    "card(s intersect t) = 1",
    "s diff t = {2}",
    "s symdiff {1, 2} = t",
    "s subset t",
    "s superset t union {1}",
    "array_union([s, {1}, t]) = {1, 2}",
    "array_intersect([s, 1..2, t]) = {2}",
  ]);
  await assertAgreement({ s: SET, a: int("1..3"), b: optInt("{1, 4}") }, [
    "s = array2set([a, b])",
    "s = array2set([a, 2])",
    "s = a..2",
    "card(a..(b default 0)) = card(s)",
  ]);
});

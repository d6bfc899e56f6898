// Runs library functions through whole models.

import { ModelError, solutions, solve } from "../../../mod.ts";
import { assert } from "../../assert.ts";

const COMMON = `
  enum Colour = {Red, Green, Blue, Black};
  opt int: none = <>;
  opt float: no_float = <>;
  opt bool: no_bool = <>;
  array[int] of int: empty = [];
`;

/** What `show` gives for each expression, while the model compiles. */
export async function shown(expressions: string[], declarations = "", seed = 1): Promise<string[]> {
  const traces: string[] = [], items = expressions.map((expression) => `constraint trace(show(${expression}));`);
  await solve([COMMON + declarations, ...items].join("\n"), { seed, onTrace: (text) => traces.push(text) });
  return traces;
}

/** Each key of `table` is an expression that is shown as its value. */
export async function assertShown(table: Record<string, string>, declarations = "") {
  const expressions = Object.keys(table), texts = await shown(expressions, declarations);
  assert.deepEqual(Object.fromEntries(expressions.map((expression, i) => [expression, texts[i]])), table);
}

/** An undefined value makes even its comparison with itself false. */
export function assertUndefined(expressions: string[]) {
  return assertShown(Object.fromEntries(expressions.map((expression) => [`${expression} = ${expression}`, "false"])));
}

export async function assertErrors(table: Record<string, RegExp>, declarations = "") {
  for (const [expression, message] of Object.entries(table)) {
    const isExpected = (error: unknown) => error instanceof ModelError && message.test(error.message);
    await assert.rejects(shown([expression], declarations), isExpected, expression);
  }
}

export async function allOutputs(model: string): Promise<string[]> {
  const outputs = [];
  for await (const { text } of solutions(model)) outputs.push(text.trim());
  return outputs.sort();
}

/** A variable's type-inst without `var`, and an array of all its values. */
export type Domain = [type: string, values: string];

export const int = (range: string): Domain => [range, range];
export const optInt = (range: string): Domain => [`opt ${range}`, `[<>] ++ [i | i in ${range}]`];
export const BOOL: Domain = ["bool", "[false, true]"];
export const OPT_BOOL: Domain = ["opt bool", "[<>, false, true]"];
export const SET: Domain = ["set of {1, 2, 4}", "[{}, {1}, {2}, {4}, {1, 2}, {1, 4}, {2, 4}, {1, 2, 4}]"];

/**
 * Each condition has the same truth table on variables as on parameters: when it must hold, when it must not, and when
 * it is reified in a positive, negative or mixed context.
 */
export async function assertAgreement(domains: Record<string, Domain>, conditions: string[]) {
  const names = Object.keys(domains), row = names.map((name) => `\\(${name})`).join(" ");
  const variables = COMMON + names.map((name) => `var ${domains[name][0]}: ${name};`).join("");
  const generators = names.map((name) => `${name} in ${domains[name][1]}`).join(", ");
  for (const condition of conditions) {
    const [table] = await allOutputs(`${COMMON} output ["${row} \\(${condition})\\n" | ${generators}];`);
    const rows = table.split("\n").sort();
    const where = (truth: boolean) => rows.filter((line) => line.endsWith(` ${truth}`));
    const relaxed = (truth: boolean) => where(truth).map((line) => line.replace(/\w+$/, String(!truth)));
    const contexts: [string, string[]][] = [
      ["flag /\\ (#)", where(true)],
      ["not flag /\\ not (#)", where(false)],
      ["flag <-> (#)", rows],
      ["flag -> (#)", [...rows, ...relaxed(true)].sort()],
      ["(#) -> flag", [...rows, ...relaxed(false)].sort()],
    ];
    for (const [context, expected] of contexts) {
      const constraint = context.replace("#", () => condition);
      const found = await allOutputs(
        `${variables} var bool: flag; constraint ${constraint}; output ["${row} \\(flag)"];`,
      );
      assert.deepEqual({ constraint, rows: found }, { constraint, rows: expected });
    }
  }
}

// A flat model as short lines of text, for assertions on its shape. Variables have their outputs' names, and the others
// are `_1`, `_2`, … in order. Constants stand as their values.

import { BOOL_VARIABLE, type FlatModel, FLOAT_VARIABLE, SET_VARIABLE } from "../../src/flat/model.ts";
import { readArguments } from "../../src/flat/reading.ts";
import { IntSet } from "../../src/values/int_set.ts";

const COMPARISONS = { le: "<=", lt: "<", eq: "=", ne: "!=" };

function showSet({ ranges }: IntSet): string {
  const parts = [];
  for (let i = 0; i < ranges.length; i += 2) {
    parts.push(ranges[i] === ranges[i + 1] ? ranges[i] : `${ranges[i]}..${ranges[i + 1]}`);
  }
  return `{${parts}}`;
}

function namer({ variables: { count, kind, lower, upper, domain, required }, outputs }: FlatModel) {
  const names = [], negate = (name) => name.startsWith("!") ? name.slice(1) : `!${name}`;
  for (let variable = 1; variable < count; variable++) {
    if (kind[variable] !== SET_VARIABLE) {
      if (lower[variable] === upper[variable]) names[variable] = `${lower[variable]}`;
    } else if (required.get(variable).equals(domain[variable])) names[variable] = showSet(domain[variable]);
  }
  for (const { name, bounds, refs } of outputs) {
    refs.forEach((ref, i) => names[ref >> 1] ??= `${ref & 1 ? "!" : ""}${name}${bounds.length ? `[${i + 1}]` : ""}`);
  }
  for (let variable = 1, next = 1; variable < count; variable++) names[variable] ??= `_${next++}`;
  return (ref) => ref < 2 ? `${ref === 0}` : ref & 1 ? negate(names[ref >> 1]) : names[ref >> 1];
}

function showRelation(model: FlatModel, constraint: number, nameOf): string {
  const { name, parameters } = model.operators[model.constraints.operator[constraint]];
  const args = readArguments(model, constraint), comparison = COMPARISONS[name.replace(/^(linear|float)_/, "")];
  if (comparison) {
    const terms = args[0].map((a, i) =>
      `${a < 0 ? "-" : "+"} ${Math.abs(a) === 1 ? "" : `${Math.abs(a)}*`}${nameOf(args[1][i])}`
    );
    return `${terms.join(" ").replace(/^\+ /, "").replace(/^- /, "-")} ${comparison} ${args[2]}`;
  }
  const show = (argument, parameter) =>
    argument instanceof IntSet
      ? showSet(argument)
      : Array.isArray(argument)
      ? `[${argument.map((element) => show(element, parameter)).join(", ")}]`
      : /Value|Set/.test(parameter)
      ? argument
      : nameOf(argument);
  return `${name}(${args.map((argument, i) => show(argument, parameters[i])).join(", ")})`;
}

/** One line for each constraint, such as `x + 2*y <= 5`, `b <-> x - y = 0` or `_1 -> or([a, !b])`. */
export function renderConstraints(model: FlatModel): string[] {
  if (model.inconsistent) return ["false"];
  const nameOf = namer(model), { count, control, half } = model.constraints;
  return Array.from({ length: count }, (_, constraint) => {
    const prefix = control[constraint] === 0
      ? ""
      : `${nameOf(control[constraint])} ${half[constraint] ? "->" : "<->"} `;
    return prefix + showRelation(model, constraint, nameOf);
  });
}

/** The domain of each variable that is not a constant, by its name: `bool`, `{1..3,5}`, `0.5..2` or `set of {1..3}`. */
export function renderDomains(model: FlatModel): Record<string, string> {
  const nameOf = namer(model), { count, kind, lower, upper, domain } = model.variables, domains = {};
  for (let variable = 1; variable < count; variable++) {
    const name = nameOf(2 * variable).replace("!", "");
    if (/^[-{\d]/.test(name)) continue;
    const values = showSet(domain[variable] ?? IntSet.range(lower[variable], upper[variable]));
    const special = {
      [BOOL_VARIABLE]: "bool",
      [FLOAT_VARIABLE]: values.slice(1, -1),
      [SET_VARIABLE]: `set of ${values}`,
    };
    domains[name] = special[kind[variable]] ?? values;
  }
  return domains;
}

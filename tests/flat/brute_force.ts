// Enumerates the solutions of a small flat model by backtracking, with the solution checker as the only reasoning.

import { Checker } from "../../src/flat/check.ts";
import { findRefs, layoutOf } from "../../src/flat/layout.ts";
import { type Assignment, type FlatModel, FLOAT_VARIABLE, SET_VARIABLE, valueOf } from "../../src/flat/model.ts";
import { LiteralStack } from "../../src/flat/stacks.ts";
import { IntSet } from "../../src/values/int_set.ts";

/** Floats take only the multiples of this. */
export const FLOAT_STEP = 0.5;

export function subsetsOf(set: IntSet): IntSet[] {
  return set.values()
    .reduce((subsets, member) => subsets.flatMap((subset) => [subset, [...subset, member]]), [[]] as number[][])
    .map((members) => IntSet.of(members));
}

export function floatsBetween(lower: number, upper: number): number[] {
  return IntSet.range(Math.ceil(lower / FLOAT_STEP), Math.floor(upper / FLOAT_STEP)).values().map((n) =>
    n * FLOAT_STEP
  );
}

function candidates({ variables: { kind, lower, upper, domain } }: FlatModel, variable: number): (number | IntSet)[] {
  if (kind[variable] === SET_VARIABLE) return subsetsOf(domain[variable]!);
  if (!Number.isFinite(upper[variable] - lower[variable])) throw new Error(`variable ${variable} is unbounded`);
  if (lower[variable] === upper[variable]) return [lower[variable]];
  if (kind[variable] === FLOAT_VARIABLE) return floatsBetween(lower[variable], upper[variable]);
  return (domain[variable] ?? IntSet.range(lower[variable], upper[variable])).values();
}

/** Calls `visit` with each solution, in one assignment that it reuses. */
export function forEachSolution(model: FlatModel, visit: (assignment: Assignment) => void): void {
  if (model.inconsistent) return;
  const { variables, constraints } = model, places = new LiteralStack();
  const assignment = { numbers: new Float64Array(variables.count), sets: new Map() };
  const checker = new Checker(model, assignment);
  const values = Array.from({ length: variables.count }, (_, variable) => candidates(model, variable));
  // Each constraint is checked as soon as its last unfixed variable has a value.
  const due = values.map(() => [] as number[]);
  for (let constraint = 0; constraint < constraints.count; constraint++) {
    const layout = layoutOf(model.operators[constraints.operator[constraint]]);
    findRefs(layout, constraints.pool, constraints.start[constraint], places);
    const refs = Array.from(places.refs.subarray(0, places.length), (at) => constraints.pool[at]);
    const open = [...refs, constraints.control[constraint]].map((ref) => ref >> 1).filter((v) => values[v].length > 1);
    due[Math.max(0, ...open)].push(constraint);
  }
  const assign = (variable: number, value: number | IntSet) => {
    if (value instanceof IntSet) assignment.sets.set(variable, value);
    else assignment.numbers[variable] = value;
  };
  const extend = (variable: number) => {
    if (variable === variables.count) return visit(assignment);
    for (const value of values[variable]) {
      assign(variable, value);
      if (checker.isInDomain(variable) && due[variable].every((c) => checker.isSatisfied(c))) extend(variable + 1);
    }
  };
  values.forEach(([value], variable) => assign(variable, value));
  extend(0);
}

/** A solution as one string: values with spaces between them, Booleans as 0 and 1, and sets as `{1,2}`. */
export const solutionText = (values: (number | IntSet)[]): string =>
  values.map((value) => value instanceof IntSet ? `{${value.values()}}` : value).join(" ");

/** The different values that the outputs can take together, sorted. */
export function solutionsOf(model: FlatModel): string[] {
  const found = new Set<string>();
  forEachSolution(model, (assignment) => {
    found.add(
      solutionText(
        model.outputs.flatMap(({ kind, refs }) =>
          refs.map((ref) => kind === "set" ? assignment.sets.get(ref >> 1)! : valueOf(assignment, ref))
        ),
      ),
    );
  });
  return [...found].sort();
}

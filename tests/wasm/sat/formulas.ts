// Seeded formulas for the SAT and MaxSAT tests, as lists of DIMACS clauses, and ways to judge answers to them.

import { Formula, fromDimacs } from "../../../src/encode/formula.ts";

export const many = (count, make) => Array.from({ length: count }, (_, i) => make(i));

export function randomClause(random, variables, size) {
  return many(size, () => random(1, variables) * (random(0, 1) ? 1 : -1));
}

/** One more pigeon than holes, on the variables after `base`. */
export function pigeonhole(holes, base = 0) {
  const sits = (pigeon, hole) => base + 1 + pigeon * holes + hole;
  return many(holes + 1, (pigeon) => [
    many(holes, (hole) => sits(pigeon, hole)),
    ...many(pigeon, (other) => many(holes, (hole) => [-sits(pigeon, hole), -sits(other, hole)])).flat(),
  ]).flat();
}

/** The clauses of a random gate, of the kinds that simplification looks for, on earlier variables. */
export function randomGate(random, output, inputs = output - 1) {
  const [a, b, c] = randomClause(random, inputs, 3);
  const choice = (then, otherwise) =>
    [[-a, then], [a, otherwise]].flatMap(([unless, value]) => [[unless, -value, output], [unless, value, -output]]);
  return [
    [[-output, a], [output, -a]],
    [[-output, a], [-output, b], [output, -a, -b]],
    [[output, a], [output, b], [output, c], [-output, -a, -b, -c]],
    choice(b, c),
    choice(b, -b),
  ][random(0, 4)];
}

/** Random clauses over inputs and gates, near the threshold: most take some thousands of conflicts. */
export function hardFormula(random, inputs) {
  const gates = many(inputs, (i) => randomGate(random, inputs + i + 1, inputs + (i >> 2))).flat();
  const distinct = () => randomClause(random, random(0, 7) ? inputs : 2 * inputs, 3);
  return [...gates, ...many(Math.round(4.15 * inputs), distinct)];
}

export function formulaOf(hard, soft = []) {
  const formula = new Formula();
  for (const clause of hard) addClause(formula, clause);
  for (const [weight, clause] of soft) {
    addClause(formula, clause, formula.soft);
    formula.weights.push(weight);
  }
  return formula;
}

export function addClause(formula, clause, list = formula.hard) {
  formula.variableCount = Math.max(formula.variableCount, ...clause.map(Math.abs));
  list.add(clause.map(fromDimacs));
}

export function dimacsOf(clauses) {
  const variables = clauses.reduce((most, clause) => Math.max(most, ...clause.map(Math.abs)), 0);
  return `p cnf ${variables} ${clauses.length}\n${clauses.map((clause) => `${[...clause, 0].join(" ")}\n`).join("")}`;
}

/** Bit `v - 1` of an assignment is variable `v`. */
export const holdsIn = (bits, clause) =>
  clause.some((literal) => (bits >> Math.abs(literal) - 1 & 1) === +(literal > 0));

export function solutionsOf(variables, clauses) {
  return many(2 ** variables, (bits) => bits).filter((bits) => clauses.every((clause) => holdsIn(bits, clause)));
}

/** Steps until there is news. */
export function settle(solver, budget = 20_000) {
  let progress;
  while ((progress = solver.step(budget)) === "working");
  return progress;
}

// The objective as soft clauses. If it is a sum, each term gets its own, which gives a core-guided search far more to
// work with than the total would.

import type { FlatModel } from "../../flat/model.ts";
import { LINEAR_EQ } from "../../flat/operators.ts";
import { readArguments } from "../../flat/reading.ts";
import { not, type Ref, TRUE } from "../../flat/ref.ts";
import { type Formula, type Literal, MOST_WEIGHT } from "../formula.ts";
import type { Integer } from "./integer.ts";

/** `constant + Σ coefficient · ref`. */
interface Expression {
  readonly constant: bigint;
  readonly terms: readonly (readonly [coefficient: bigint, ref: Ref])[];
}

/** Returns what must be added to the broken clauses' weight to give the objective, negated if it is maximised. */
export function addSoftClauses(model: FlatModel, formula: Formula, integerOf: (ref: Ref) => Integer): bigint {
  const sign = model.goal === "maximize" ? -1n : 1n, definition = definitionOf(model, sign);
  const spread = definition?.terms.reduce((sum, [coefficient, ref]) => {
    const { min, max } = integerOf(ref);
    return sum + (coefficient < 0n ? -coefficient : coefficient) * (BigInt(max) - BigInt(min));
  }, 0n);
  // Bits can weigh twice as much as their integer's range.
  const { constant, terms } = definition && 2n * spread! <= MOST_WEIGHT
    ? definition
    : { constant: 0n, terms: [[sign, model.objective] as const] };
  let offset = constant;
  const charge = (weight: bigint, literal: Literal): void => {
    if (weight < 0n) offset += weight;
    formula.soft.add([weight < 0n ? literal : not(literal)]);
    formula.weights.push(weight < 0n ? -weight : weight);
  };
  for (const [coefficient, ref] of terms) {
    const integer = integerOf(ref);
    integer.settle(true);
    const sum = integer.asSum();
    offset += coefficient * sum.constant;
    for (const [weight, literal] of sum.terms) charge(coefficient * weight, literal);
  }
  return offset;
}

/** `sign · objective` as a sum, from an equation in which the objective has a coefficient of 1 or -1. */
function definitionOf(model: FlatModel, sign: bigint): Expression | undefined {
  const { constraints, objective } = model;
  for (let constraint = 0; constraint < constraints.count; constraint++) {
    if (constraints.operator[constraint] !== LINEAR_EQ || constraints.control[constraint] !== TRUE) continue;
    const [coefficients, refs, constant] = readArguments(model, constraint) as [number[], Ref[], number];
    const own = coefficients[refs.indexOf(objective)];
    if (Math.abs(own) !== 1) continue;
    const scale = sign * BigInt(own);
    const terms = refs.flatMap((ref, i) => ref === objective ? [] : [[-scale * BigInt(coefficients[i]), ref] as const]);
    return { constant: scale * BigInt(constant), terms };
  }
}

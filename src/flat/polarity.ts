// Finds the reifications that need only one direction. If the rest of the model can only gain from a literal being
// true, then `literal → constraint` is enough: setting the literal to the constraint's truth repairs any solution.
// Needs flow from users to definitions in topological order, so definitions that depend on each other stay whole.

import type { FlatBuilder } from "./builder.ts";
import { DEAD } from "./layout.ts";
import { FLOAT_LE, FLOAT_LT, LINEAR_LE, OR } from "./operators.ts";
import { type Ref, TRUE } from "./ref.ts";

/** Some constraint may be helped by the variable, or by the literal, being true; by its being false. */
export const WANTED_TRUE = 1;
export const WANTED_FALSE = 2;
const WANTED_BOTH = WANTED_TRUE | WANTED_FALSE;

const reversed = (wanted: number): number => wanted === WANTED_BOTH || wanted === 0 ? wanted : wanted ^ WANTED_BOTH;

/** By constraint, which values of its control the rest of the model wants; zero where that is not known. */
export function findPolarities(builder: FlatBuilder, kept: readonly Ref[]): Uint8Array {
  const { constraints, variables } = builder, { pool, control } = constraints;
  const polarity = new Uint8Array(constraints.count), wanted = new Uint8Array(variables.count);
  const waiting = new Int32Array(variables.count);
  const definition = soleReifications(builder, waiting),
    ready: number[] = [];
  for (const ref of kept) wanted[variables.resolve(ref) >> 1] = WANTED_BOTH;

  /** Passes on to a constraint's variables which of its truth values are wanted. */
  const spread = (constraint: number, truths: number): void => {
    const operator = constraints.operator[constraint], at = constraints.start[constraint];
    const { refs: places, length } = constraints.placesOf(constraint);
    const isInequality = operator === LINEAR_LE || operator === FLOAT_LE || operator === FLOAT_LT;
    for (let i = 0; i < length; i++) {
      const ref = pool[places[i]] | 0, variable = ref >> 1;
      if (definition[variable] <= 0) continue;
      const isHelpful = operator === OR ? (ref & 1) === 0 : pool[at + 1 + i] < 0;
      wanted[variable] |= operator !== OR && !isInequality ? WANTED_BOTH : isHelpful ? truths : reversed(truths);
      if (--waiting[variable] === 0) ready.push(definition[variable] - 1);
    }
  };

  for (let variable = 1; variable < variables.count; variable++) {
    if (definition[variable] > 0 && waiting[variable] === 0) ready.push(definition[variable] - 1);
  }
  for (let constraint = 0; constraint < constraints.count; constraint++) {
    const literal = control[constraint];
    if (constraints.operator[constraint] === DEAD || definition[literal >> 1] > 0) continue;
    spread(constraint, literal >> 1 !== 0 ? WANTED_BOTH : literal === TRUE ? WANTED_TRUE : WANTED_FALSE);
  }
  while (ready.length > 0) {
    const constraint = ready.pop()!, literal = control[constraint];
    polarity[constraint] = literal & 1 ? reversed(wanted[literal >> 1]) : wanted[literal >> 1];
    spread(constraint, polarity[constraint] || WANTED_BOTH);
  }
  return polarity;
}

/**
 * By variable, the index plus one of the only constraint that it controls; -1 if there are several. Also counts each
 * variable's uses as an argument.
 */
function soleReifications({ constraints, variables }: FlatBuilder, uses: Int32Array): Int32Array {
  const definition = new Int32Array(variables.count);
  for (let constraint = 0; constraint < constraints.count; constraint++) {
    if (constraints.operator[constraint] === DEAD) continue;
    const variable = constraints.control[constraint] >> 1, { refs: places, length } = constraints.placesOf(constraint);
    if (variable !== 0) definition[variable] = definition[variable] === 0 ? constraint + 1 : -1;
    for (let i = 0; i < length; i++) uses[constraints.pool[places[i]] >> 1]++;
  }
  return definition;
}

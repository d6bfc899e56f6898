// Decides whether values that a kernel proposes are a solution, and rules out the solutions already given.

import type { Linearised } from "../../encode/linear/mod.ts";
import type { Program } from "../../encode/linear/program.ts";
import { checkSolution } from "../../flat/check.ts";
import { type FlatModel, valueOf } from "../../flat/model.ts";
import { not, type Ref, variableOf } from "../../flat/ref.ts";
import { isNear, NOISE } from "../../flat/rounding.ts";

/** When enumerating, floats are the same unless they differ by this part of their size, or of one if that is more. */
const RESOLUTION = 1e-4;
/** A strict row must hold by this many times the worst error of the others, or it may owe its truth to that error. */
const SAFETY = 10;

const NO_SETS = new Map();

/** The values, cleared of rounding noise if they can be; or nothing, if they are no solution of `original`. */
export function vet(original: FlatModel, linearised: Linearised, proposed: Float64Array): Float64Array | undefined {
  const { program } = linearised;
  const confined = Float64Array.from(
    program.lower,
    (lower, i) => Math.min(Math.max(proposed[i], lower), program.upper[i]) + 0,
  );
  return [confined.map(tidied), confined].find((values) =>
    isClearlyStrict(program, values) && checkSolution(original, linearised.restore(values)) === undefined
  );
}

function tidied(value: number): number {
  if (Number.isInteger(value)) return value;
  const short = Number(value.toPrecision(10));
  return isNear(value, short) ? short : value;
}

function isClearlyStrict({ rows }: Program, numbers: Float64Array): boolean {
  let leastSlack = Infinity, worstError = 0;
  for (const { terms, sense, bound, condition } of rows) {
    if (valueOf({ numbers, sets: NO_SETS }, condition) === 0) continue;
    let excess = -bound, size = 0;
    for (const [coefficient, ref] of terms) {
      excess += coefficient * numbers[variableOf(ref)];
      size += Math.abs(coefficient * numbers[variableOf(ref)]);
    }
    if (sense === "<") leastSlack = Math.min(leastSlack, -excess - NOISE * size);
    else worstError = Math.max(worstError, (sense === "=" ? Math.abs(excess) : excess) - NOISE * size);
  }
  return leastSlack > SAFETY * worstError;
}

/** Requires some output to differ from its value here. */
export function exclude({ model, program, indicators }: Linearised, values: Float64Array): void {
  const outputs = new Set(model.outputs.flatMap(({ refs }) => refs.map((ref) => ref & ~1)));
  program.clause([...outputs].flatMap((x): Ref[] => {
    const value = values[variableOf(x)], distance = RESOLUTION * Math.max(1, Math.abs(value));
    if (program.isInteger[variableOf(x)]) return [not(indicators.equals(x, value))];
    return [program.witness([[1, x]], value - distance), program.witness([[-1, x]], -value - distance)];
  }));
}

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
/** Rounding noise counts as an error of at most this, or one huge value would make each strict row doubtful. */
const MOST_NOISE = 1e-10;

/** The values, cleared of rounding noise if they can be; or nothing, if they are no solution of `original`. */
export function vet(original: FlatModel, linearised: Linearised, proposed: Float64Array): Float64Array | undefined {
  const { program } = linearised, raw = confined(program, proposed), rawErrors = errorsAt(program, raw);
  const tidy = confined(program, tidied(program, raw)), tidyErrors = errorsAt(program, tidy);
  const isSolution = (values: Float64Array, errors: number[]): boolean =>
    isClearlyStrict(program, values, errors) && checkSolution(original, linearised.restore(values)) === undefined;
  if (tidyErrors.every((error, row) => error <= 0 || rawErrors[row] > 0) && isSolution(tidy, tidyErrors)) return tidy;
  return isSolution(raw, rawErrors) ? raw : undefined;
}

function confined({ lower, upper }: Program, values: Float64Array): Float64Array {
  return Float64Array.from(lower, (least, i) => Math.min(Math.max(values[i], least), upper[i]) + 0);
}

/** A tiny value on a curve is kept, since no row would show that it was meant. */
function tidied({ curves }: Program, values: Float64Array): Float64Array {
  const curved = new Set(curves.flatMap(({ x, y, result }) => [x, y, result].map(variableOf)));
  return values.map((value, column) => {
    if (Number.isInteger(value)) return value;
    const short = Number(value.toPrecision(10));
    return Math.abs(value) < NOISE && !curved.has(column) ? 0 : isNear(value, short) ? short : value;
  });
}

/** By row, how far it is from holding, beyond rounding. That is negative for one that holds with room to spare. */
function errorsAt({ rows }: Program, numbers: Float64Array): number[] {
  const assignment = { numbers, sets: new Map() };
  return rows.map(({ terms, sense, bound, condition }) => {
    if (valueOf(assignment, condition) === 0) return -Infinity;
    let excess = -bound, size = 0;
    for (const [coefficient, ref] of terms) {
      excess += coefficient * numbers[variableOf(ref)];
      size += Math.abs(coefficient * numbers[variableOf(ref)]);
    }
    return sense === "<" ? excess + NOISE * size : (sense === "=" ? Math.abs(excess) : excess) - NOISE * size;
  });
}

/** Noise can reach a small value from the largest one, by cancellation. */
function isClearlyStrict({ rows, curves }: Program, values: Float64Array, errors: readonly number[]): boolean {
  const largest = values.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  let worst = errors.reduce((most, error) => Math.max(most, error), Math.min(NOISE * largest, MOST_NOISE));
  for (const curve of curves) {
    const [x, y, result] = [curve.x, curve.y, curve.result].map((ref) => values[variableOf(ref)]);
    const height = curve.shape === "product" ? x * y : curve.shape === "exp" ? Math.exp(x) : Math.sin(x);
    worst = Math.max(worst, Math.abs(height - result) - NOISE * Math.abs(result));
  }
  return rows.every(({ sense }, row) => sense !== "<" || -errors[row] > SAFETY * worst);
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

// Reduces the real functions to rows and three curves: the product, the exponential and the sine. An inverse function
// is its forward function read backwards, on the principal branch.

import { type Ref, TRUE } from "../../flat/ref.ts";
import { raise } from "./powers.ts";
import { difference, type Program, type Term } from "./program.ts";

/** Requires `y = f(x)`. */
type Graph = (program: Program, x: Ref, y: Ref) => void;

const newReal = (program: Program, lower = -Infinity, upper = Infinity): Ref => program.newColumn(lower, upper, false);

function exp(program: Program, exponent: readonly Term[], result = newReal(program, 0)): Ref {
  const x = program.define(exponent);
  program.curve("exp", x, x, result);
  return result;
}

function sine(program: Program, angle: readonly Term[], result = newReal(program, -1, 1)): Ref {
  const x = program.define(angle);
  program.curve("sine", x, x, result);
  return result;
}

const exponential = (base: number): Graph => (program, x, y) => {
  exp(program, [[Math.log(base), x]], y);
  // No curve can tell the exponential of a very negative number from zero.
  if (program.lowerOf(y) <= 0) program.post([[1, y]], ">", 0);
};
const hyperbolic = (sign: number): Graph => (program, x, y) =>
  program.post([[1, exp(program, [[1, x]])], [sign, exp(program, [[-1, x]])], [-2, y]], "=", 0);

const square: Graph = (program, x, y) => program.multiply(x, x, y);
const sin: Graph = (program, x, y) => sine(program, [[1, x]], y);
const cos: Graph = (program, x, y) => sine(program, [[1, x], [Math.PI / 2, TRUE]], y);
const tan: Graph = (program, x, y) =>
  program.multiply(y, sine(program, [[1, x], [Math.PI / 2, TRUE]]), sine(program, [[1, x]]));
/** `(1 - y) · (exp(2x) + 1) = 2`. */
const tanh: Graph = (program, x, y) => {
  const gap = program.define([[1, TRUE], [-1, y]]), sum = program.define([[1, exp(program, [[2, x]])], [1, TRUE]]);
  program.multiply(gap, sum, newReal(program, 2, 2));
};

const inverse = (graph: Graph, lower = -Infinity, upper = Infinity): Graph => (program, x, y) => {
  if (lower > -Infinity) program.post([[1, y]], ">=", lower);
  if (upper < Infinity) program.post([[1, y]], "<=", upper);
  graph(program, y, x);
};

/** By the name of the native predicate. */
export const realFunctions = (): Record<string, Graph> => ({
  float_sqrt: inverse(square, 0),
  float_exp: (program, x, y) => exp(program, [[1, x]], y),
  float_ln: inverse(exponential(Math.E)),
  float_log2: inverse(exponential(2)),
  float_log10: inverse(exponential(10)),
  float_sin: sin,
  float_cos: cos,
  float_tan: tan,
  float_asin: inverse(sin, -Math.PI / 2, Math.PI / 2),
  float_acos: inverse(cos, 0, Math.PI),
  float_atan: inverse(tan, -Math.PI / 2, Math.PI / 2),
  float_sinh: hyperbolic(-1),
  float_cosh: hyperbolic(1),
  float_tanh: tanh,
  float_asinh: inverse(hyperbolic(-1)),
  float_acosh: inverse(hyperbolic(1), 0),
  float_atanh: inverse(tanh),
});

export function quotient(program: Program, dividend: Ref, divisor: Ref, result: Ref): void {
  program.multiply(result, divisor, dividend);
  if (program.lowerOf(dividend) <= 0 && program.upperOf(dividend) >= 0) program.differ([[1, divisor]], 0);
}

export function realPower(program: Program, base: Ref, exponent: Ref, result: Ref): void {
  const fixed = program.isFixed(exponent) ? program.lowerOf(exponent) : undefined;
  if (fixed === 0) return program.post([[1, result]], "=", 1);
  if (fixed !== undefined && Number.isInteger(fixed)) {
    const power = raise(program, base, Math.abs(fixed));
    return fixed > 0 ? program.post(difference(power, result), "=", 0) : quotient(program, TRUE, power, result);
  }
  // Away from zero the power is ±exp(exponent · ln |base|), and a negative base needs a whole exponent.
  const lower = program.lowerOf(base), logarithm = newReal(program), size = exp(program, [[1, logarithm]]);
  const power = exp(program, [[1, program.multiply(exponent, logarithm)]]);
  const [isPositive, isZero, isNegative] = program.choice(lower > 0 ? 1 : lower === 0 || fixed !== undefined ? 2 : 3);
  program.post(difference(base, size), "=", 0, isPositive);
  program.post([[1, base]], ">", 0, isPositive);
  program.post(difference(result, power), "=", 0, isPositive);
  if (isZero === undefined) return;
  for (const ref of [base, logarithm]) program.post([[1, ref]], "=", 0, isZero);
  const [vanishes, isEmptyProduct] = program.choice(2, isZero);
  program.post([[1, exponent]], ">", 0, vanishes);
  program.post([[1, exponent]], "=", 0, isEmptyProduct);
  program.post(difference(result, isEmptyProduct), "=", 0, isZero);
  if (isNegative === undefined) return;
  const half = program.newColumn(
    Math.floor(program.lowerOf(exponent) / 2),
    Math.floor(program.upperOf(exponent) / 2),
    true,
  );
  program.post([[1, base], [1, size]], "=", 0, isNegative);
  program.post([[1, base]], "<", 0, isNegative);
  program.choice(2, isNegative).forEach((literal, parity) => {
    program.post([[1, exponent], [-2, half]], "=", parity, literal);
    program.post([[1, result], [2 * parity - 1, power]], "=", 0, literal);
  });
}

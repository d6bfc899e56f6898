// Narrows a box by one curve: the result to the image of the arguments, and each argument to the hull of its preimage.

import { Box } from "./box";
import { down, ROUNDING, times, up } from "./rounding";
import { Curve, Shape } from "./system";

const TURN: f64 = 2 * Math.PI;
/** Past this, the rounding of an angle is too large a part of a turn. */
const LARGEST_ANGLE: f64 = 1e12;

/** The hull of the pieces of a preimage that meet their column's interval. */
let hullLower: f64 = Infinity, hullUpper: f64 = -Infinity;

function addPiece(box: Box, column: i32, lower: f64, upper: f64): void {
  lower = max(down(lower), box.lower[column]);
  upper = min(up(upper), box.upper[column]);
  if (lower > upper) return;
  hullLower = min(hullLower, lower);
  hullUpper = max(hullUpper, upper);
}

function narrowToHull(box: Box, column: i32): void {
  box.narrow(column, hullLower, hullUpper);
  hullLower = Infinity;
  hullUpper = -Infinity;
}

export function narrowByCurve(box: Box, curve: Curve): void {
  if (curve.shape == Shape.Exp) narrowExp(box, curve.x, curve.result);
  else if (curve.shape == Shape.Sine) narrowSine(box, curve.x, curve.result);
  else if (curve.x == curve.y) narrowSquare(box, curve.x, curve.result);
  else narrowProduct(box, curve.x, curve.y, curve.result);
}

function narrowProduct(box: Box, x: i32, y: i32, result: i32): void {
  const a = times(box.lower[x], box.lower[y]), b = times(box.lower[x], box.upper[y]);
  const c = times(box.upper[x], box.lower[y]), d = times(box.upper[x], box.upper[y]);
  box.narrow(result, down(min(min(a, b), min(c, d))), up(max(max(a, b), max(c, d))));
  narrowFactor(box, x, y, result);
  narrowFactor(box, y, x, result);
}

/** Divides by the positive and the negative part of the other factor in turn, since zero may lie between them. */
function narrowFactor(box: Box, factor: i32, other: i32, product: i32): void {
  const lower = box.lower[product], upper = box.upper[product], least = box.lower[other], most = box.upper[other];
  if (lower <= 0 && upper >= 0 && least <= 0 && most >= 0) return;
  if (most > 0) addQuotient(box, factor, lower, upper, max(least, 0), most);
  if (least < 0) addQuotient(box, factor, -upper, -lower, max(-most, 0), -least);
  narrowToHull(box, factor);
}

function addQuotient(box: Box, column: i32, lower: f64, upper: f64, least: f64, most: f64): void {
  addPiece(box, column, lower / (lower >= 0 ? most : least), upper / (upper <= 0 ? most : least));
}

function narrowSquare(box: Box, x: i32, result: i32): void {
  const least = max(max(box.lower[x], -box.upper[x]), 0), most = max(-box.lower[x], box.upper[x]);
  box.narrow(result, down(least * least), up(most * most));
  if (box.isEmpty) return;
  const inner = sqrt(box.lower[result]), outer = sqrt(box.upper[result]);
  addPiece(box, x, -outer, -inner);
  addPiece(box, x, inner, outer);
  narrowToHull(box, x);
}

function narrowExp(box: Box, x: i32, result: i32): void {
  box.narrow(result, down(Math.exp(box.lower[x])), max(up(Math.exp(box.upper[x])), f64.MIN_NORMAL_VALUE));
  if (box.isEmpty) return;
  box.narrow(x, down(Math.log(down(box.lower[result]))), up(Math.log(up(box.upper[result]))));
}

function narrowSine(box: Box, x: i32, result: i32): void {
  const size = max(-box.lower[x], box.upper[x]);
  if (size > LARGEST_ANGLE) return box.narrow(result, -1, 1);
  const error = ROUNDING * size, lower = box.lower[x] - error, upper = box.upper[x] + error;
  const first = Math.sin(lower), last = Math.sin(upper);
  const hasTrough = passes(lower, upper, -Math.PI / 2), hasPeak = passes(lower, upper, Math.PI / 2);
  box.narrow(result, hasTrough ? -1 : down(min(first, last)), hasPeak ? 1 : up(max(first, last)));
  if (box.isEmpty) return;
  const from = Math.asin(max(down(box.lower[result]), -1)), to = Math.asin(min(up(box.upper[result]), 1));
  // Only the turns around the two ends can bound the hull.
  for (let k = 0; k < 6; k++) {
    const start = TURN * (floor((k < 3 ? lower : upper) / TURN) + <f64>(k % 3 - 1)), slack = ROUNDING * (size + TURN);
    addPiece(box, x, start + from - slack, start + to + slack);
    addPiece(box, x, start + Math.PI - to - slack, start + Math.PI - from + slack);
  }
  narrowToHull(box, x);
}

/** Whether the interval has `angle` plus some number of turns. */
@inline function passes(lower: f64, upper: f64, angle: f64): bool {
  return ceil((lower - angle) / TURN) <= (upper - angle) / TURN;
}

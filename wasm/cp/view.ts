// What propagators see of an integer: `scale · side + offset`, with a positive scale.

import { Literal } from "../sat/literal";
import { isAssigned, isTrue } from "../sat/trail";
import { ceilDivide } from "./arithmetic";
import { indicatorOf, newDense } from "./dense";
import { Side } from "./integer";

@unmanaged export class View {
  negated: View = changetype<View>(0);

  constructor(public scale: i64, public offset: i64, public side: Side, public upperSide: Side) {}

  @inline get lower(): i64 {
    return this.offset + this.scale * this.side.lower;
  }

  @inline get upper(): i64 {
    return this.offset - this.scale * this.upperSide.lower;
  }

  @inline get isFixed(): bool {
    return this.side.lower == -this.upperSide.lower;
  }

  /** The true literal that states `lower`. */
  @inline get lowerLiteral(): Literal {
    return this.side.literal;
  }

  /** The true literal that states `upper`. */
  @inline get upperLiteral(): Literal {
    return this.upperSide.literal;
  }

  @inline get rootLower(): i64 {
    return this.fromSide(this.side.rootLower);
  }

  /** The lower bound before trail position `position` was filled. */
  @inline lowerAt(position: i32): i64 {
    return this.fromSide(this.side.lowerAt(position));
  }

  @inline upperAt(position: i32): i64 {
    return this.offset - this.scale * this.upperSide.lowerAt(position);
  }

  /** Its value in the best solution so far. */
  @inline get best(): i64 {
    return this.fromSide(this.side.best);
  }

  @inline fromSide(value: i64): i64 {
    return this.offset + this.scale * value;
  }

  /** The side's bound that makes the view at least `value`. */
  @inline toSide(value: i64): i64 {
    return ceilDivide(value - this.offset, this.scale);
  }

  /** `factor · this + addend`; the factor is not 0. */
  transformed(factor: i64, addend: i64): View {
    if (factor < 0) return this.negated.transformed(-factor, addend);
    return factor == 1 && addend == 0 ? this : newView(this.side, factor * this.scale, factor * this.offset + addend);
  }
}

export function newView(side: Side, scale: i64 = 1, offset: i64 = 0): View {
  const view = new View(scale, offset, side, side.opposite), negated = new View(scale, -offset, side.opposite, side);
  view.negated = negated;
  negated.negated = view;
  return view;
}

export function constantView(value: i64): View {
  return newView(newDense(value, value, false));
}

/** 1 if the literal is true, and else 0. Only at level 0. */
export function booleanView(literal: Literal): View {
  if (isAssigned(literal)) return constantView(i64(isTrue(literal)));
  const side = indicatorOf(literal);
  return newView(side, 1, -side.first);
}

// The variables of the linear relaxation. Each is an integer or a literal.

import { Vector } from "../../base/vector";
import { Literal, NO_LITERAL, not, positive, TRUE, variableOf } from "../../sat/literal";
import { isFact, isFalse, isTrue } from "../../sat/trail";
import { denseValue } from "../dense";
import { Side } from "../integer";
import { booleanView, newView, View } from "../view";

@unmanaged export class Column {
  /** The fraction of the gap that branching on it tends to close. */
  effect: f64 = 0.5;

  /** Whether rows bound it. Its own bounds then stay out of the simplex, where they would hide the costs behind it. */
  isDerived: bool = false;
  /** Its value at the latest optimum of level 0. */
  rootValue: f64 = 0;

  /** One of the two is missing. */
  constructor(public side: Side | null, public literal: Literal) {}

  @inline get lower(): i64 {
    const side = this.side;
    return side ? side.lower : i64(isTrue(this.literal));
  }

  @inline get upper(): i64 {
    const side = this.side;
    return side ? side.upper : i64(!isFalse(this.literal));
  }

  /** The true literal behind the lower or the upper bound; `TRUE` if the bound holds at level 0. */
  premise(isLower: bool): Literal {
    const side = this.side, literal = isLower ? this.literal : not(this.literal);
    if (side) return isLower ? side.literal : side.opposite.literal;
    return isTrue(literal) && !isFact(literal) ? literal : TRUE;
  }

  /** How far a bound that has a premise has moved since level 0. */
  riseSinceRoot(isLower: bool): i64 {
    const side = this.side;
    return !side ? 1 : isLower ? side.lower - side.rootLower : side.rootUpper - side.upper;
  }

  /** Only at level 0. */
  asView(): View {
    const side = this.side;
    return side ? newView(side) : booleanView(this.literal);
  }
}

export const columns = new Vector<Column>();

/** By variable of the core, its column or -1. */
const literalColumns = new Vector<i32>();

export function columnOfInteger(side: Side): i32 {
  const integer = side.integer;
  if (integer.column < 0) {
    integer.column = columns.length;
    columns.push(new Column(integer.side, NO_LITERAL));
  }
  return integer.column;
}

/** The column is the positive literal. */
export function columnOfVariable(literal: Literal): i32 {
  const variable = variableOf(literal);
  if (literalColumns.length <= variable) literalColumns.resize(variable + 1, -1);
  if (literalColumns[variable] < 0) {
    literalColumns[variable] = columns.length;
    columns.push(new Column(null, positive(variable)));
  }
  return literalColumns[variable];
}

/** How far the relaxation at level 0 is from giving `x` its best value, from 0 to 1; 0 if it does not say. */
export function disagreementOn(x: View): f64 {
  const side = x.side.integer.side, best = side.best;
  if (best < side.lower || best > side.upper) return 1;
  let literal = side.hasValueLiterals ? denseValue(side, best) : TRUE;
  if (side.isBinary) literal = best == side.first ? not(side.boundBase) : side.boundBase;
  const column = variableOf(literal) < literalColumns.length ? literalColumns[variableOf(literal)] : -1;
  if (column >= 0) return literal & 1 ? columns[column].rootValue : 1 - columns[column].rootValue;
  return side.integer.column < 0 ? 0 : min(1.0, abs(columns[side.integer.column].rootValue - <f64>best));
}

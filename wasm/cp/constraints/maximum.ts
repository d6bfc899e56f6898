// `result = max(array)`, to bounds consistency. Negated views make it a minimum, and `max(x, -x)` an absolute value.

import { Vector } from "../../base/vector";
import { spend } from "../../base/work";
import { TRUE } from "../../sat/literal";
import { atLeast, atMost, because, lazily } from "../explain";
import { Cost, Propagator } from "../propagator";
import { setLower, setUpper } from "../prune";
import { View } from "../view";
import { postAtMost } from "./linear";

/** In place of an entry's index: the inference was the result's upper bound. */
const RESULT = -1;

/** `result ≤ max(array)`. */
class Reached extends Propagator {
  private array: Vector<View>;
  private result: View;

  constructor(array: Vector<View>, result: View) {
    super(array.length <= 3 ? Cost.Constant : Cost.Linear);
    this.array = array;
    this.result = result;
    this.whenLowerRises(result);
    for (let i = 0; i < array.length; i++) this.whenLowerRises(array[i].negated);
  }

  propagate(): bool {
    const array = this.array, result = this.result, lower = result.lower, upper = result.upper;
    let highest = i64.MIN_VALUE, reaching = 0, support = 0, i = 0;
    for (; i < array.length && (reaching < 2 || highest < upper); i++) {
      const top = array[i].upper;
      highest = max(highest, top);
      if (top < lower) continue;
      reaching++;
      support = i;
    }
    spend(i);
    highest = max(highest, lower - 1);
    if (highest < upper && !setUpper(result, highest, lazily(this, RESULT, highest))) return false;
    if (reaching != 1 || array[support].lower >= lower) return true;
    return setLower(array[support], lower, lazily(this, support, lower));
  }

  explain(support: i32, bound: i64, _position: i32): void {
    if (support != RESULT) because(atLeast(this.result, bound--));
    spend(this.array.length);
    for (let i = 0; i < this.array.length; i++) if (i != support) because(atMost(this.array[i], bound));
  }
}

/** Keeps `array`, which is not empty. */
export function postMaximum(array: Vector<View>, result: View): void {
  for (let i = 0; i < array.length; i++) postAtMost(TRUE, array[i], result);
  new Reached(array, result);
}

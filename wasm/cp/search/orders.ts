// Neighbourhoods for schedules. Start times that keep their values leave no room to improve, so they keep only their
// order instead: the precedence literals that hold in the best solution, and for each cumulative resource, precedences
// that hand its units on from task to task (Godard, Laborie and Nuijten, 2005).

import { randomBelow } from "../../base/random";
import { sortByKeys } from "../../base/sort";
import { Vector } from "../../base/vector";
import { spend } from "../../base/work";
import { Literal, TRUE } from "../../sat/literal";
import { isAssigned, isTrue } from "../../sat/trail";
import { Timetable, timetables } from "../constraints/cumulative";
import { Linear } from "../constraints/linear";
import { given } from "../explain";
import { Cost, Propagator, propagators } from "../propagator";
import { setLower, setTrue } from "../prune";
import { View } from "../view";
import { asInBest } from "./incumbent";

/** A precedence has two times, and perhaps a duration. */
const MOST_TERMS = 3;
/** A time has more values than this. */
const FEW_VALUES = 8;

const precedences = new Vector<Linear>();

/** Once, when the model is loaded. Marks the integers that are times. */
export function findPrecedences(): void {
  for (let i = 0; i < propagators.length; i++) {
    if (!(propagators[i] instanceof Linear)) continue;
    const linear = changetype<Linear>(propagators[i]);
    if (linear.size > MOST_TERMS || isAssigned(linear.control) || linear.entry(1).range <= FEW_VALUES) continue;
    precedences.push(linear);
    linear.entry(0).side.integer.isTime = linear.entry(1).side.integer.isTime = true;
  }
  for (let i = 0; i < timetables.length; i++) {
    const starts = timetables[i].starts;
    for (let task = 0; task < starts.length; task++) starts[task].side.integer.isTime = true;
  }
}

const tasks = new Vector<i32>();
const startTimes = new Vector<i64>();
/** By task, the units of the resource that it has not yet handed on. */
const units = new Vector<i64>();

/** While `scope` holds, the integers that are not `isFreed` keep their order. */
export class OrderKeeper extends Propagator {
  private scope: Literal = TRUE;
  private literals: Vector<Literal> = new Vector<Literal>();
  /** Triples of a start, a duration and the start that follows; those of one resource in order of time. */
  private arcs: Vector<View> = new Vector<View>();
  private watched: Vector<View> = new Vector<View>();

  constructor() {
    super(Cost.Linear);
  }

  /** At level 0. */
  open(scope: Literal): void {
    this.scope = scope;
    this.whenTrue(scope);
    spend(precedences.length);
    for (let i = 0; i < precedences.length; i++) {
      const linear = precedences[i];
      if (linear.entry(0).side.integer.isFreed || linear.entry(1).side.integer.isFreed) continue;
      if (asInBest(linear.control) == linear.control) this.literals.push(linear.control);
    }
    for (let i = 0; i < timetables.length; i++) if (!timetables[i].isRedundant) this.chain(timetables[i]);
  }

  /** At level 0, before anything else has subscribed to a bound. */
  close(): void {
    while (this.watched.length > 0) {
      const start = this.watched.pop();
      start.side.subscribers!.pop();
      start.upperSide.subscribers!.pop();
    }
    this.literals.length = this.arcs.length = 0;
  }

  propagate(): bool {
    const arcs = this.arcs, scope = this.scope;
    if (!isTrue(scope)) return true;
    while (this.literals.length > 0) {
      const literal = this.literals.pop();
      if (!isAssigned(literal) && !setTrue(literal, given(scope))) return false;
    }
    spend(arcs.length >> 1);
    for (let i = 0; i < arcs.length; i += 3) if (!this.push(arcs[i], arcs[i + 1], arcs[i + 2])) return false;
    for (let i = arcs.length - 3; i >= 0; i -= 3) {
      if (!this.push(arcs[i + 2].negated, arcs[i + 1], arcs[i].negated)) return false;
    }
    return true;
  }

  @inline private push(start: View, duration: View, next: View): bool {
    const end = start.lower + duration.lower;
    return end <= next.lower || setLower(next, end, given(this.scope, start.lowerLiteral, duration.lowerLiteral));
  }

  private chain(resource: Timetable): void {
    const starts = resource.starts, durations = resource.durations;
    tasks.length = startTimes.length = 0;
    units.resize(starts.length, 0);
    for (let task = 0; task < starts.length; task++) {
      units[task] = durations[task].best > 0 ? resource.uses[task].best : 0;
      if (units[task] == 0 || starts[task].side.integer.isFreed) continue;
      tasks.push(task);
      startTimes.push(starts[task].best);
      if (starts[task].isFixed) continue;
      this.whenBoundsChange(starts[task]);
      this.watched.push(starts[task]);
    }
    sortByKeys<i32>(tasks, startTimes);
    let unused = resource.capacity.best;
    for (let rank = 0; rank < tasks.length; rank++) {
      const task = tasks[rank], fresh = min(unused, units[task]), shift = randomBelow(rank);
      unused -= fresh;
      spend(rank >> 2);
      for (let i = 0, needed = units[task] - fresh; i < rank && needed > 0; i++) {
        const giver = tasks[(i + shift) % rank], handed = min(needed, units[giver]);
        if (handed == 0 || starts[giver].best + durations[giver].best > startTimes[rank]) continue;
        units[giver] -= handed;
        needed -= handed;
        this.arcs.push(starts[giver]);
        this.arcs.push(durations[giver]);
        this.arcs.push(starts[task]);
      }
    }
  }
}

// Overload checking and edge finding for tasks that cannot overlap. If a task cannot finish together with a set of
// others by their deadline, it comes after them all (Carlier and Pinson, 1989; the quadratic sweep is Nuijten's, 1994).
// Each task counts with its least duration.

import { staticVector, Vector } from "../../base/vector";
import { spend } from "../../base/work";
import { Literal } from "../../sat/literal";
import { Reason } from "../../sat/reason";
import { INFINITE } from "../arithmetic";
import { atLeast, atMost, because, premised } from "../explain";
import { Cost } from "../propagator";
import { fail, setLower } from "../prune";
import { Redundant } from "../redundant";
import { View } from "../view";
import { Ordering } from "./ordering";
import { guardSum } from "./terms";

/** By task, in the direction at hand. */
const releases = staticVector<i64>();
const deadlines = staticVector<i64>();
const lengths = staticVector<i64>();
/** By rank of release, over the set's tasks from that rank on: when they can be done, and the rank that decides it. */
const completions = staticVector<i64>();
const criticalRanks = staticVector<i32>();

export class EdgeFinding extends Redundant {
  private forward: Sweep;
  private backward: Sweep;

  constructor(starts: Vector<View>, durations: Vector<View>) {
    super(Cost.Quadratic);
    this.forward = new Sweep(starts, durations, false);
    this.backward = new Sweep(starts, durations, true);
    guardSum(durations);
    for (let task = 0; task < starts.length; task++) {
      this.whenBoundsChange(starts[task]);
      this.whenLowerRises(durations[task]);
    }
  }

  strengthen(): bool {
    return this.forward.run() && this.backward.run();
  }
}

/** With time mirrored, a task starts at `-start - length`. */
@unmanaged class Sweep {
  private byRelease: Ordering;

  constructor(private starts: Vector<View>, private durations: Vector<View>, private isMirrored: bool) {
    this.byRelease = new Ordering(starts.length);
  }

  run(): bool {
    const count = this.starts.length;
    releases.resize(count, 0);
    deadlines.resize(count, 0);
    lengths.resize(count, 0);
    completions.resize(count, 0);
    criticalRanks.resize(count, 0);
    for (let task = 0; task < count; task++) {
      lengths[task] = this.durations[task].lower;
      releases[task] = this.view(task).lower - this.shift(task);
      deadlines[task] = this.view(task).upper - this.shift(task) + lengths[task];
    }
    this.byRelease.sort(releases);
    for (let task = 0; task < count; task++) if (lengths[task] > 0 && !this.sweepTo(deadlines[task])) return false;
    return true;
  }

  @inline private view(task: i32): View {
    return this.isMirrored ? this.starts[task].negated : this.starts[task];
  }

  @inline private shift(task: i32): i64 {
    return this.isMirrored ? lengths[task] : 0;
  }

  /** The set is the tasks that are due by `deadline`. */
  private sweepTo(deadline: i64): bool {
    const byRelease = this.byRelease, count = this.starts.length;
    let load: i64 = 0, completion = -INFINITE, critical = 0;
    spend(count);
    for (let rank = count - 1; rank >= 0; rank--) {
      const task = byRelease[rank];
      if (isDue(task, deadline)) {
        load += lengths[task];
        if (releases[task] + load > completion) {
          completion = releases[task] + load;
          critical = rank;
          if (completion > deadline) return fail(this.explainWindow(rank, rank, deadline, completion - 1));
        }
      }
      completions[rank] = completion;
      criticalRanks[rank] = critical;
    }
    // The latest that a window which opens at or before the rank at hand can be done, and where that one opens.
    let finish = -INFINITE, opening = 0;
    for (let rank = 0; rank < count && releases[byRelease[rank]] < deadline; rank++) {
      const task = byRelease[rank], isInSet = isDue(task, deadline);
      const from = releases[task] + load > finish ? rank : opening, end = max(finish, releases[task] + load);
      if (isInSet) {
        opening = from;
        finish = end;
        load -= lengths[task];
      } else if (lengths[task] > 0 && end + lengths[task] > deadline) {
        if (!this.placeAfter(task, from, deadline, end + lengths[task] - 1)) return false;
      }
    }
    return true;
  }

  /** The task and the set's tasks from `rank` on cannot all be done by `latest`. */
  private placeAfter(task: i32, rank: i32, deadline: i64, latest: i64): bool {
    const start = completions[rank] + this.shift(task);
    if (start <= this.view(task).lower) return true;
    because(this.releasedAt(task, releases[this.byRelease[rank]]));
    because(atLeast(this.durations[task], lengths[task]));
    return setLower(this.view(task), start, this.explainWindow(rank, criticalRanks[rank], deadline, latest));
  }

  /** The set's tasks from `rank` on lie between its release and `latest`; from `critical` on, after that one's. */
  private explainWindow(rank: i32, critical: i32, deadline: i64, latest: i64): Reason {
    const byRelease = this.byRelease;
    for (let i = rank; i < this.starts.length; i++) {
      const task = byRelease[i];
      if (!isDue(task, deadline)) continue;
      because(this.releasedAt(task, releases[byRelease[i < critical ? rank : critical]]));
      because(atMost(this.view(task), latest - lengths[task] + this.shift(task)));
      because(atLeast(this.durations[task], lengths[task]));
    }
    return premised();
  }

  @inline private releasedAt(task: i32, time: i64): Literal {
    return atLeast(this.view(task), time + this.shift(task));
  }
}

@inline function isDue(task: i32, deadline: i64): bool {
  return deadlines[task] <= deadline && lengths[task] > 0;
}
